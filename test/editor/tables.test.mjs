import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import {
  eventually,
  execute,
  expectDetails,
  expectStatus,
  expectText,
  host,
  open,
  picker,
  press,
} from './support/editor.mjs';

const SALES = '# by the till\nitem,sold\npear,0.5\n«»fig,ND\nplum,0.25\nkiwi,2\nTotal,2.75';

/** The lines that are shown faint. */
const dimmed = () =>
  host.page.locator('.view-line').evaluateAll((lines) =>
    lines
      .filter((line) =>
        [...line.querySelectorAll('span')].some(
          (span) => line.ownerDocument.defaultView.getComputedStyle(span).opacity === '0.5',
        ),
      )
      .map((line) => line.textContent.replaceAll('\u00a0', ' '))
      .sort(),
  );

describe('tables in the editor', () => {
  it('says what stayed and how many cells had no value', async () => {
    await open(SALES, 'sales.csv');
    await execute('sortsmith.sort', { by: [{ column: 'sold' }] });
    await expectText('# by the till\nitem,sold\nplum,0.25\npear,0.5\nkiwi,2\nfig,ND\nTotal,2.75');
    await expectDetails(/header, 1 comment line, 1 total kept/);
    await expectStatus(/1 value not read/);
  });

  it('dims what stays, and moves it when told to', async () => {
    await open('item,sold\npear,5\n«»zest,1\nTotal,6', 'sales.csv');
    await press('Control+k', 'a');
    await picker.expectRows(/2 CSV rows/);
    await eventually(async () => assert.deepEqual(await dimmed(), ['Total,6', 'item,sold']));
    await picker.choose('move every', /Sort by/);
    await eventually(async () => assert.deepEqual(await dimmed(), ['item,sold']));
    await press('Enter');
    await expectText('item,sold\npear,5\nTotal,6\nzest,1');
  });

  it('asks which of two delimiters is meant', async () => {
    await open('«»7;2|1\n5;1|3\n6;3|2', 'two.csv');
    await press('Control+k', 'a');
    await picker.expectRows(/could be separated by either/);
    await press('Enter');
    await picker.expectTitle(/Which character separates the columns/);
    await picker.choose('semi');
    await expectText('5;1|3\n6;3|2\n7;2|1');
  });
});
