import { afterEach, before, describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { assertBytes, edit, expectBytes, write } from './support/disk.mjs';
import { documentText, eventually, execute, expectText, host, open, setSetting } from './support/editor.mjs';

describe('on Windows', () => {
  before(function () {
    if (host.platform !== 'win32') this.skip();
  });
  afterEach(async () => {
    await setSetting('files.eol', '\n');
    await setSetting('sortsmith.rules', undefined);
  });

  it('has its extension host there, and its folder on a drive', async () => {
    const [platform, folder] = await host.run(({ vscode }) => [
      process.platform,
      vscode.workspace.workspaceFolders[0].uri.fsPath,
    ]);
    assert.equal(platform, 'win32');
    assert.match(folder, /^[a-z]:\\.*\\workspace$/);
  });

  it('sorts a CRLF file by a rule on saving, whichever case its drive has', async () => {
    await setSetting('sortsmith.rules', [{ files: 'drive/*.json' }]);
    for (const toCase of ['toLowerCase', 'toUpperCase']) {
      const name = `drive/${toCase}.json`;
      write({ [name]: '{\r\n  "b": 1,\r\n  "a": 1\r\n}\r\n' });
      const path = host.uriPathOf(`${host.workspace}/${name}`).replace(/^\/\w/, (drive) => drive[toCase]());
      await host.run(
        async ({ vscode }, spelled) => void (await vscode.window.showTextDocument(vscode.Uri.file(spelled))),
        path,
      );
      // The first save may find the worker cold.
      await eventually(async () => {
        await execute('workbench.action.files.save');
        assertBytes({ [name]: '{\r\n  "a": 1,\r\n  "b": 1\r\n}\r\n' });
      });
    }
  });

  it('gives CRLF to the first line breaks of a file', async () => {
    await setSetting('files.eol', undefined);
    await open('b,a');
    await execute('sortsmith.transform', { steps: [{ op: 'split', on: ',' }] });
    assert.equal(await documentText(), 'b\r\na');
    await execute('sortsmith.sortAscending');
    assert.equal(await documentText(), 'a\r\nb');
  });

  it('sorts what another program has written to an open file', async () => {
    // Wine does not tell of every change in a folder below the workspace's own.
    await setSetting('sortsmith.rules', [{ files: 'watched.txt' }]);
    write({ 'watched.txt': 'a\r\n' });
    await edit('watched.txt', '');
    write({ 'watched.txt': 'c\r\nb\r\n' });
    await expectText('c\r\nb\r\n');
    await execute('sortsmith.sortByRules');
    await execute('workbench.action.files.save');
    await expectBytes({ 'watched.txt': 'b\r\nc\r\n' });
  });
});
