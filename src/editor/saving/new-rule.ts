import { getNodeValue } from 'jsonc-parser';
import * as vscode from 'vscode';
import type { Runner } from '../../engine/runner';
import { Cancelled } from '../../engine/thread';
import type { Rule } from '../../order/rule';
import type { SortSpec } from '../../order/spec';
import { InputError, quote } from '../../text/input-error';
import { asPlainText } from '../plain-text';
import { withElement, withMember } from '../settings/json-edits';
import { editSetting, folderSettingsFile } from '../settings/settings-file';
import type { Target } from '../target';
import { SETTING } from './rules';
import { asOnDisk } from './spelling';

/** Adds a rule that sorts the selected list on every save, if such a rule would run. */
export async function keepOnSave(target: Target, order: SortSpec, runner: Runner): Promise<void> {
  const { uri } = target.document;
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  if (!folder || !vscode.workspace.isTrusted)
    throw new InputError(
      'Rules can only be saved in the settings of a trusted workspace. Open the folder that contains this file, and trust it.',
    );
  const files = vscode.workspace.asRelativePath(await asOnDisk(uri), false).replace(/[[\]*?{}]/g, '[$&]');
  try {
    const rule = await target.whileUnchanged('Trying the rule…', (signal) =>
      runner.run('newRule', { ...target.input, order }, signal),
    );
    await addRule(folder, { files, ...rule });
    const place = rule.at ? `${quote(rule.at)} in ${files}` : files;
    void vscode.window.showInformationMessage(
      asPlainText(`Added a rule for ${place} to the setting ${SETTING}.`),
    );
  } catch (error) {
    throw error instanceof Cancelled
      ? error
      : new InputError(`No rule was added. ${(error as Error).message}`);
  }
}

/** In the folder's settings. A rule for the same list gets the new order. */
async function addRule(folder: vscode.WorkspaceFolder, rule: Rule): Promise<void> {
  const isSame = (other?: Partial<Rule>): boolean => other?.files === rule.files && other.at === rule.at;
  const isWritten = await editSetting(folderSettingsFile(folder), SETTING, (text, rules) => {
    const same = rules.children?.findLast((node) => isSame(getNodeValue(node) as Partial<Rule>));
    return same ? withMember(text, same, 'sort', rule.sort) : withElement(text, rules, rule);
  });
  if (isWritten) return;
  const settings = vscode.workspace.getConfiguration(undefined, folder.uri);
  // The folder's rules hide those of a .code-workspace file, which must go on counting.
  const { workspaceValue, workspaceFolderValue } = settings.inspect<unknown>(SETTING) ?? {};
  const own = workspaceFolderValue ?? workspaceValue;
  const others = (Array.isArray(own) ? (own as Partial<Rule>[]) : []).filter((other) => !isSame(other));
  await settings.update(SETTING, [...others, rule], vscode.ConfigurationTarget.WorkspaceFolder);
}
