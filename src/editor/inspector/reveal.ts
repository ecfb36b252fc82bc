import * as vscode from 'vscode';
import { showStatus } from '../status';

/** Selects the line with this text that is nearest to where it was, since the document may have changed. */
export async function revealLine(uri: vscode.Uri, expected: number, text: string): Promise<void> {
  const isOurs = (document: vscode.TextDocument): boolean => document.uri.toString() === uri.toString();
  const isGone = uri.scheme === 'untitled' && !vscode.workspace.textDocuments.some(isOurs);
  const document = isGone
    ? undefined
    : await Promise.resolve(vscode.workspace.openTextDocument(uri)).catch(() => undefined);
  const line = document && nearestLine(document, expected, text);
  if (!document || !line) return showStatus('That line is no longer in the document.');
  const viewColumn =
    vscode.window.visibleTextEditors.find((editor) => isOurs(editor.document))?.viewColumn ??
    vscode.ViewColumn.One;
  await vscode.window.showTextDocument(document, { viewColumn, selection: line.range, preserveFocus: true });
}

/** Looking further would hold up the extension host. */
const SEARCH_REACH = 100_000;

function nearestLine(
  document: vscode.TextDocument,
  expected: number,
  text: string,
): vscode.TextLine | undefined {
  for (let distance = 0; distance < SEARCH_REACH; distance++) {
    for (const line of [expected + distance, expected - distance]) {
      if (line >= 0 && line < document.lineCount && document.lineAt(line).text === text)
        return document.lineAt(line);
    }
  }
  return undefined;
}
