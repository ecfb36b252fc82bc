import { parse as parseJsonc } from 'jsonc-parser';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { COMMANDS } from '../../src/editor/command-table.ts';
import {
  documentText,
  eventually,
  execute,
  expectStatus,
  expectText,
  host,
  open,
  picker,
  press,
} from './support/editor.mjs';
import { slowIt } from './support/slow.mjs';

describe('commands', () => {
  it('runs Smart Sort and Repeat by their keys, and says what was chosen', async () => {
    await open('{«»"b": 1, "a": 2}', 'a.json');
    await press('Control+k', 'Shift+A');
    await expectText('{"a": 2, "b": 1}');
    await expectStatus(/Sorted 2 JSON members in natural order/);
    await open('1.10.0\n1.9.0');
    await press('Control+k', '.');
    await expectText('1.9.0\n1.10.0');
    await expectStatus(/Sorted 2 lines by version/);
  });

  it('opens the picker from the context menu', async function () {
    // On macOS the menu is the system's own, which Playwright cannot see.
    if (host.desktop && host.platform === 'darwin') this.skip();
    await open('b\na');
    await press('Shift+F10');
    await host.page.getByRole('menuitem', { name: 'Sortsmith' }).hover();
    await eventually(async () => {
      await host.page.getByRole('menuitem', { name: /^Sort…/ }).click({ timeout: 500, delay: 150 });
    });
    await picker.expectTitle(/Sort by natural order/);
    await press('Enter');
    await expectText('a\nb');
  });

  it('shadows no default keybinding, and needs no AltGr', async () => {
    await execute('workbench.action.openDefaultKeybindingsFile');
    const defaults = parseJsonc(
      await host.run(({ vscode }) => vscode.window.activeTextEditor.document.getText()),
    );
    const ours = defaults.filter(({ command }) => command.startsWith('sortsmith.')).map(({ key }) => key);
    // The newest VS Code lists a binding of Ctrl+K alone, which is switched off.
    const theirs = new Set(
      defaults
        .filter(({ command, when }) => !command.startsWith('sortsmith.') && when !== 'false')
        .map(({ key }) => key),
    );
    assert.equal(ours.length, COMMANDS.filter(({ key }) => key).length);
    assert.ok(theirs.has('f9'));
    assert.deepEqual(
      ours.filter((key) => theirs.has(key) || theirs.has(key.split(' ')[0]) || /ctrl\+.*alt/.test(key)),
      [],
    );
  });

  slowIt('completes arguments in keybindings.json', async () => {
    const before = '[{ "key": "f6", "command": "sortsmith.sort", "args": { "by": [{ "as": ';
    await open(`${before} }] } }]`, 'keybindings.json');
    await eventually(async () => {
      const labels = await host.run(async ({ vscode }, column) => {
        const { uri } = vscode.window.activeTextEditor.document;
        const { items } = await vscode.commands.executeCommand(
          'vscode.executeCompletionItemProvider',
          uri,
          new vscode.Position(0, column),
        );
        return items.map(({ label }) => label);
      }, before.length);
      assert.ok(labels.includes('"natural"') && labels.includes('"duration"'), labels.join());
    }, 40_000);
  });

  it('offers the engine to other extensions, with the messages of the commands', async () => {
    await open('b\na');
    const results = await host.run(async ({ vscode }) => {
      const api = await vscode.extensions.getExtension('sortsmith.sortsmith').activate();
      return {
        table: await api.sortText(
          '\ufeffk,n\r\na,10\r\nb,9\n',
          { by: [{ column: 'k', reverse: true }] },
          { fileName: 'a.csv' },
        ),
        trivial: [(await api.sortText('')).text, (await api.sortText('a')).text],
        rejection: await api.sortText('b\na', { by: [{ as: 'numbr' }] }).catch((error) => error.message),
        command: await vscode.commands.executeCommand('sortsmith.sort', { by: [{ as: 'numbr' }] }),
      };
    });
    assert.equal(results.table.text, '\ufeffk,n\r\nb,9\r\na,10\n');
    assert.deepEqual(
      [results.table.stats.items, results.table.stats.moved, results.table.stats.swaps],
      [2, 2, 1],
    );
    assert.deepEqual(results.trivial, ['', 'a']);
    assert.equal(results.rejection, results.command.error);
    assert.equal(await documentText(), 'b\na');
  });

  for (const [form, bytes] of Object.entries({
    'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  })) {
    it(`sorts a spreadsheet saved with ${form}`, async () => {
      const saved = [...bytes('Größe;Tag\r\n12,5;25.01.2024\r\n3,75;01.02.2024\r\n;\r\n')];
      await host.run(async ({ kept }, file) => void (await kept.open('a.csv', file)), saved);
      await execute('sortsmith.sort', { by: [{ column: 'größe' }] });
      assert.equal(await documentText(), 'Größe;Tag\r\n3,75;01.02.2024\r\n12,5;25.01.2024\r\n;\r\n');
    });
  }
});
