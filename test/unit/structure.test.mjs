import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { parse as parseJsonc } from 'jsonc-parser';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import YAML from 'yaml';
import { SEEDED, seededRandom, sortWhole } from '../support/engine.mjs';

const tricky = fc
  .array(fc.constantFrom(...'abz019 ,:;#"\'\\/*[]{}()-|>&!?\n\té', '//', '- ', ': '), { maxLength: 6 })
  .map((parts) => parts.join(''));
const name = fc.stringMatching(/^[a-z]{1,4}$/);
const { object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.integer(),
    tricky,
    fc.constant(null),
    fc.array(tie('value'), { maxLength: 4 }),
    tie('object'),
  ),
  object: fc.dictionary(
    fc.oneof(
      name,
      tricky.map((text) => `k${text}`),
    ),
    tie('value'),
    { maxKeys: 5, noNullPrototype: true },
  ),
}));

/** JSON with white space, and optionally comments, at random between its tokens. */
function scatteredJson(value, random, withComments) {
  const gaps = [
    '',
    '',
    ' ',
    '\n',
    '\n\n  ',
    '\t',
    ...(withComments ? [' // a, [\n', '/* }, */', '\n// "\n'] : []),
  ];
  const tokens = JSON.stringify(value).match(/"(?:[^"\\]|\\.)*"|[^",:[\]{}]+|./g);
  return tokens.map((token) => token + gaps[random(gaps.length)]).join('');
}

function assertPlainKeysSorted(value, deep) {
  if (typeof value !== 'object' || value === null) return;
  const plain = Array.isArray(value) ? [] : Object.keys(value).filter((key) => /^[a-j]+$/.test(key));
  assert.deepEqual(plain, plain.toSorted());
  if (deep) for (const child of Object.values(value)) assertPlainKeysSorted(child, deep);
}

/** A single member is opened, which may sort an array, so each document gets two. */
const documents = object.map((value) => ({ zz: 0, ...value, aa: 1 }));

describe('sorted data parses to what it was', () => {
  it('JSON at any formatting', () => {
    const check = (value, seed, deep, withComments) => {
      const text = scatteredJson(value, seededRandom(seed), withComments);
      const sorted = sortWhole(text, { unit: 'auto', deep }, 'a.jsonc').text;
      const errors = [];
      const parsed = withComments ? parseJsonc(sorted, errors) : JSON.parse(sorted);
      assert.deepEqual([JSON.parse(JSON.stringify(parsed)), errors], [value, []]);
      assertPlainKeysSorted(parsed, deep);
      assert.deepEqual([...sorted.replace(/\s/g, '')].sort(), [...text.replace(/\s/g, '')].sort());
    };
    fc.assert(fc.property(documents, fc.nat(), fc.boolean(), fc.boolean(), check), SEEDED);
  });

  it('YAML in any style', () => {
    const styles = fc.record({
      indent: fc.constantFrom(2, 4),
      indentSeq: fc.boolean(),
      collectionStyle: fc.constantFrom('any', 'block', 'flow'),
      defaultStringType: fc.constantFrom(
        'PLAIN',
        'QUOTE_SINGLE',
        'QUOTE_DOUBLE',
        'BLOCK_LITERAL',
        'BLOCK_FOLDED',
      ),
      defaultKeyType: fc.constant('PLAIN'),
      lineWidth: fc.constantFrom(5, 80),
      minContentWidth: fc.constant(0),
      aliasDuplicateObjects: fc.constant(false),
    });
    const check = (value, style, deep) => {
      const text = YAML.stringify(value, style);
      const before = YAML.parseDocument(text);
      fc.pre(before.errors.length === 0);
      const parsed = YAML.parse(sortWhole(text, { unit: 'auto', deep }, 'a.yaml').text);
      assert.deepEqual(parsed, before.toJS());
      assertPlainKeysSorted(parsed, deep);
    };
    fc.assert(fc.property(documents, styles, fc.boolean(), check), SEEDED);
  });

  it('CSV with any delimiter, quoting and line end', () => {
    const rows = fc.array(fc.tuple(tricky, fc.integer({ min: -99, max: 99 }), tricky), {
      minLength: 2,
      maxLength: 20,
    });
    const check = (body, delimiter, quoteAll, lineEnd, ending) => {
      const cell = (value) =>
        quoteAll || /["\n,;\t|]/.test(value) ? `"${String(value).replaceAll('"', '""')}"` : value;
      const text =
        [['name', 'qty', 'note'], ...body].map((row) => row.map(cell).join(delimiter)).join(lineEnd) +
        (ending ? lineEnd : '');
      const [header, ...before] = parseCsv(text, { delimiter });
      const sorted = sortWhole(text, { by: [{ column: 'qty' }] }, 'a.csv').text;
      assert.deepEqual(parseCsv(sorted, { delimiter }), [header, ...before.toSorted((a, b) => a[1] - b[1])]);
      assert.equal(sorted.length, text.length);
    };
    fc.assert(
      fc.property(
        rows,
        fc.constantFrom(...',;\t|'),
        fc.boolean(),
        fc.constantFrom('\n', '\r\n'),
        fc.boolean(),
        check,
      ),
      SEEDED,
    );
  });
});
