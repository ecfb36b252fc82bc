import * as vscode from 'vscode';
import type { ReadOwnFile } from '../hosts/files';

export function ownFiles(extensionUri: vscode.Uri): ReadOwnFile {
  return (path) => vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, path));
}
