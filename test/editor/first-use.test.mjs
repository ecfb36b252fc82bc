import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import {
  documentText,
  eventually,
  execute,
  expectShown,
  expectText,
  host,
  markedText,
  open,
  picker,
  press,
} from './support/editor.mjs';

const SALES = 'id,city,amount\n1,Oslo,5\n2,Bern,7\n3,Oslo,«»30\n4,Bern,1';

describe('from thought to sorted', () => {
  it('has Sort… and Smart Sort on the palette’s first screen, above every transform', async () => {
    await open('a');
    await press('F1');
    await picker.type('clear command history');
    await picker.expectRows(/Clear Command History/);
    await press('Enter');
    await host.page
      .getByRole('button', { name: 'Clear', exact: true })
      .click({ timeout: 3000 })
      .catch(() => {});
    await press('F1');
    await picker.type('sort');
    await picker.expectRows(
      /^(?![^]*Transform \(Sortsmith\)[^]*Sortsmith: Sort…)[^]*Sortsmith: Smart Sort[^]*Sortsmith: Sort…/,
    );
  });

  it('does what the sample of the walkthrough says', async () => {
    await execute('sortsmith.openSample');
    const shownText = () => host.run(({ vscode }) => vscode.window.activeTextEditor.document.getText());
    const expectInSample = (pattern) => eventually(async () => assert.match(await shownText(), pattern));
    // The selection that the last command made may still be on its way back from the window.
    const selectOnce = async ({ vscode }, word, count) => {
      const editor = vscode.window.activeTextEditor;
      const start = editor.document.getText().indexOf(word);
      const wanted = new vscode.Selection(
        ...[start, start + count].map((at) => editor.document.positionAt(at)),
      );
      editor.selection = wanted;
      await vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
      return editor.selection.isEqual(wanted);
    };
    const select = (word, count = 0) =>
      eventually(async () => assert.ok(await host.run(selectOnce, word, count)));
    for (const [word, result] of [
      ['Makefile', /- README.md\n- docs\n- media\n- src\n- test\n/],
      ['-30', /\n-30\n-4\n2.5\n7\n/],
      ['1.10.0', /\n1.2.0-rc.1\n1.2.0\n1.10.0\n/],
      ['pear', /1. apple\n {3}- this line follows its parent\n2. fig\n3. pear\n/],
    ]) {
      await select(word);
      await press('Control+k', 'Shift+A');
      await expectInSample(result);
    }
    for (const [line, moons] of [
      ['mass desc', 'Ganymede Titan Triton Phobos'],
      ['newest first', 'Phobos Triton Titan Ganymede'],
      ['photos, moon', 'Phobos Ganymede Triton Titan'],
      ['column 2', 'Phobos Triton Titan Ganymede'],
    ]) {
      await select('Titan');
      await press('Control+k', 'a');
      await picker.expectRows(/4 table rows/);
      await picker.type(line);
      await press('Enter');
      await expectInSample(new RegExp(moons.replaceAll(' ', '.*\\n\\| ')));
    }
    await select('  oak', '  oak\nelm\noak\n ash\noak'.length);
    await picker.fromPalette('Sortsmith: Transform…');
    await picker.type('trim, count, sort');
    await press('Enter');
    await expectInSample(/\n1\t(?:elm|ash)\n1\t(?:elm|ash)\n3\toak\n/);
  });

  it('reads a typed chain back, previews it, and sorts on one Enter', async () => {
    await open(SALES, 'sales.csv');
    await press('Control+k', 'a');
    await picker.type('city, amo');
    await picker.expectRows(
      /^ ?Sort by column "city", natural order, then column "amount", number4 CSV rows\n4,Bern,1/,
    );
    await picker.type(' desc');
    await picker.expectRows(/number, reversed\n4 CSV rows: +2,Bern,7/);
    await press('Enter');
    await expectText('id,city,amount\n2,Bern,7\n4,Bern,1\n3,Oslo,30\n1,Oslo,5');
  });

  it('takes a chain that is typed faster than it is shown', async () => {
    await open('bb\nB\naaa\na');
    await press('Control+k', 'a');
    await picker.type('length, ignore case');
    await press('Enter');
    await expectText('a\nB\nbb\naaa');
  });

  it('points out a word that it does not understand, and sorts nothing', async () => {
    const text = await open(SALES, 'sales.csv');
    await press('Control+k', 'a');
    await picker.type('city, wieght');
    await press('Enter');
    await picker.expectRows(/"wieght" is not understood/);
    assert.equal(await documentText(), text);
  });

  it('starts from the cursor’s column, and keeps the cursor on its row', async () => {
    await open(SALES, 'sales.csv');
    await press('Control+k', 'a');
    await picker.expectTitle(/^Sort by column "amount", number$/);
    await press('Enter');
    await eventually(async () =>
      assert.equal(await markedText(), 'id,city,amount\n4,Bern,1\n1,Oslo,5\n2,Bern,7\n3,Oslo,«»30'),
    );
  });

  it('offers a refactoring when asked, and shows no light bulb', async () => {
    await open('x = { b = 1, «»c = 2, a = 3 }', 'a.toml');
    await press('ArrowRight');
    await host.page.waitForTimeout(1000);
    assert.equal(await host.page.locator('.lightBulbWidget:visible, .codicon-gutter-lightbulb').count(), 0);
    await press('Control+.');
    await expectShown('.action-widget', /Sort 3 members/);
    await press('Enter');
    await expectText('x = { a = 3, b = 1, c = 2 }');
  });

  it('sorts ébène before zinc in dictionary order', async () => {
    await open('zinc\nébène\nAcier');
    await press('F1');
    await picker.choose('Ignoring Case, in Dictionary Order');
    await expectText('Acier\nébène\nzinc');
  });
});
