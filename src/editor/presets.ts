import * as v from 'valibot';
import * as vscode from 'vscode';
import { InputError, quote } from '../order/input-error';
import { presetReferenceSchema } from '../order/spec';
import { validate } from '../order/validate';
import { asPlainText, showStatus } from './messages';

export type PresetKind = 'sort' | 'transform';

function allPresets(document: vscode.TextDocument | undefined): [string, unknown][] {
  const presets = vscode.workspace.getConfiguration('sortsmith', document).get<unknown>('presets');
  // Settings come as proxies, which cannot be sent to a worker.
  return v.is(v.record(v.string(), v.unknown()), presets)
    ? Object.entries(JSON.parse(JSON.stringify(presets)) as object)
    : [];
}

function kindOf(preset: unknown): PresetKind {
  return v.is(v.object({ steps: v.unknown() }), preset) ? 'transform' : 'sort';
}

/** The presets of one kind that are valid. Running another by name says what is wrong with it. */
export function presetsOf<T>(
  kind: PresetKind,
  check: (value: unknown) => T,
  document: vscode.TextDocument,
): [string, T][] {
  return allPresets(document).flatMap(([name, preset]): [string, T][] => {
    try {
      return kindOf(preset) === kind ? [[name, check(preset)]] : [];
    } catch {
      return [];
    }
  });
}

/** Checks a command's argument, which may name a preset instead. */
export function resolveArgument<T>(kind: PresetKind, check: (value: unknown) => T, argument: unknown): T {
  if (!v.is(v.object({ preset: v.unknown() }), argument)) return check(argument);
  const name = validate(presetReferenceSchema, argument).preset;
  const presets = allPresets(vscode.window.activeTextEditor?.document);
  const preset = presets.find(([candidate]) => candidate === name)?.[1];
  if (preset === undefined) {
    const names = presets.filter(([, other]) => kindOf(other) === kind).map(([other]) => quote(other));
    const remedy = names.length > 0 ? `Use one of ${names.join(', ')}.` : 'Save one from the picker first.';
    throw new InputError(`There is no preset ${quote(name)} in the setting sortsmith.presets. ${remedy}`);
  }
  if (kindOf(preset) !== kind) {
    throw new InputError(
      `The preset ${quote(name)} is a ${kindOf(preset)}. Run it with sortsmith.${kindOf(preset)}.`,
    );
  }
  try {
    return check(preset);
  } catch (error) {
    throw new InputError(
      `In the preset ${quote(name)} of the setting sortsmith.presets: ${(error as Error).message}`,
    );
  }
}

/** Asks for a name and a place, and saves. Returns the name, unless the user escaped. */
export async function savePreset(kind: PresetKind, preset: unknown): Promise<string | undefined> {
  const taken = new Set(allPresets(undefined).map(([name]) => name));
  const typed = await vscode.window.showInputBox({
    title: 'Save as Preset',
    prompt: 'A name for the picker and for keybindings',
    validateInput(name) {
      if (name.trim() === '') return 'Type a name.';
      const warning = {
        message: 'This replaces the preset of that name.',
        severity: vscode.InputBoxValidationSeverity.Warning,
      };
      return taken.has(name.trim()) ? warning : undefined;
    },
  });
  const name = typed?.trim();
  const inWorkspace = name ? await askWhere() : undefined;
  if (!name || inWorkspace === undefined) return undefined;

  const settings = vscode.workspace.getConfiguration('sortsmith');
  const levels = settings.inspect<object>('presets');
  try {
    await settings.update(
      'presets',
      { ...(inWorkspace ? levels?.workspaceValue : levels?.globalValue), [name]: preset },
      !inWorkspace,
    );
  } catch (error) {
    throw new InputError(`The preset could not be saved. ${(error as Error).message}`);
  }
  void offerKeybinding(kind, name);
  return name;
}

async function askWhere(): Promise<boolean | undefined> {
  if (!vscode.workspace.workspaceFolders) return false;
  const places = [
    { label: 'User settings', description: 'for all your projects', inWorkspace: false },
    { label: 'Workspace settings', description: 'for everyone who opens this project', inWorkspace: true },
  ];
  return (await vscode.window.showQuickPick(places, { title: 'Save the Preset In' }))?.inWorkspace;
}

async function offerKeybinding(kind: PresetKind, name: string): Promise<void> {
  const message = asPlainText(`Saved the preset ${quote(name)}.`);
  if (await vscode.window.showInformationMessage(message, 'Put It on a Key')) {
    await copyKeybinding(kind, { preset: name });
    await vscode.commands.executeCommand('workbench.action.openGlobalKeybindingsFile');
  }
}

export async function copyKeybinding(kind: PresetKind, args: unknown): Promise<void> {
  const binding = { key: 'ctrl+k 1', command: `sortsmith.${kind}`, args, when: 'editorTextFocus' };
  await vscode.env.clipboard.writeText(JSON.stringify(binding, undefined, 2));
  showStatus(
    'Keybinding copied. Paste it between the brackets of keybindings.json, and change its key if you like.',
  );
}
