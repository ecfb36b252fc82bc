import { parse as parseJsonc } from 'jsonc-parser';
import { afterEach, describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { edit, setInWorkspace, write } from './support/disk.mjs';
import {
  documentText,
  eventually,
  execute,
  expectNotification,
  expectStatus,
  expectText,
  host,
  onDisk,
  open,
  picker,
  press,
  setSetting,
} from './support/editor.mjs';
import { slowIt } from './support/slow.mjs';

const SALES = 'city,amount,day\n«»Oslo,5,02/03/2024\nBern,20,03/02/2024\nRiga,9,04/01/2024\n';
const rowsIn = (...order) =>
  ['city,amount,day', ...order.map((row) => SALES.replace('«»', '').split('\n')[row]), ''].join('\n');

const setting = (name) =>
  host.run(
    ({ vscode }, key) => JSON.parse(JSON.stringify(vscode.workspace.getConfiguration().get(key))),
    name,
  );
const input = () => host.page.locator('.quick-input-box input');
const diffText = () =>
  host.run(({ vscode }) =>
    vscode.workspace.textDocuments.findLast(({ uri }) => uri.scheme === 'sortsmith-preview')?.getText(),
  );

async function typeInto(command, line, title) {
  void execute(`sortsmith.${command}`);
  await picker.type(line);
  await picker.expectTitle(title);
}

/** Through the editor, so that VS Code has read them when this ends. */
async function writeSettings(text) {
  await setInWorkspace('sortsmith.rules', []);
  await host.run(async ({ vscode }, content) => {
    const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, '.vscode/settings.json');
    await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(content));
  }, text);
  await eventually(async () => assert.notDeepEqual(await setting('sortsmith.rules'), []));
}

describe('the one chain of a picker', () => {
  afterEach(async () => {
    await setSetting('sortsmith.presets', undefined);
    for (const name of ['sortsmith.rules', 'sortsmith.presets']) await setInWorkspace(name, undefined);
  });

  it('is kept on save as it was typed, by the name of its column', async () => {
    await open(SALES, 'sales.csv');
    await typeInto('sort', 'amount desc', /"amount", number, reversed/);
    await picker.click('Keep This Sorted on Save');
    await expectText(rowsIn(2, 3, 1));
    await expectStatus(/by amount ↓/);
    const [{ sort }] = await setting('sortsmith.rules');
    assert.deepEqual(sort, { unit: 'auto', by: [{ column: 'amount', reverse: true }] });

    await host.run(
      ({ vscode, kept: { document } }, text) =>
        vscode.window.activeTextEditor.edit((edit) =>
          edit.replace(new vscode.Range(0, 0, document.lineCount, 0), text),
        ),
      'city,id,amount\nOslo,3,5\nBern,1,20\n',
    );
    await eventually(async () => {
      await execute('workbench.action.files.save');
      assert.equal(await onDisk(), 'city,id,amount\nBern,1,20\nOslo,3,5\n');
    });
    void execute('sortsmith.sort');
    await picker.expectRows(/Again: column "amount", reversed/);
  });

  for (const [command, line, more, first, second] of [
    ['sort', 'amount', ' desc', rowsIn(1, 3, 2), rowsIn(2, 3, 1)],
    ['transform', 'keep amount > 5', ', reverse', rowsIn(2, 3), rowsIn(3, 2)],
  ])
    it(`is what the diff shows, while it is typed into ${command}`, async () => {
      await open(SALES, 'sales.csv');
      await typeInto(command, line, /"amount"/);
      await picker.click('Show the Whole Result as a Diff');
      await eventually(async () => assert.equal(await diffText(), first));
      assert.equal(await input().inputValue(), line);
      await press('End');
      await picker.type(more);
      await eventually(async () => assert.equal(await diffText(), second));
      await press('Enter');
      await expectText(second);
    });

  it('is saved with the answer to its question', async () => {
    await open(SALES, 'sales.csv');
    await typeInto('sort', 'day', /"day"/);
    await picker.pick(/Save as a preset/, /Save as a Preset/);
    await picker.answer(/user settings/, 'by day', /day or the month/);
    await picker.choose('day first');
    await expectText(rowsIn(3, 2, 1));
    await open(SALES, 'other.csv');
    await execute('sortsmith.sort', { preset: 'by day' });
    assert.equal(await documentText(), rowsIn(3, 2, 1));

    await open(SALES, 'ruled.csv');
    await typeInto('sort', 'day desc', /"day"/);
    await picker.pick(/Day first/, /locale en-GB/);
    await picker.click('Keep This Sorted on Save');
    await expectNotification(/Added a rule/);
    assert.equal((await setting('sortsmith.rules'))[0].sort.locale, 'en-GB');
  });

  it('keeps the row that was chosen while the name of its preset was still being drawn', async () => {
    await open('«»b\na\n');
    await typeInto('sort', 'length', /length/);
    await picker.click('Save as a Preset…', /Save as a Preset/);
    await picker.type('short');
    await press('ArrowDown');
    await host.page.waitForTimeout(500);
    assert.match(await picker.focusedRow(), /workspace settings/);
  });

  it('becomes no rule that every save would refuse', async () => {
    const text = await open('steps:\n  - «»run: make\n  - run: lint\n', 'ci.yml');
    void execute('sortsmith.sort');
    await picker.choose('Keep this sorted on save');
    await expectNotification(/No rule was added\. Sorting would change the order in which these steps run/);
    assert.deepEqual([await setting('sortsmith.rules'), await documentText()], [[], text]);
  });

  it('is added to rules and presets without losing their comments', async () => {
    await writeSettings(`{
  "sortsmith.presets": {
    "plain": {} // for the changelog
  },
  "sortsmith.rules": [
    // CI checks this
    { "files": "words.txt" } // since May
  ]
}
`);
    await open('«»b\na\n', 'list.txt');
    await typeInto('sort', 'length', /length/);
    await picker.click('Keep This Sorted on Save');
    await expectNotification(/Added a rule/);
    await typeInto('transform', 'upper', /UPPER/);
    await picker.click('Save as a Preset…', /Save as a Preset/);
    await picker.type('shout');
    await picker.pick(/workspace settings/);
    await expectNotification(/Saved the preset/);
    const text = await onDisk('.vscode/settings.json');
    assert.match(
      text,
      /\{\}, \/\/ for the changelog\n[^]*\/\/ CI checks this\n.*"words.txt" \}, \/\/ since May\n/,
    );
    assert.deepEqual(await setting('sortsmith.rules'), parseJsonc(text)['sortsmith.rules']);
    assert.deepEqual(
      [(await setting('sortsmith.rules')).length, Object.keys(await setting('sortsmith.presets'))],
      [2, ['plain', 'shout']],
    );
  });

  for (const [form, saved] of Object.entries({
    plainly: (text) => text,
    'with a mark and mixed line breaks': (text) => `\ufeff${text.replace('\n', '\r\n')}`,
  }))
    it(`is added to rules that another program has only just written ${form}`, async () => {
      await setInWorkspace('sortsmith.presets', {});
      await edit('.vscode/settings.json', '');
      await open('«»b\na\n', 'list.txt');
      await typeInto('sort', 'length', /length/);
      const settings = '{\n  "sortsmith.rules": [\n    { "files": "words.txt" } // since May\n  ]\n}\n';
      write({ '.vscode/settings.json': saved(settings) });
      await picker.click('Keep This Sorted on Save');
      await expectNotification(/Added a rule/);
      assert.match(await onDisk('.vscode/settings.json'), /"words.txt" \}, \/\/ since May\n[^]*list\.txt/);
    });

  it('writes the shuffle that it has shown, and shuffles anew when it is repeated', async () => {
    const text = await open(Array.from({ length: 40 }, (_, line) => `n${line}`).join('\n'));
    await typeInto('transform', 'shuffle', /Shuffle/);
    await picker.expectRows(/(n\d+ +· +){7}/);
    const shown = (await host.page.locator('.quick-input-list .monaco-list-row').first().innerText()).match(
      /\bn\d+/g,
    );
    await press('Enter');
    await eventually(async () => assert.deepEqual((await documentText()).split('\n').slice(0, 8), shown));
    const first = await documentText();
    await open(text);
    await execute('sortsmith.repeat');
    assert.notEqual(await documentText(), first);
  });

  it('asks a filter on a table for its column, before it previews anything', async () => {
    await open(SALES, 'sales.csv');
    void execute('sortsmith.transform');
    await picker.pick(/Keep only items with a number/);
    await picker.expectRows(/^ ?Column 2: amount.*\n ?Column 1: city/);
    await picker.pick(/Column 2/);
    await picker.answer(/A range such as/, '9..', /column "amount", number from 9/);
    await press('Enter');
    await expectText(rowsIn(2, 3));
  });

  it('speaks of no field, and a command has a button for what is open', async () => {
    await open(SALES, 'sales.csv');
    void execute('sortsmith.transform');
    await picker.choose('one in every');
    await picker.expectRows(/One in how many/);
    await picker.type('0');
    await picker.expectRows(/The number must be at least 1, but is 0/);
    await press('Escape');

    const { error } = await execute('sortsmith.sort', { by: [{ column: 'day' }] });
    assert.match(error, /Set "locale"/);
    await expectNotification(/give different orders\.$/m);
    await host.page.getByRole('button', { name: 'Choose Day or Month First…' }).click();
    await picker.choose('day first');
    await expectText(rowsIn(3, 2, 1));
  });

  slowIt('runs as a preset after a reload', async function () {
    // A workspace in the browser's memory does not outlive the window.
    if (host.inWebWorker) this.skip();
    await open(SALES, 'sales.csv');
    await typeInto('transform', 'delete column day, sort amount desc', /reversed/);
    await picker.pick(/Save as a preset/, /Save as a Preset/);
    await picker.answer(/user settings/, 'top');
    await expectNotification(/Saved the preset/);
    await execute('workbench.action.files.saveAll');
    await host.reload();
    await open('amount,day,city\n«»1,x,Oslo\n2,y,Bern\n', 'other.csv');
    void execute('sortsmith.transform');
    await picker.pick(/^ ?top/);
    await expectText('amount,city\n2,Bern\n1,Oslo\n');
  });
});
