import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { COMMANDS } from '../../src/editor/command-table.ts';
import {
  documentText,
  eventually,
  execute,
  expectNotification,
  expectStatus,
  expectText,
  host,
  markedText,
  open,
  picker,
  press,
  setSetting,
} from './support/editor.mjs';

// For each command that asks: the text, the answers, and the result.
const ASKING = {
  keepContaining: ['ab\nc', ['b'], 'ab'],
  deleteContaining: ['ab\nc', ['b'], 'c'],
  affix: ['a\nb', ['- ', ''], '- a\n- b'],
  join: ['a\nb', ['\\t'], 'a\tb'],
  split: ['a;b', [';'], 'a\nb'],
  align: ['a=1\nbb=2', ['='], 'a =1\nbb=2'],
  addToNumbers: ['09', ['1'], '10'],
  insertSequence: ['«»a\n«»b', ['', '10'], '1a\n11b'],
};

describe('transforms', () => {
  it('chains steps in the picker as one undo step, says what went, and repeats', async () => {
    const text = await open(' b\n# note\na\nb ');
    await picker.fromPalette('Sortsmith: Transform…');
    await picker.choose('delete items containing');
    await picker.answer(/text to look for/, '#', /^Delete what contains "#"$/);
    await eventually(async () => {
      const marks = host.page.locator('.view-lines [class*="TextEditorDecorationType"]');
      assert.match(
        await marks.last().evaluate((mark) => getComputedStyle(mark, '::after').content),
        /will be deleted/,
      );
    });
    await picker.pick(/Trimwhite/, /then trim/);
    await picker.pick(/Counthow/, /then count/);
    await picker.pick(/Sortthen/, /then sort$/);
    await picker.pick(/Column 1/, /sort by column 1/);
    await picker.expectRows(/1⇥a +· +2⇥b/);
    await press('Enter');
    await expectText('1\ta\n2\tb');
    await expectStatus(/Deleted 2 lines: delete what contains/);
    await press('Control+z');
    await expectText(text);

    await open('z\nz\ny');
    await execute('sortsmith.repeat');
    assert.equal(await markedText(), '«1\ty\n2\tz»');
  });

  it('reads a typed line back, previews it, and applies it on one Enter as one undo step', async () => {
    const text = await open(' pear\nfig \npear\napple');
    await picker.fromPalette('Sortsmith: Transform…');
    await host.page.keyboard.type('trim, unique');
    await picker.expectRows(/^ ?Trim, then delete duplicates4 lines\npear +· +fig +· +apple\n/);
    await host.page.keyboard.type(', sort, uper');
    await picker.expectRows(/"uper" is not understood[^]*trim, unique, sort, upper/);
    await press('Enter');
    assert.equal(await documentText(), text);
    await picker.expectRows(/APPLE +· +FIG +· +PEAR/);
    await press('Enter');
    await expectText('APPLE\nFIG\nPEAR');
    await press('Control+z');
    await expectText(text);
  });

  // prettier-ignore
  for (const [line, file, text, want] of [
    ['keep /error/, count', 'a.txt', 'error a\nok\nerror a', '2\terror a'],
    ['trim', 'a.txt', '  a \n b\t', 'a\nb'],
    ['trim end', 'a.txt', '  a \n b\t', '  a\n b'],
    ['trim, unique, sort', 'a.json', '[\n«  "b",\n  "a",\n  "b"»\n]', '[\n  "a",\n  "b"\n]'],
    ['prefix "- ", number', 'a.txt', 'a\nb', '1. - a\n2. - b'],
    ['column price add 5', 'a.csv', 'id,price\n1,9.50\n2,3', 'id,price\n1,14.50\n2,8'],
    ['column price add 5', 'a.json', '[«»{"id": 1, "price": 2}, {"id": 2, "price": 3}]', '[{"id": 1, "price": 7}, {"id": 2, "price": 8}]'],
    ['sort price desc, column id add 10', 'a.md', '| id | price |\n|--|--|\n| 1 | 2 |\n| 2 | 30 |', '| id | price |\n|--|--|\n| 12 | 30 |\n| 11 | 2 |'],
  ]) {
    it(`takes ${line} in ${file}, typed faster than it is shown`, async () => {
      await open(text, file);
      await picker.fromPalette('Sortsmith: Transform…');
      await host.page.keyboard.type(line);
      await press('Enter');
      await expectText(want);
    });
  }

  // prettier-ignore
  for (const [line, file, text, row] of [
    ['suffix ;', 'a.json', '[\n«  1,\n  2»\n]', /anyway2 lines\nThe result has a syntax error/],
    ['keep elm', 'a.csv', 'tree,age\noak,90\nash,4', /anyway2 CSV rows\nThis deletes all of the CSV rows/],
    ['column age sum', 'a.csv', 'tree,age\noak,90\nash,4\nelm,old', /Sum in column "age".*2 values read, 1 not\n1 value was not read[^]*"old"[^]*94/],
  ]) {
    it(`says what ${line} would do in ${file}, and Escape leaves the text`, async () => {
      const before = await open(text, file);
      await picker.fromPalette('Sortsmith: Transform…');
      await host.page.keyboard.type(line);
      await picker.expectRows(row);
      await press('Escape');
      assert.equal(await documentText(), before);
    });
  }

  it('offers the columns that earlier steps have left, and groups by one', async () => {
    await open('id,town,qty,price\n1,Oslo,2,70\n2,Bern,3,80\n3,Oslo,4,90', 'a.csv');
    void execute('sortsmith.transform');
    await picker.choose('delete columns');
    await picker.answer(/names or numbers/, 'id', /column "id"/);
    await picker.pick(/Sumthe preview/);
    await picker.pick(/Column 2: qty/, /sum in column "qty"/);
    await picker.pick(/By column 1: town/, /sum in column "qty" by column "town"/);
    await press('Enter');
    await expectText('town,qty\nOslo,6\nBern,3');
  });

  it('sums a column of a Markdown table, and leaves the page', async () => {
    await open('# 2024\n\n| a | b |\n|--|--|\n| 1 | «»20 |\n| 3 | 40 |\n\n5 more\n', 'a.md');
    void execute('sortsmith.transform');
    await picker.pick(/Sumthe preview/);
    await picker.pick(/Column 2: b/, /Sum/);
    await press('Enter');
    await expectText('# 2024\n\n60\n\n5 more\n');
  });

  it('names a formula before it takes Enter for consent, whatever else it warns of', async () => {
    await open('{"list": [«»{"a": "=1+1", "b": 1}, {"a": "x", "b": 2}]}', 'a.json');
    await picker.fromPalette('Sortsmith: Transform…');
    await host.page.keyboard.type('to csv');
    await picker.expectRows(/anyway[^]*"=1\+1", which a spreadsheet runs/);
    await press('Enter');
    await expectText('{"list": a,b\n=1+1,1\nx,2}');
  });

  it('warns of a stale total, and gives the statistics of a sort in a chain', async () => {
    await open('id,tree,qty\n1,oak,10\n2,elm,20\n3,ash,5\n,Total,35', 'a.csv');
    const steps = [
      { op: 'columns', action: 'drop', columns: ['id'] },
      { op: 'filter', where: { not: { contains: 'ash' } } },
      { op: 'sort', by: [{ column: 'qty', reverse: true }] },
    ];
    const { warning, stats } = await execute('sortsmith.transform', { steps });
    await expectText('tree,qty\nelm,20\noak,10\nTotal,35');
    await expectNotification(/The total ",Total,35" is not worked out again/);
    assert.deepEqual([/no longer fits/.test(warning), stats.items], [true, 2]);
  });

  for (const { name, title } of COMMANDS.filter(({ asks }) => asks)) {
    it(`asks, then runs: ${title}`, async () => {
      const [text, answers, want] = ASKING[name];
      await open(text);
      void execute(`sortsmith.${name}`);
      const input = host.page.locator('.quick-input-box input');
      let question;
      for (const answer of answers) {
        await picker.expectRows(/OK/);
        await eventually(async () => assert.notEqual(await input.getAttribute('placeholder'), question));
        question = await input.getAttribute('placeholder');
        await picker.answer(/OK/, answer);
      }
      await expectText(want);
    });
  }

  it('runs a preset, and tells it from a sort', async () => {
    await setSetting('sortsmith.presets', { shout: { steps: [{ op: 'case', to: 'upper' }] } });
    await open('a');
    assert.match((await execute('sortsmith.sort', { preset: 'shout' })).error, /is a transform/);
    await execute('sortsmith.transform', { preset: 'shout' });
    assert.equal(await documentText(), 'A');
    await setSetting('sortsmith.presets', undefined);
  });

  it('stops an endless pattern in any step, and changes nothing', async () => {
    const text = await open(`b\n${'a'.repeat(60)}!`);
    for (const step of [
      { op: 'filter', where: { not: { matches: '(a+)+$' } } },
      { op: 'replace', match: '(a+)+$', with: '' },
      { op: 'extract', match: '(a+)+$' },
    ]) {
      assert.match(
        (await execute('sortsmith.transform', { steps: [{ op: 'reverse' }, step] })).error,
        /took too long/,
      );
    }
    assert.equal(await documentText(), text);
  });

  it('shows the sort of a pipeline in the inspector', async () => {
    await open('c\nx\na\nb');
    const { stats } = await execute('sortsmith.transform', {
      steps: [{ op: 'filter', where: { not: { contains: 'x' } } }, { op: 'sort' }],
    });
    assert.equal(stats.items, 3);
    await execute('sortsmith.showInspector');
    const texts = host.page
      .frameLocator('iframe.webview')
      .frameLocator('#active-frame')
      .locator('.row .text');
    await eventually(async () => assert.deepEqual(await texts.allInnerTexts(), ['a', 'b', 'c']));
  });

  it('offers transformText to other extensions', async () => {
    const results = await host.run(async ({ vscode }) => {
      const { transformText } = await vscode.extensions.getExtension('sortsmith.sortsmith').activate();
      return [
        await transformText('a\r\nb\r\n', [{ op: 'reverse' }]),
        await transformText('[1, 2]', { steps: [{ op: 'reverse' }], unit: 'auto' }, { languageId: 'json' }),
        await transformText('a', [{ op: 'nope' }]).catch((error) => error.message.split('. ')[0]),
      ];
    });
    assert.deepEqual(results, [{ text: 'b\r\na\r\n' }, { text: '[2, 1]' }, '"steps[0].op" cannot be "nope"']);
  });
});
