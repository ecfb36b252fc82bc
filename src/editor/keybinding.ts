import { findNodeAtLocation, modify, parseTree } from 'jsonc-parser';
import * as vscode from 'vscode';
import type { PresetKind } from '../order/presets';
import { showStatus } from './status';

/**
 * What chords start with: on macOS Ctrl+K deletes to the end of the line. The extension may run on another machine
 * than the keyboard is on, so the window's own default keys are asked.
 */
async function chordKey(): Promise<string> {
  const defaults = await Promise.resolve(
    vscode.workspace.openTextDocument(vscode.Uri.parse('vscode://defaultsettings/keybindings.json')),
  ).catch(() => undefined);
  return defaults?.getText().includes('"cmd+k ') ? 'cmd+k' : 'ctrl+k';
}

async function bindingOf(kind: PresetKind, args: unknown): Promise<object> {
  return { key: `${await chordKey()} 1`, command: `sortsmith.${kind}`, args, when: 'editorTextFocus' };
}

export async function copyKeybinding(kind: PresetKind, args: unknown): Promise<void> {
  await vscode.env.clipboard.writeText(JSON.stringify(await bindingOf(kind, args), undefined, 2));
  showStatus('Keybinding copied. Paste it into keybindings.json.');
}

/** Adds an entry to keybindings.json with its key selected, and leaves saving to the user. */
export async function proposeKeybinding(kind: PresetKind, args: unknown): Promise<void> {
  const binding = await bindingOf(kind, args);
  await vscode.commands.executeCommand('workbench.action.openGlobalKeybindingsFile');
  const editor = vscode.window.activeTextEditor;
  const isList =
    editor?.document.uri.path.endsWith('/keybindings.json') &&
    parseTree(editor.document.getText())?.type === 'array';
  if (!editor || !isList) return copyKeybinding(kind, args);

  const { document } = editor;
  const rangeOf = (offset: number, length: number): vscode.Selection =>
    new vscode.Selection(document.positionAt(offset), document.positionAt(offset + length));
  const edits = modify(document.getText(), [0], binding, {
    isArrayInsertion: true,
    formattingOptions: { insertSpaces: true, tabSize: 2 },
  });
  const applied = await editor.edit((builder) =>
    edits.forEach(({ offset, length, content }) => builder.replace(rangeOf(offset, length), content)),
  );
  const key = applied && findNodeAtLocation(parseTree(document.getText())!, [0, 'key']);
  if (!key) return copyKeybinding(kind, args);
  editor.selection = rangeOf(key.offset + 1, key.length - 2);
  editor.revealRange(editor.selection);
  showStatus('Keep this shortcut or type another one, then save the file.');
}
