import fc from 'fast-check';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { sort } from '../../src/engine/sort-task.ts';
import { applyEdits, composeEdits, tightened } from '../../src/text/edits.ts';
import { sharedHead, sharedTail } from '../../src/text/shared-ends.ts';
import { SEEDED, seededRandom, shuffled, sortLines, sortWhole } from '../support/engine.mjs';

const editsFor = (text, spec = {}, fileName = 'a.txt') =>
  sort({ source: { text, fileName }, selections: [], spec }).edits;
const snippet = fc
  .array(fc.constantFrom('a', 'b', '\n', '\r\n', '😀', '😁'), { maxLength: 8 })
  .map((parts) => parts.join(''));

describe('the edits of a long list in which little moves', () => {
  it('give the sorted text, and rewrite only the lines that move', () => {
    const random = seededRandom(7);
    for (let round = 0; round < 30; round++) {
      const sorted = Array.from({ length: 2500 }, (_, line) => `line ${10_000 + line}`);
      const lines = [...sorted];
      const anywhere = () => [0, lines.length - 1, random(lines.length)][Math.min(random(6), 2)];
      const moves = 1 + random(5);
      for (let move = 0; move < moves; move++) {
        const [line] = lines.splice(anywhere(), 1);
        lines.splice(anywhere() + random(2), 0, line);
      }
      if (round % 3 === 0) lines.push(lines[anywhere()]);
      const gap = round % 2 ? '\r\n' : '\n';
      const edits = editsFor(lines.join(gap), { unique: true });
      assert.equal(applyEdits(lines.join(gap), edits), sorted.join(gap));
      assert.ok(edits.reduce((sum, { start, end }) => sum + end - start, 0) <= 12 * (moves + 1));
    }
  });
});

describe('the ends that two texts share', () => {
  it('are found to the character, however long they are', () => {
    const lengths = [0, 1, 63, 64, 65, 4095, 4096, 9000];
    for (const head of lengths)
      for (const tail of lengths) {
        const [a, b] = ['x', 'yy'].map((middle) => 'a'.repeat(head) + middle + 'b'.repeat(tail));
        assert.deepEqual([sharedHead(a, b), sharedTail(a, b, head)], [head, tail]);
      }
  });

  it('do not overlap', () => {
    const [a, b] = ['a'.repeat(100), 'a'.repeat(130)];
    assert.deepEqual([sharedHead(a, b), sharedTail(a, b, 100), sharedTail(a, b, 30)], [100, 0, 70]);
  });
});

function randomEdits(text, random) {
  const cuts = Array.from({ length: 2 * random(4) }, () => random(text.length + 1)).sort((a, b) => a - b);
  return cuts.flatMap((start, i) =>
    i % 2 ? [] : [{ start, end: cuts[i + 1], text: 'XYZ'.slice(random(4)) }],
  );
}

describe('the smallest edit', () => {
  it('moves only the lines that are out of place', () => {
    assert.deepEqual(editsFor('a\nb\nd\ne\nc\n'), [
      { start: 4, end: 4, text: 'c\n' },
      { start: 7, end: 9, text: '' },
    ]);
  });

  it('touches no more than the added lines in a long list', () => {
    const random = seededRandom(6);
    const lines = Array.from({ length: 20_000 }, (_, i) => String(100_000 + 2 * i));
    for (let added = 0; added < 20; added++)
      lines.splice(random(lines.length), 0, String(100_001 + 2 * random(20_000)));
    const edits = editsFor(lines.join('\n'));
    assert.equal(applyEdits(lines.join('\n'), edits), lines.toSorted().join('\n'));
    assert.ok(edits.reduce((sum, { start, end, text }) => sum + end - start + text.length, 0) <= 2 * 20 * 7);
  });

  it('leaves the lines of a block alone when only its comma changes', () => {
    const text = '{\n"b": 1,\n"c": [\n1\n],\n"a": 2\n}';
    const edits = editsFor(text, { unit: 'auto' }, 'a.json');
    assert.ok(
      edits.every(({ start, end }) => end <= text.indexOf('"b"') || start >= text.indexOf(']')),
      JSON.stringify(edits),
    );
  });

  it('is one replacement for shuffled lines', () => {
    assert.equal(editsFor(shuffled([...Array(5000).keys()], seededRandom(7)).join('\n')).length, 1);
  });

  it('gives the same text as replacing everything', () => {
    const specs = fc.record({
      unique: fc.boolean(),
      blankLines: fc.constantFrom('keep', 'remove', 'sections'),
      unit: fc.constantFrom('line', 'paragraph', 'block'),
    });
    const check = (parts, spec) => {
      const text = `b\n\na\n${parts.join('\n')}`;
      assert.equal(applyEdits(text, editsFor(text, spec)), sortWhole(text, spec).text);
    };
    fc.assert(fc.property(fc.array(snippet), specs, check), SEEDED);
  });

  it('never splits a line break or a surrogate pair', () => {
    const check = (before, after) => {
      const edits = tightened(before, { start: 0, end: before.length, text: after });
      assert.equal(applyEdits(before, edits), after);
      for (const at of edits.flatMap(({ start, end }) => [start, end]))
        assert.doesNotMatch(before.slice(0, at), /[\r\ud83d]$/);
    };
    fc.assert(fc.property(snippet, snippet, check), SEEDED);
  });

  it('composes', () => {
    const check = (text, seed) => {
      const random = seededRandom(seed);
      const first = randomEdits(text, random);
      const second = randomEdits(applyEdits(text, first), random);
      const result = applyEdits(applyEdits(text, first), second);
      assert.equal(applyEdits(text, composeEdits(first, second, result)), result);
    };
    fc.assert(fc.property(snippet, fc.nat(), check), SEEDED);
  });
});

describe('large input', () => {
  const random = seededRandom(8);
  for (const [name, alphabet, lineBreak] of [
    ['ASCII', 'abc/', '\n'],
    ['a small alphabet with CRLF', ['ж', 'é', '\ufeffa', '😀', '～'], '\r\n'],
    ['a large alphabet', Array.from({ length: 400 }, (_, i) => String.fromCharCode(0x4e00 + i)), '\n'],
    ['half surrogate pairs', ['a', '\ud800a', 'b'], '\n'],
  ]) {
    it(`sorts ${name} with long shared starts, twice alike`, () => {
      const lines = Array.from(
        { length: 5000 },
        () =>
          `a/very/long/shared/start/${Array.from({ length: random(9) }, () => alphabet[random(alphabet.length)]).join('')}`,
      );
      const wanted = lines.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))).join(lineBreak);
      const spec = { by: [{ as: 'text' }] };
      assert.ok(sortWhole(lines.join(lineBreak), spec).text === wanted);
      assert.equal(sortWhole(wanted, spec).stats.comparisons, 4999);
    });
  }

  it('takes a million equal lines in one pass', () => {
    const { stats } = sortWhole('same\n'.repeat(1_000_000), {});
    assert.deepEqual([stats.items, stats.comparisons, stats.swaps], [1_000_000, 999_999, 0]);
  });

  for (const as of [
    'auto',
    'text',
    'natural',
    'locale',
    'number',
    'length',
    'version',
    'date',
    'month',
    'size',
    'duration',
    'ip',
    'hex',
  ]) {
    it(`reads lines of 5 MB as ${as}`, () => {
      const lines = ['7'.repeat(5e6), 'é1.'.repeat(1.7e6), 'a'.repeat(5e6), '1:'.repeat(2.5e6)];
      assert.ok(
        sortLines(lines, { by: [{ as }] })
          .sort()
          .join() === lines.toSorted().join(),
      );
    });
  }

  it('sorts a list on one line of 5 MB', () => {
    const numbers = Array.from({ length: 700_000 }, () => random(1e6));
    assert.ok(
      sortWhole(JSON.stringify(numbers), { unit: 'auto' }, 'a.json').text ===
        JSON.stringify(numbers.sort((a, b) => a - b)),
    );
  });
});
