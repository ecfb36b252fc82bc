import fc from 'fast-check';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import * as toml from 'smol-toml';
import * as yaml from 'yaml';
import { cut } from '../../src/choose/choose.ts';
import { LARGE_JSON } from '../../src/read/lists/tape-list.ts';
import { tapeOf } from '../../src/syntax/tape.ts';
import { runCommand, SEEDED, sortWhole } from '../support/engine.mjs';

const PADDING = ' '.repeat(LARGE_JSON);
const word = fc.string({ unit: fc.constantFrom(...'abAB é"\\\',:#{1'), maxLength: 5 });
const record = fc
  .tuple(
    fc.record(
      {
        id: fc.integer({ min: -50, max: 50 }),
        name: word,
        owner: fc.record({ id: fc.nat(9) }),
        tags: fc.array(word, { maxLength: 2 }),
      },
      { requiredKeys: ['tags'], noNullPrototype: true },
    ),
    fc.boolean(),
  )
  .map(([fields, isBackwards]) =>
    isBackwards ? Object.fromEntries(Object.entries(fields).reverse()) : fields,
  );

const FORMATS = {
  'a.json': [(list) => JSON.stringify({ list }, null, 2), (text) => JSON.parse(text).list],
  'large.json': [(list) => JSON.stringify(list) + PADDING, JSON.parse],
  'a.jsonl': [
    (list) => list.map((each) => JSON.stringify(each)).join('\n'),
    (text) => text.split('\n').map((line) => JSON.parse(line)),
  ],
  'a.yaml': [(list) => yaml.stringify({ list }), (text) => yaml.parse(text).list],
  'a.toml': [(list) => toml.stringify({ list }), (text) => toml.parse(text).list],
};
const KEYS = [
  [{ column: 'id' }, (each) => each.id],
  [{ column: 'owner.id' }, (each) => each.owner?.id],
  [{ column: 'name', as: 'text' }, (each) => each.name],
];

describe('records sorted by a property', () => {
  for (const [file, [write, parse]] of Object.entries(FORMATS)) {
    it(`parse to the sorted data in ${file}`, () => {
      const sortsAsData = (list, [key, valueOf]) => {
        const filled = list.filter((each) => valueOf(each) !== undefined);
        fc.pre(filled.length > 0);
        filled.sort((a, b) => Number(valueOf(a) > valueOf(b)) - Number(valueOf(a) < valueOf(b)));
        const want = [...filled, ...list.filter((each) => valueOf(each) === undefined)];
        const plain = (data) => JSON.parse(JSON.stringify(data));
        assert.deepEqual(plain(parse(sortWhole(write(list), { by: [key] }, file).text)), plain(want));
      };
      fc.assert(
        fc.property(fc.array(record, { minLength: 2, maxLength: 6 }), fc.constantFrom(...KEYS), sortsAsData),
        SEEDED,
      );
    });
  }
});

describe('large JSON', () => {
  const name = fc.constantFrom(
    'a',
    'A',
    'b',
    'ab',
    'a-b',
    'a b',
    'é',
    'e',
    'x1',
    'x01',
    'x10',
    '-3',
    '-20',
    '1.5',
    'May',
    'Jan',
    'Feb',
    '',
    'æ',
    'ae',
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(fc.integer({ min: -20, max: 20 }), word, fc.constant(null)),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(name, tie('value'), { maxKeys: 5 }),
    ),
  }));
  const json = fc
    .tuple(
      value.filter((each) => each && typeof each === 'object'),
      fc.constantFrom(0, 2),
    )
    .map(([data, indent]) => JSON.stringify(data, null, indent));
  const key = fc.record(
    {
      as: fc.constantFrom('natural', 'text', 'locale'),
      part: fc.constant('name'),
      reverse: fc.boolean(),
      ignoreCase: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const spec = fc.record({
    deep: fc.constant(true),
    unit: fc.constantFrom('auto', 'block'),
    arrays: fc.boolean(),
    by: fc.tuple(key),
  });

  it('sorts deep as a small document does', () => {
    const agrees = (text, order) => {
      assert.ok(cut({ text: text + PADDING, fileName: 'a.json' }, [], order)[0].tape);
      assert.equal(
        sortWhole(text + PADDING, order, 'a.json').text.trimEnd(),
        sortWhole(`${text}\n`, order, 'a.json').text.trimEnd(),
      );
    };
    fc.assert(fc.property(json, spec, agrees), { ...SEEDED, numRuns: 3 * SEEDED.numRuns });
  });

  it('is left to the token reader if a bracket, comma or colon is missing', () => {
    const isRefused = (text, pick) => {
      const signs = [...text.matchAll(/"(?:[^"\\]|\\.)*"|([[\]{}:]|,(?=\s*"))/g)].filter((found) => found[1]);
      const { index } = signs[pick % signs.length];
      assert.ok(tapeOf({ text }));
      assert.equal(tapeOf({ text: text.slice(0, index) + text.slice(index + 1) }), undefined);
    };
    fc.assert(fc.property(json, fc.nat(), isRefused), SEEDED);
  });

  it('sorts objects with the same names once', () => {
    const comparisons = (count) =>
      sortWhole(
        JSON.stringify({ list: Array(count).fill({ c: 1, a: 2, d: 3, b: 4 }) }),
        { deep: true },
        'a.json',
      ).stats.comparisons;
    assert.ok(comparisons(5000) > 0);
    assert.equal(comparisons(50_000), comparisons(5000));
  });

  it('filters records, and refuses a step that breaks it', () => {
    const text = `[{"n": 1}, {"n": 0}, {"n": 2}, {"n": 0}]${PADDING}`;
    const filter = { op: 'filter', where: { min: 1, of: { column: 'n' } } };
    const run = (...steps) => runCommand({ command: 'transform', file: 'a.json', text, args: { steps } });
    assert.equal(run(filter, { op: 'reverse' }).trimEnd(), '[{"n": 2}, {"n": 1}]');
    assert.throws(() => run(filter, { op: 'affix', prefix: '{' }), /would not be valid JSON/);
  });
});
