import fc from 'fast-check';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { findOnPath } from '../../scripts/lib/programs.mjs';
import { KEY_TYPES } from '../../src/order/types/index.ts';
import { cut } from '../../src/choose/choose.ts';
import { readKeys, sortKeyed } from '../../src/sort/sort-items.ts';
import { textAt } from '../../src/text/spans.ts';
import * as any from '../support/arbitraries.mjs';
import { SEEDED, seededRandom, sortLines, sortWhole } from '../support/engine.mjs';

const keyedLines = (lines, spec) => readKeys(cut({ text: lines.join('\n') }, [], spec)[0], [], spec);

describe('any chain', () => {
  it('takes the tuned path to what a stable reference sort gives with its comparator', () => {
    const check = (lines, spec) => {
      const keyed = keyedLines(lines, spec);
      const reference = [...keyed.items.slots.starts.keys()].sort(keyed.ordering.compare);
      assert.deepEqual([...sortKeyed(keyed, spec).order], reference);
    };
    fc.assert(fc.property(any.lines, any.lineSpec, check), { ...SEEDED, numRuns: 5 * SEEDED.numRuns });
  });

  it('keeps every line, and changes nothing the second time', () => {
    const check = (lines, spec) => {
      const once = sortLines(lines, spec);
      assert.deepEqual(once.toSorted(), lines.toSorted());
      const twice = sortWhole(once.join('\n'), spec);
      assert.deepEqual([twice.text, twice.stats.moved, twice.stats.swaps], [once.join('\n'), 0, 0]);
    };
    fc.assert(fc.property(any.lines, any.lineSpec, check), SEEDED);
  });

  it('reads each key once, however many comparisons follow', () => {
    const { read } = KEY_TYPES.version;
    const seen = [];
    KEY_TYPES.version.read = (column, options) => (seen.push(column.starts.length), read(column, options));
    try {
      const random = seededRandom(4);
      sortLines(
        Array.from({ length: 500 }, () => `1.${random(99)}`),
        { by: [{ as: 'version' }] },
      );
    } finally {
      KEY_TYPES.version.read = read;
    }
    assert.deepEqual(seen, [500]);
  });

  it('orders by locale exactly as Intl.Collator does', () => {
    const check = (lines, locale) => {
      const spec = { by: [{ as: 'locale' }], locale };
      const keyed = keyedLines(
        lines.map((each) => each.trim()),
        spec,
      );
      const texts = (order) => Array.from(order, (item) => textAt(keyed.items.slots, item));
      assert.deepEqual(
        texts(sortKeyed(keyed, spec).order),
        texts(keyed.items.slots.starts.keys()).sort(new Intl.Collator(locale).compare),
      );
    };
    fc.assert(fc.property(any.lines, fc.constantFrom('en', 'cs', 'sv', 'ja'), check), SEEDED);
  });
});

describe('against LC_ALL=C sort -s', () => {
  const random = seededRandom(5);
  const word = () => Array.from({ length: 1 + random(4) }, () => [...'abAB_z-é～😀'][random(10)]).join('');
  const asciiWord = () => word().replace(/[^ -~]+/g, '[');
  const number = () => `${['', '-'][random(2)]}${random(40)}${['', '.5', '.25'][random(3)]}`;
  const rows = Array.from({ length: 5000 }, () => [word(), number(), asciiWord()].join('\t'));
  const chains = {
    '': [{ as: 'text' }],
    '-r': [{ as: 'text', reverse: true }],
    '-k2,2n': [{ as: 'number', column: 2 }],
    '-k2,2nr -k3,3f': [
      { as: 'number', column: 2, reverse: true },
      { as: 'text', column: 3, ignoreCase: true },
    ],
    '-k1,1r -k2,2n': [
      { as: 'text', column: 1, reverse: true },
      { as: 'number', column: 2 },
    ],
  };
  for (const [flags, by] of Object.entries(chains)) {
    it(`agrees with sort ${flags}`, function () {
      if (process.platform === 'win32' || !findOnPath('sort')) this.skip();
      const input = `${rows.join('\n')}\n`;
      const args = ['-s', '-t', '\t', ...flags.split(' ').filter(Boolean)];
      assert.equal(
        sortWhole(input, { by }).text,
        execFileSync('sort', args, { input, env: { ...process.env, LC_ALL: 'C' } }).toString(),
      );
    });
  }
});
