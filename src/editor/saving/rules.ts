import * as v from 'valibot';
import * as vscode from 'vscode';
import { ruleFields, type Rule } from '../../order/rule';
import { SMART_SORT, type SortSpec } from '../../order/spec';
import { validate, validateSortSpec } from '../../order/validate';
import { InputError } from '../../text/input-error';
import { asPlainText } from '../plain-text';
import { resolveArgument } from '../presets';

const SETTING = 'sortsmith.rules';
const withAnyOrder = v.strictObject({ ...ruleFields, sort: v.optional(v.unknown()) });
const reported = new Set<string>();

/** Each fault is reported once for as long as the setting has it. */
function report(fault: string, value: unknown): void {
  const key = JSON.stringify([fault, value]);
  if (reported.has(key)) return;
  reported.add(key);
  void vscode.window
    .showWarningMessage(asPlainText(fault), 'Open Setting')
    .then((chosen) => chosen && vscode.commands.executeCommand('workbench.action.openSettings', SETTING));
}

/** The valid rules of the workspace folder that an address is in. */
export function rulesIn(uri: vscode.Uri): Rule[] {
  const all = vscode.workspace.getConfiguration(undefined, uri).get<unknown>(SETTING) ?? [];
  if (!Array.isArray(all)) report(`The setting ${SETTING} must be a list of rules, in square brackets.`, all);
  return (Array.isArray(all) ? all : []).flatMap((value: unknown, index) => {
    try {
      const { files, at, sort = SMART_SORT } = validate(withAnyOrder, value);
      return {
        files: files.replace(/^\.?\//, ''),
        at,
        sort: resolveArgument('sort', validateSortSpec, sort, uri),
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report(`Rule ${index + 1} of the setting ${SETTING} was skipped. ${error.message}`, value);
      return [];
    }
  });
}

/** A file outside the workspace's folders is matched by its whole path. */
export function rulesFor(document: vscode.TextDocument): Rule[] {
  const folder = vscode.workspace.getWorkspaceFolder(document.uri);
  return rulesIn(document.uri).filter(
    ({ files }) =>
      vscode.languages.match(
        { pattern: folder ? new vscode.RelativePattern(folder, files) : files },
        document,
      ) > 0,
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
  const files = vscode.workspace.asRelativePath(uri, false).replace(/[[\]*?{}]/g, '[$&]');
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
