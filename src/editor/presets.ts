import * as v from 'valibot';
import * as vscode from 'vscode';
import { kindOf, resolved, type PresetKind } from '../order/presets';
import { InputError, quote } from '../text/input-error';
import { proposeKeybinding } from './keybinding';
import type { Saved } from '../picker/saved';
import { asPlainText } from './plain-text';
import { withMember } from './settings/json-edits';
import { editSetting, workspaceSettingsFile } from './settings/settings-file';

/** The levels of a setting, the nearest last. The user's own come apart in a remote window, which the types omit. */
const LEVELS = ['', 'Language'].flatMap((kind) =>
  ['default', 'global', 'globalLocal', 'globalRemote', 'workspace', 'workspaceFolder'].map(
    (level) => `${level}${kind}Value`,
  ),
);

/** VS Code would merge presets of one name field by field, so the levels are read apart and the nearest wins whole. */
export function allPresets(scope: vscode.ConfigurationScope | undefined): [string, unknown][] {
  const levels: Record<string, unknown> =
    vscode.workspace.getConfiguration('sortsmith', scope).inspect('presets') ?? {};
  const presets = LEVELS.map((level) => levels[level]).filter((value) =>
    v.is(v.record(v.string(), v.unknown()), value),
  );
  return [...new Map(presets.flatMap((value) => Object.entries(value)))];
}

/** The presets of one kind that are valid. Running another by name says what is wrong with it. */
export function presetsOf<T>(
  kind: PresetKind,
  check: (value: unknown) => T,
  document: vscode.TextDocument,
): Omit<Saved<T>, 'recent'> {
  const all = allPresets(document);
  const presets = all.flatMap(([name, preset]): [string, T][] => {
    try {
      return kindOf(preset) === kind ? [[name, check(preset)]] : [];
    } catch {
      return [];
    }
  });
  return {
    presets,
    presetNames: all.map(([name]) => name),
    hasWorkspace: !!vscode.workspace.workspaceFolders,
  };
}

/** Checks a command's argument, which may name a preset instead. */
export function resolveArgument<T>(
  kind: PresetKind,
  check: (value: unknown) => T,
  argument: unknown,
  scope: vscode.ConfigurationScope | undefined = vscode.window.activeTextEditor?.document,
): T {
  return resolved(kind, check, argument, () => allPresets(scope));
}

export async function savePreset(
  kind: PresetKind,
  preset: unknown,
  { name, inWorkspace }: { name: string; inWorkspace: boolean },
): Promise<void> {
  const settings = vscode.workspace.getConfiguration('sortsmith');
  const levels = settings.inspect<object>('presets');
  try {
    const isWritten =
      inWorkspace &&
      (await editSetting(workspaceSettingsFile(), 'sortsmith.presets', (text, node) =>
        withMember(text, node, name, preset),
      ));
    if (!isWritten)
      await settings.update(
        'presets',
        { ...(inWorkspace ? levels?.workspaceValue : levels?.globalValue), [name]: preset },
        !inWorkspace,
      );
  } catch (error) {
    throw new InputError(`The preset could not be saved. ${(error as Error).message}`);
  }
  void vscode.window
    .showInformationMessage(asPlainText(`Saved the preset ${quote(name)}.`), 'Add Keybinding')
    .then((chosen) => chosen && proposeKeybinding(kind, { preset: name }));
}
