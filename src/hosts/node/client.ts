import { join } from 'node:path';
import {
  LanguageClient,
  TransportKind,
  type BaseLanguageClient,
  type LanguageClientOptions,
} from 'vscode-languageclient/node';
import type { ReadOwnFile } from '../files';

export function createClient(
  name: string,
  options: LanguageClientOptions,
  _readOwnFile: ReadOwnFile,
): BaseLanguageClient {
  return new LanguageClient(
    'sortsmith',
    name,
    { module: join(__dirname, 'server.js'), transport: TransportKind.ipc },
    options,
  );
}
