import { afterEach, describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { assertBytes, edit, setInWorkspace, write } from './support/disk.mjs';
import {
  documentText,
  eventually,
  execute,
  expectNotification,
  expectShown,
  host,
  onDisk,
  picker,
  press,
} from './support/editor.mjs';

const ignoresCase = () => host.platform === 'win32' || existsSync(join(host.workspace, '../WORKSPACE'));

async function sortWorkspace(files) {
  await setInWorkspace('sortsmith.rules', [{ files }]);
  const result = execute('sortsmith.sortWorkspaceByRules');
  await expectShown('.bulk-edit-panel:visible .monaco-list-row', /\w/);
  await host.page.locator('.bulk-edit-panel').getByRole('button', { name: 'Apply' }).click();
  await result;
}

describe('the case of a path', () => {
  afterEach(() => setInWorkspace('sortsmith.rules', undefined));

  for (const [part, name, spelled] of [
    ["the workspace's folder", 'above/a.txt', '../WORKSPACE/above/a.txt'],
    ['a folder and a name in it', 'Below/a.txt', 'below/A.TXT'],
  ])
    it(`hides no rule where the system ignores it: ${part}`, async function () {
      if (!ignoresCase()) this.skip();
      write({ [name]: 'b\na\n' });
      await setInWorkspace('sortsmith.rules', [{ files: name }]);
      await edit(spelled, 'c\n');
      assert.deepEqual(await execute('sortsmith.sortByRules'), { changed: true });
      await edit(spelled, 'd\n');
      // The first save may find the worker cold.
      await eventually(async () => {
        await execute('workbench.action.files.save');
        assertBytes({ [name]: 'a\nb\nc\nd\n' });
      });
    });

  it('is that of the disk in a rule from the picker', async function () {
    if (!ignoresCase()) this.skip();
    write({ 'Picked/list.txt': 'b\na\n' });
    await edit('picked/LIST.txt', '');
    await execute('workbench.action.focusActiveEditorGroup');
    await press('Control+k', 'a');
    await picker.expectTitle(/Sort by/);
    await picker.choose('Keep this sorted on save');
    await expectNotification(/Added a rule/);
    const [rule] = JSON.parse(await onDisk('.vscode/settings.json'))['sortsmith.rules'];
    assert.equal(rule.files, 'Picked/list.txt');
  });

  it('hides no unsaved edit from Sort Workspace', async function () {
    if (!ignoresCase()) this.skip();
    write({ 'unsaved/a.txt': 'cod\nbee\nant\n' });
    await edit('UNSAVED/A.txt', 'elk\n');
    await sortWorkspace('unsaved/*.txt');
    assert.equal(await documentText(), 'ant\nbee\ncod\nelk\n');
    assertBytes({ 'unsaved/a.txt': 'cod\nbee\nant\n' });
  });

  it('keeps two files apart where the system does', async function () {
    if (ignoresCase()) this.skip();
    write({ 'twins/a.txt': 'b\na\n', 'twins/A.txt': 'y\nx\n' });
    await edit('twins/A.txt', 'z\n');
    await sortWorkspace('twins/*.txt');
    assert.equal(await documentText(), 'x\ny\nz\n');
    assertBytes({ 'twins/a.txt': 'a\nb\n', 'twins/A.txt': 'y\nx\n' });
  });

  it('counts in a rule on every system, as it does for the command', async () => {
    write({ 'Other/a.txt': 'b\na\n' });
    await setInWorkspace('sortsmith.rules', [{ files: 'other/a.txt' }]);
    await edit('Other/a.txt', '');
    assert.match((await execute('sortsmith.sortByRules')).error, /No rule matches/);
    assert.equal(await documentText(), 'b\na\n');
  });
});
