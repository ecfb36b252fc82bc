import { findNodeAtLocation, parseTree, type Node, type ParseError } from 'jsonc-parser';
import * as vscode from 'vscode';
import type { Edit } from '../../text/edits';
import { InputError } from '../../text/input-error';

const { workspace } = vscode;

/** VS Code reads a saved settings file within this time, unless its value stays the same. */
const RELOAD_MS = 2000;
const RECHECK_MS = 100;

export interface SettingsFile {
  uri: vscode.Uri;
  /** Where the settings stand in it. */
  path: string[];
}

export function folderSettingsFile({ uri }: vscode.WorkspaceFolder): SettingsFile {
  return { uri: vscode.Uri.joinPath(uri, '.vscode/settings.json'), path: [] };
}

export function workspaceSettingsFile(): SettingsFile {
  const { workspaceFile: uri, workspaceFolders } = workspace;
  return uri ? { uri, path: ['settings'] } : folderSettingsFile(workspaceFolders![0]);
}

function reloaded(setting: string): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      listener.dispose();
      clearTimeout(timer);
      resolve();
    };
    const listener = workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration(setting) && end(),
    );
    const timer = setTimeout(end, RELOAD_MS);
  });
}

/** VS Code's copy of a file lags behind what another program writes, and a change made to that copy would drop the new text. */
async function currentDocumentAt(uri: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  const linesOf = (text: string): string => text.replace(/\r\n?/g, '\n');
  for (let waited = 0; waited <= RELOAD_MS; waited += RECHECK_MS) {
    const [document, onDisk] = await Promise.all([
      workspace.openTextDocument(uri),
      workspace.fs.readFile(uri).then((bytes) => workspace.decode(bytes, { uri })),
    ]).catch(() => []);
    if (!document || onDisk === undefined) return undefined;
    if (document.isDirty || linesOf(document.getText()) === linesOf(onDisk)) return document;
    await new Promise((resolve) => setTimeout(resolve, RECHECK_MS));
  }
  throw new InputError(`${workspace.asRelativePath(uri)} has changed on disk. Open it, and try again.`);
}

/** Edits a setting that the file has, and saves the file. False if it has none, and then VS Code's own call loses no comment. */
export async function editSetting(
  { uri, path }: SettingsFile,
  setting: string,
  editsOf: (text: string, value: Node) => Edit[] | undefined,
): Promise<boolean> {
  if (uri.scheme === 'untitled') return false;
  const document = await currentDocumentAt(uri);
  if (!document) return false;
  const [text, errors] = [document.getText(), [] as ParseError[]];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const value = root && errors.length === 0 && findNodeAtLocation(root, [...path, setting]);
  const edits = value && editsOf(text, value);
  if (!edits) return false;
  const name = workspace.asRelativePath(uri);
  if (document.isDirty) throw new InputError(`${name} has unsaved changes. Save it, and try again.`);
  const change = new vscode.WorkspaceEdit();
  for (const edit of edits)
    change.replace(
      uri,
      new vscode.Range(document.positionAt(edit.start), document.positionAt(edit.end)),
      edit.text,
    );
  const isRead = reloaded(setting);
  if (!(await workspace.applyEdit(change)) || (document.isDirty && !(await document.save())))
    throw new InputError(`${name} could not be written. Check that it is not read-only.`);
  await isRead;
  return true;
}
