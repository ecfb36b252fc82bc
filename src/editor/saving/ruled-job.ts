import * as vscode from 'vscode';
import type { ReviewJob } from '../../engine/review/review';
import { unlessRefused } from '../../text/input-error';
import type { RuledSettings } from '../regions/watcher';
import { localeOf } from '../target';
import { jobForDocument } from './files';
import { mayMissRules, pathOf, settingsOfFile } from './rules';
import { asOnDisk } from './spelling';

/** A document with the rules of its file, under whichever spelling it was opened. */
export async function ruledJobOf(document: vscode.TextDocument): Promise<ReviewJob> {
  const uri = mayMissRules(document.uri) ? await asOnDisk(document.uri) : document.uri;
  const job = await jobForDocument(document, settingsOfFile(uri));
  return { ...job, source: { ...job.source, fileName: pathOf(uri) } };
}

/** For the language server. Nothing, if no rule matches the document, or it is no file that could be saved. */
export function ruledSettingsOf(document: vscode.TextDocument): RuledSettings | undefined {
  const { uri } = document;
  const settings = vscode.workspace.fs.isWritableFileSystem(uri.scheme) && settingsOfFile(uri);
  if (!settings || settings.rules.length === 0) return undefined;
  return { ...settings, path: pathOf(uri), locale: unlessRefused(() => localeOf(document)) };
}
