import * as vscode from 'vscode';
import { rulesFor, type Settings } from '../../engine/review/settings';
import { rulesIn } from '../../order/rule';
import { asPlainText } from '../plain-text';
import { allPresets } from '../presets';

export const SETTING = 'sortsmith.rules';
const reported = new Set<string>();

/** Each fault is reported once for as long as the setting has it. */
function report(message: string, value: unknown, rule?: number): void {
  const fault = rule ? `Rule ${rule} of the setting ${SETTING} was skipped. ${message}` : message;
  const key = JSON.stringify([fault, value]);
  if (reported.has(key)) return;
  reported.add(key);
  void vscode.window
    .showWarningMessage(asPlainText(fault), 'Open Setting')
    .then((chosen) => chosen && vscode.commands.executeCommand('workbench.action.openSettings', SETTING));
}

/** A drive's letter comes in either case. */
export function pathOf({ path }: vscode.Uri): string {
  return path.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase());
}

/** The settings for a folder or a file. Outside the workspace's folders, only the user's own rules count. */
export function settingsFor(uri: vscode.Uri): Settings {
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  const settings = vscode.workspace.getConfiguration(undefined, uri);
  const rules = folder ? settings.get(SETTING) : settings.inspect(SETTING)?.globalValue;
  return {
    folder: folder && pathOf(folder.uri),
    rules: rulesIn(rules ?? [], () => allPresets(uri), report),
    associations: { ...settings.get<Record<string, string>>('files.associations') },
  };
}

/** The settings with only the rules that match a file. */
export function settingsOfFile(uri: vscode.Uri): Settings {
  const settings = settingsFor(uri);
  return { ...settings, rules: rulesFor(pathOf(uri), settings) };
}

/** Whether more rules would match a file if case did not count. Only the disk knows the right spelling, and it takes time to ask. */
export function mayMissRules(uri: vscode.Uri): boolean {
  const { folder, rules } = settingsFor(uri);
  const inLowerCase = {
    folder: folder?.toLowerCase(),
    rules: rules.map((rule) => ({
      ...rule,
      files: [rule.files].flat().map((pattern) => pattern.toLowerCase()),
    })),
  };
  return (
    rulesFor(uri.path.toLowerCase(), inLowerCase).length > rulesFor(pathOf(uri), { folder, rules }).length
  );
}
