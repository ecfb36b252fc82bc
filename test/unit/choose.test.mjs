import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { choose } from '../../src/choose/choose.ts';
import { parseMarked } from '../support/marked.mjs';
import '../support/parsing.cjs';

const AUTO = { unit: 'auto' };
const byName = { ...AUTO, by: [{ column: 'n' }] };

// prettier-ignore
const CHOICES = [
  ['a.json', '[{"n": «»2}, {"n": 1}]', byName, '{"n": 2}, {"n": 1}', /nearest list that has the property/],
  ['a.js', '«»a = [\n{ n: 2 }, { n: 1 }];', byName, '{ n: 2 }, { n: 1 }', /largest share of items with the property/],
  ['a.js', 'f(b, «»a)', { unit: 'list' }, 'b, a', /nearest brackets/],
  ['a.csv', 'k,n\nb,«»1\na,2', AUTO, 'k,n\nb,1\na,2', /whole file is one table/],
  ['a.html', '<p class="b «»a">', AUTO, 'b a', /class names/],
  ['a.js', 'x = { b: [«»2, 1], a }', AUTO, '2, 1', /innermost list/],
  ['a.txt', 'c\n\n«»b\na', AUTO, 'b\na', /lines around the cursor/],
  ['a.txt', 'x «b, a»', AUTO, 'b, a', /within one line/],
  ['a.txt', '«b» or «a»', AUTO, 'b or a', /change places/],
];

describe('the chooser', () => {
  for (const [fileName, marked, options, region, reason] of CHOICES) {
    it(`takes ${JSON.stringify(region)} in ${fileName}, and says why`, () => {
      const { text, selections } = parseMarked(marked);
      const [choice] = choose({ text, fileName }, selections, options);
      assert.equal(text.slice(choice.items.region.start, choice.items.region.end).trim(), region);
      assert.match(choice.reason, reason);
    });
  }
});
