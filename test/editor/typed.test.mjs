import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { eventually, execute, expectText, host, open, picker, press, setSetting } from './support/editor.mjs';

const STOCK = 'city,qty,state\nOslo,5,open\nBern,20,closed\nRiga,9,open';
const expectInput = (wanted) =>
  eventually(async () =>
    assert.equal(await host.page.locator('.quick-input-box input').inputValue(), wanted),
  );

describe('a typed line', () => {
  it('is completed by the rows below the first, and goes on after each', async () => {
    await open(STOCK, 'a.csv');
    void execute('sortsmith.transform');
    await picker.type('keep q');
    await picker.pick(/keep qty5 +· +number/);
    await expectInput('keep qty ');
    await picker.pick(/keep qty >more than/);
    await expectInput('keep qty > ');
    await picker.type('8');
    await picker.expectRows(/^ ?Keep what has column "qty" > 8.*\n.*Bern,20,closed +· +Riga/);
    await press('Enter');
    await expectText('city,qty,state\nBern,20,closed\nRiga,9,open');
  });

  it('offers the names of members', async () => {
    await open('{\n  "title": 1,\n  «»"year": 2,\n  "author": 3\n}', 'a.json');
    void execute('sortsmith.sort');
    await picker.type('ye');
    await picker.pick(/^ ?year/);
    await picker.pick(/^ ?first/);
    await expectInput('year first ');
    await press('Enter');
    await expectText('{\n  "year": 2,\n  "author": 3,\n  "title": 1\n}');
  });

  it('offers an instruction as text in its second row', async () => {
    await open('a\nthe first 2\nb');
    void execute('sortsmith.transform');
    await picker.type('keep first 2');
    await picker.expectRows(/^ ?Keep the first 2.*\n.*\n ?keep "first 2"as text/);
    await press('ArrowDown', 'Enter');
    await expectInput('keep "first 2"');
    await press('Enter');
    await expectText('the first 2');
  });

  it('goes on from the rows that were picked before it', async () => {
    await open(STOCK, 'a.csv');
    void execute('sortsmith.sort');
    await picker.pick(/Column 3/, /state/);
    await picker.choose('then', /then/);
    await picker.type('qty desc');
    await press('Enter');
    await expectText('city,qty,state\nBern,20,closed\nRiga,9,open\nOslo,5,open');
  });

  it('runs a preset of that name, even if the name is an order', async () => {
    await setSetting('sortsmith.presets', { 'longest first': { by: [{ reverse: true }] } });
    try {
      await open('aaa\nb');
      void execute('sortsmith.sort');
      await picker.type('longest first');
      await press('Enter');
      await expectText('b\naaa');
    } finally {
      await setSetting('sortsmith.presets', undefined);
    }
  });

  for (const [command, line, end] of [
    ['sort', 'WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW', /W…"[^]*newest\s+first/],
    [
      'sort',
      'state desc, qty as number, city ignoring case, length, remove duplicates',
      /without\s+duplicates/,
    ],
    ['transform', 'keep /(/', /match\s+it\s+literally/],
    ['transform', 'number lots', /between\s+steps/],
  ]) {
    it(`has all of its message in view: ${line}`, async () => {
      await open(STOCK, 'a.csv');
      void execute(`sortsmith.${command}`);
      await picker.type(line);
      await picker.expectRows(end);
      // The first results of a preview are no message, and may be cut.
      const cut = await host.page
        .locator('.quick-input-list .monaco-icon-label-container')
        .evaluateAll((labels) =>
          labels.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.innerText),
        );
      assert.deepEqual(
        cut.filter((text) => !/·|→/.test(text)),
        [],
      );
    });
  }
});
