import { afterEach, describe, it } from 'mocha';
import assert from 'node:assert/strict';
import {
  documentText,
  eventually,
  execute,
  expectNotification,
  expectShown,
  expectStatus,
  expectText,
  host,
  open,
  picker,
  press,
  setSetting,
} from './support/editor.mjs';
import { runCase } from './support/run-case.mjs';

const version = () => host.run(({ kept }) => kept.document.version);
const decorations = (layer) => host.page.locator(`${layer} [class*="TextEditorDecorationType"]`);

describe('the sort picker', () => {
  afterEach(() => setSetting('sortsmith.presets', undefined));

  it('builds "column 2, numeric, reversed, then ignoring case" by keyboard, and offers it again', async () => {
    const text = await open('pear 9\nfig 10\nPlum 9\napple 9');
    await picker.fromPalette('Sortsmith: Sort…');
    await picker.expectRows(/Column 2\s*9 +· +number/);
    await picker.pick(/Column 2/, /column 2/);
    await picker.pick(/numeric/, /column 2, number/);
    await picker.pick(/Reverse/, /reversed/);
    await picker.choose('then', /then/);
    await picker.pick(
      /Ignore case/,
      /^Sort by column 2, number, reversed, then natural order, ignoring case$/,
    );
    await press('Enter');
    await expectText('fig 10\napple 9\npear 9\nPlum 9');
    await expectStatus(/\d+ swaps/);
    await press('Control+z');
    await expectText(text);

    await open('a 1\nb 2');
    await press('Control+k', 'a');
    await picker.expectRows(/^ ?Sort[^]*?\n ?Again: column 2, number, reversed, then ignoring case/);
    await press('ArrowDown', 'Enter');
    await expectText('b 2\na 1');
  });

  it('sorts on one Enter', async () => {
    await open('-4\n-30');
    await press('Control+k', 'a');
    await picker.expectTitle(/Sort by number/);
    await press('Enter');
    await expectText('-30\n-4');
  });

  it('goes back a step, and changes nothing on Escape', async () => {
    await open('b\na');
    const result = execute('sortsmith.sort');
    await picker.pick(/Reverse/, /reversed/);
    await picker.choose('go back', /natural order$/);
    await press('Escape');
    assert.deepEqual([await result, await version()], [{ changed: false }, 1]);
    await eventually(async () => assert.equal(await decorations('.view-overlays').count(), 0));
  });

  it('lists columns by name and type, and lets the header be overruled', async () => {
    await open('«»when,$(zap) size\n2024-02-01,9K\n2024-01-01,1M', 'a.csv');
    void execute('sortsmith.sort');
    await picker.expectRows(
      /Column 1: when\s*2024-02-01 +· +date[^]*Column 2: \$.?\(zap\) size\s*9K +· +size/,
    );
    await picker.pick(/no header/, /column 1, date/);
    await picker.expectRows(/3 CSV rows/);
  });

  it('previews keys, missing keys and results as a pattern is typed', async () => {
    await open('a=3\nnone\nb=1');
    void execute('sortsmith.sort');
    await picker.choose('pattern');
    await picker.expectRows(/regular expression\. The key/);
    await host.page.keyboard.type('=(\\d');
    await picker.expectRows(/not a valid regular expression/);
    await host.page.keyboard.type(')');
    await picker.expectRows(/b=1 +· +a=3 +· +none/);
    await eventually(async () => assert.equal(await decorations('.view-overlays').count(), 2));
    assert.match(
      await decorations('.view-lines')
        .last()
        .evaluate((mark) => getComputedStyle(mark, '::after').content),
      /no value/,
    );
    assert.equal(await version(), 1);
    await press('Enter');
    await picker.expectRows(/Reverse/);
    await press('Enter');
    await expectText('b=1\na=3\nnone');
  });

  it('shows the whole result as a diff that follows the chain and closes with the picker', async () => {
    await open('b\nc\na');
    const result = execute('sortsmith.sort');
    await host.page.locator('.quick-input-titlebar .codicon-diff').click();
    const previewed = () =>
      host.run(({ vscode }) =>
        vscode.workspace.textDocuments.findLast(({ uri }) => uri.scheme === 'sortsmith-preview').getText(),
      );
    await expectShown('.tab', /Preview/);
    await eventually(async () => assert.equal(await previewed(), 'a\nb\nc'));
    await host.page.locator('.quick-input-box input').focus();
    await picker.pick(/Reverse/, /reversed/);
    await eventually(async () => assert.equal(await previewed(), 'c\nb\na'));
    assert.equal(await version(), 1);
    await press('Enter');
    await result;
    assert.equal(await documentText(), 'c\nb\na');
    assert.equal(await host.page.locator('.tab').count(), 1);
  });

  it('previews 100,000 lines on a sample', async () => {
    await open(`«»${Array.from({ length: 100_000 }, (_, i) => `row ${(i * 7919) % 100_000}`).join('\n')}`);
    void execute('sortsmith.sort');
    await picker.expectRows(/100,000 lines, preview of a sample of \d{3} items/);
  });

  it('asks how to read ambiguous dates', async () => {
    await open('02/03/2024\n03/02/2024');
    void execute('sortsmith.sort');
    await picker.expectRows(/are ambiguous[^]*Day first/);
    await press('Enter');
    await picker.expectTitle(/Do these dates start with the day or the month/);
    await picker.choose('day first');
    await expectText('03/02/2024\n02/03/2024');
  });

  it('saves presets, puts each on a key of its own, lists them, and runs one by name', async () => {
    for (const [line, name, want] of [
      ['length desc', 'longest.first', 'bb\nc\na'],
      ['z-a', 'backwards', 'c\nbb\na'],
    ]) {
      await open('c\na\nbb');
      void execute('sortsmith.sort');
      await picker.type(line);
      await picker.click('Save as a Preset…', /Save as a Preset/);
      await picker.answer(/user settings/, name);
      await expectText(want);
      await expectNotification(/Saved the preset/);
      await host.page.getByRole('button', { name: 'Add Keybinding' }).click();
      await expectShown('.view-lines', new RegExp(`"preset":.."?${name}`));
      await press('Control+s');
    }
    for (const [key, want] of [
      ['2', 'g\nff\ne'],
      ['1', 'ff\ne\ng'],
    ])
      await eventually(async () => {
        await open('e\nff\ng');
        await press('Control+k', key);
        await eventually(async () => assert.equal(await documentText(), want), 1500);
      });

    await open('c\ndd');
    void execute('sortsmith.sort');
    await picker.expectRows(/longest\.first\s*length, reversed/);
    await press('Escape');
    await execute('sortsmith.sort', { preset: 'longest.first' });
    assert.equal(await documentText(), 'dd\nc');
    assert.match((await execute('sortsmith.sort', { preset: 'x' })).error, /no preset "x".*"longest.first"/);
  });

  it('takes the nearest preset of a name whole, with no field of a farther one', async () => {
    const setForWorkspace = (presets) =>
      host.run(
        ({ vscode }, value) =>
          vscode.workspace.getConfiguration().update('sortsmith.presets', value ?? undefined, false),
        presets,
      );
    await setSetting('sortsmith.presets', { tidy: { unique: true }, mine: { by: [{ reverse: true }] } });
    await setForWorkspace({ tidy: { by: [{ as: 'length' }] } });
    try {
      await runCase({ args: { preset: 'tidy' }, text: 'ccc\nb\na', want: 'b\na\nccc' });
      await runCase({ args: { preset: 'mine' }, text: 'a\nb', want: 'b\na' });
    } finally {
      await setForWorkspace(undefined);
    }
  });

  it('names the preset that is broken', async () => {
    await setSetting('sortsmith.presets', { bad: { by: [{ as: 'numbr' }] } });
    await open('b\na');
    assert.match((await execute('sortsmith.sort', { preset: 'bad' })).error, /preset "bad".*"numbr"/);
  });
});
