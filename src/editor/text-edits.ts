import * as vscode from 'vscode';
import { quickestEdits } from '../text/edit-cost';
import { growthOf, type Edit } from '../text/edits';

/** Within an edit, VS Code keeps a breakpoint at its offset. That is the same line only if the length stays. */
function wouldShiftBreakpoint(document: vscode.TextDocument, edits: readonly Edit[]): boolean {
  const isBelow = (breakpoint: vscode.Breakpoint): boolean =>
    breakpoint instanceof vscode.SourceBreakpoint &&
    breakpoint.location.uri.toString() === document.uri.toString() &&
    document.offsetAt(breakpoint.location.range.start) >= edits.at(-1)!.end;
  return edits.reduce((sum, edit) => sum + growthOf(edit), 0) !== 0 && vscode.debug.breakpoints.some(isBelow);
}

/** Edits of a whole document, as VS Code is to get them. */
export function textEditsOf(document: vscode.TextDocument, edits: readonly Edit[]): vscode.TextEdit[] {
  const quickest = quickestEdits(document, edits);
  const isLonger = quickest.length > 0 && quickest.at(-1)!.end > edits.at(-1)!.end;
  return (
    isLonger && wouldShiftBreakpoint(document, edits) ? quickestEdits(document, edits, false) : quickest
  ).map(({ start, end, text }) =>
    vscode.TextEdit.replace(new vscode.Range(document.positionAt(start), document.positionAt(end)), text),
  );
}
