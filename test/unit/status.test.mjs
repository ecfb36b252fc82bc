import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { analyse } from '../../src/engine/inspect/analysis.ts';
import { Inspection } from '../../src/engine/inspect/inspection.ts';
import { sort } from '../../src/engine/sort-task.ts';
import { applyEdits } from '../../src/text/edits.ts';
import { slice } from '../../src/text/ranges.ts';

const sorted = (text, spec, fileName = 'a.csv') => sort({ source: { text, fileName }, selections: [], spec });

describe('the headline of a sort', () => {
  it('keeps what was done and every warning, however long the order is', () => {
    const names = [...'abcdefgh'].map((letter) => letter.repeat(30));
    const row = (first) => names.map((_, column) => (column > 0 ? 1 : first)).join(',');
    const text = [names.join(','), ...['2.5', 'ask', '1.5', '1.5', '3'].map(row)].join('\n');
    const { headline, summary } = sorted(text, { by: names.map((column) => ({ column })), unique: true });
    assert.match(headline, /^Sorted 5 rows by a+….* · 1 value not read · 1 duplicate deleted$/);
    assert.equal(headline.length, 80);
    assert.match(summary, /h{30}/);
  });

  it('does not call items sorted that no key tells apart', () => {
    assert.match(
      sorted('k,n\nb,1\na,1', { by: [{ column: 'n' }] }).headline,
      /^Nothing changed .* all keys are equal$/,
    );
    assert.match(sorted('k,n\nb,\na,', { by: [{ column: 'n' }] }).headline, /^Nothing changed /);
    assert.match(sorted('k,n\nb,1\na,2', { by: [{ column: 'n' }] }).headline, /^Already sorted/);
  });

  it('counts the moves and names the order as the inspector does', () => {
    const job = {
      source: { text: '2\n3\n5\n8\n13\n21\n34\n55\n89\n1' },
      selections: [],
      spec: { unit: 'auto', infer: 'collation' },
    };
    const { headline, summary } = sort(job);
    const shown = analyse(new Inspection(job));
    assert.equal(headline, 'Moved 1 of 10 lines (kept number order)');
    assert.deepEqual([shown.moves, shown.findings.at(-1).reason], [1, `${summary}.`]);
  });

  it('says where the items that were not read stand afterwards', () => {
    const text = 'k,n\r\nb,ask\r\nlong name,20\r\nc,\r\na,3\r\nd,3.5';
    const { edits, unread } = sorted(text, { by: [{ column: 'n' }] });
    const after = applyEdits(text, edits);
    assert.deepEqual(
      unread.map((range) => slice(after, range)),
      ['b,ask', 'c,'],
    );
  });
});
