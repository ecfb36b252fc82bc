import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { listen } from '../../server/listen';

const port = self as unknown as Worker;
listen(createConnection(new BrowserMessageReader(port), new BrowserMessageWriter(port)));
