import * as vscode from 'vscode';
import type { Sortsmith } from './sortsmith';

const KIND = vscode.CodeActionKind.RefactorRewrite.append('sortsmith');
/** Who selects this many lines may be about to sort them, and that will take the worker. */
const MANY_LINES = 1000;

/** What is done before any command. The engine is loaded only once the user asks or selects much. */
export function registerOffers(load: () => Promise<Sortsmith>): vscode.Disposable[] {
  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, _range, { triggerKind }, token) {
      // VS Code also asks by itself, for the light bulb, whenever the cursor moves.
      if (
        triggerKind !== vscode.CodeActionTriggerKind.Invoke ||
        document !== vscode.window.activeTextEditor?.document
      )
        return [];
      const subject = await (await load()).listAtCursor(token);
      if (!subject) return [];
      const action = new vscode.CodeAction(`Sort ${subject}`, KIND);
      action.command = { title: action.title, command: 'sortsmith.smartSort' };
      return [action];
    },
  };
  return [
    vscode.languages.registerCodeActionsProvider('*', provider, { providedCodeActionKinds: [KIND] }),
    vscode.window.onDidChangeTextEditorSelection(({ selections: [{ start, end }] }) => {
      if (end.line - start.line >= MANY_LINES) void load().then((sortsmith) => sortsmith.warmUp());
    }),
  ];
}
