import assert from 'node:assert/strict';
import {
  documentText,
  execute,
  expectText,
  host,
  onDisk,
  open,
  picker,
  press,
  setSetting,
} from './editor.mjs';
import { pauseAsTypist, turnOn } from './saving.mjs';

/** Each file is opened in a folder of its own, which the rules of a case do not know of. A rule without `files` names it. */
async function runSave({ file, text, args: { rules, saved }, want = text }) {
  const [name, value] = rules
    ? ['sortsmith.rules', rules.map((rule) => ({ ...rule, files: `*/${rule.files ?? file}` }))]
    : ['sortsmith.keepOrderOnSave', true];
  await turnOn(name, value);
  try {
    await open(saved ?? `${text}\n`, file);
    await host.run(async ({ vscode, kept: { document } }, typed) => {
      const all = new vscode.Range(0, 0, document.lineCount, 0);
      await vscode.window.activeTextEditor.edit((edit) => edit.replace(all, typed));
    }, text);
    await pauseAsTypist();
    await execute('workbench.action.files.save');
    assert.equal(await onDisk(), want);
  } finally {
    await setSetting(name, undefined);
  }
}

async function runTyped({ command, file, text: marked, args: line, want, error }, pastes) {
  const text = await open(marked, file);
  const done = execute(command === 'typedSort' ? 'sortsmith.sort' : 'sortsmith.transform');
  await (pastes ? picker.paste(line) : picker.type(line));
  if (error) await picker.expectRows(new RegExp(error.replaceAll(' ', '\\s+'), 'i'));
  // Enter does nothing on a refusal. On a warning, whose row ends in "anyway", it would be the consent.
  if (!error || !/\sanyway/.test(await picker.focusedRow())) await press('Enter');
  if (error) await press('Escape');
  await done;
  assert.equal(await documentText(), want ?? text);
  if (error || want === text) return;
  await execute('undo');
  await expectText(text);
}

/** Runs a case as the shared format describes it, undo included. Pasting a typed line is quicker than a key at a time. */
export async function runCase(each, { pastes = false } = {}) {
  const { file, command = 'sort', args, want, error, unchanged, says, presses = 1 } = each;
  if (command === 'save') return runSave(each);
  if (command.startsWith('typed')) return runTyped(each, pastes);
  const text = await open(each.text, file);
  const result = await execute(`sortsmith.${command}`, ...(args === undefined ? [] : [args]));
  if (says) assert.match(result.warning ?? 'no warning', new RegExp(says));
  if (unchanged) {
    assert.doesNotMatch(result.error ?? '', /Sortsmith failed/);
    return assert.equal(await documentText(), text);
  }
  if (error) {
    assert.match(result.error ?? 'no error', new RegExp(error, 'i'));
    assert.equal(await documentText(), text);
    return;
  }
  assert.equal(result.error, undefined);
  for (let again = 1; again < presses; again++) await execute(`sortsmith.${command}`);
  assert.equal(await documentText(), want);
  assert.equal(result.changed, want !== text);
  await execute('undo');
  await expectText(text);
}
