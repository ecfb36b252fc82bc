import * as vscode from 'vscode';
import { rulesFor, type Settings } from '../../engine/review/settings';
import { rulesIn, type Rule } from '../../order/rule';
import type { SortSpec } from '../../order/spec';
import { InputError } from '../../text/input-error';
import { asPlainText } from '../plain-text';
import { allPresets } from '../presets';
import { asOnDisk } from './spelling';

const SETTING = 'sortsmith.rules';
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
    rules: rules.map((rule) => ({ ...rule, files: rule.files.toLowerCase() })),
  };
  return (
    rulesFor(uri.path.toLowerCase(), inLowerCase).length > rulesFor(pathOf(uri), { folder, rules }).length
  );
}

/** Adds a rule for one file to its folder's settings, in place of any for the same list. */
export async function addRule(
  { uri }: vscode.TextDocument,
  at: string | undefined,
  sort: SortSpec,
): Promise<void> {
  if (!vscode.workspace.getWorkspaceFolder(uri) || !vscode.workspace.isTrusted)
    throw new InputError(
      'Rules can only be saved in the settings of a trusted workspace. Open the folder that contains this file, and trust it.',
    );
  const files = vscode.workspace.asRelativePath(await asOnDisk(uri), false).replace(/[[\]*?{}]/g, '[$&]');
  const settings = vscode.workspace.getConfiguration(undefined, uri);
  const { workspaceValue, workspaceFolderValue } = settings.inspect<unknown>(SETTING) ?? {};
  const own = workspaceFolderValue ?? workspaceValue;
  const others = (Array.isArray(own) ? (own as Partial<Rule>[]) : []).filter(
    (rule) => rule?.files !== files || rule.at !== at,
  );
  try {
    await settings.update(
      SETTING,
      [...others, { files, at, sort }],
      vscode.ConfigurationTarget.WorkspaceFolder,
    );
  } catch (error) {
    throw new InputError(`The rule could not be saved. ${(error as Error).message}`);
  }
  void vscode.window.showInformationMessage(
    asPlainText(`Added a rule for ${files} to the setting ${SETTING}.`),
  );
}
