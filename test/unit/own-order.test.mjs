import fc from 'fast-check';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { sort } from '../../src/engine/sort-task.ts';
import { descentsIn } from '../../src/infer/descents.ts';
import { ownOrderOf } from '../../src/infer/own-order.ts';
import { cutLines } from '../../src/read/lines/cut-lines.ts';
import { applyEdits } from '../../src/text/edits.ts';
import { wholeText } from '../../src/text/ranges.ts';
import { keptListsIn } from '../corpus/kept-lists.mjs';
import { SEEDED, seededRandom, shuffled, sortLines } from '../support/engine.mjs';

const nameFrom = (random) =>
  'abcABC'[random(6)] + Array.from({ length: 2 + random(5) }, () => 'abcABC_019'[random(10)]).join('');
const namesFrom = (random, count) => [...new Set(Array.from({ length: count }, () => nameFrom(random)))];
const orderIn = (lines, infer) => {
  const text = lines.join('\n');
  return ownOrderOf(cutLines(text, wholeText(text)), { text }, { infer });
};

const WAYS = [
  { as: 'natural' },
  { as: 'text' },
  { as: 'text', ignoreCase: true },
  { as: 'lowercase' },
  { as: 'locale' },
  { as: 'alphanumeric' },
];
const FILES = {
  'a.txt': (body) => body(''),
  'a.yaml': (body) => body('- '),
  'a.js': (body) => `x = {\n${body('  ', ': 1,')}};\n`,
  'a.py': (body) => body('from pot import '),
  'a.rs': (body) => `use pot::{\n    // Native\n${body('    ', ',')}};\n`,
  'a.ts': (body) => `x = [\n  // See the plan\n${body("  '", "',")}];\n`,
  'a.ini': (body) => `[pot]\nnames =\n${body('    ')}age = 1\n`,
};

/** Groups that are each kept in one order, or in none, with a few strays. */
function documentFrom(random, fileName) {
  const way = WAYS[random(WAYS.length + 1)];
  const groups = Array.from({ length: 1 + random(3) }, () => {
    const names = namesFrom(random, 2 + random(random(20) ? 14 : 400));
    const group = way ? sortLines(names, { by: [way] }) : names;
    for (let strays = random(3); strays > 0; strays--)
      group.splice(random(group.length), 0, ...group.splice(random(group.length), 1));
    return group;
  });
  const body = (before, after = '') =>
    groups.map((group) => group.map((name) => `${before}${name}${after}\n`).join('')).join('\n');
  const text = FILES[fileName](body);
  const group = groups[random(groups.length)];
  return { text, cursor: text.indexOf(group[random(group.length)]) };
}

describe("a list's own order", () => {
  for (const fileName of Object.keys(FILES)) {
    it(`is not changed by a second press in ${fileName}`, () => {
      let changes = 0;
      const press = ({ text, selections }) => {
        const outcome = sort({
          source: { text, fileName },
          selections,
          spec: { unit: 'auto', infer: 'collation' },
        });
        return { text: applyEdits(text, outcome.edits), selections: outcome.selections };
      };
      const settles = (seed, isSelected) => {
        const { text, cursor } = documentFrom(seededRandom(seed), fileName);
        const first = press({
          text,
          selections: [isSelected ? wholeText(text) : { start: cursor, end: cursor }],
        });
        changes += Number(first.text !== text);
        assert.equal(press(first).text, first.text);
      };
      fc.assert(fc.property(fc.noShrink(fc.nat()), fc.boolean(), settles), SEEDED);
      assert.ok(changes > SEEDED.numRuns / 4);
    });
  }

  for (const infer of ['collation', 'order']) {
    it(`is shown by under 1% of shuffled lists of any length, when the ${infer} is inferred`, () => {
      const random = seededRandom(SEEDED.seed);
      for (const count of [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 30, 300]) {
        const tries = count < 6 || count > 16 ? 100 : 800;
        const shown = Array.from({ length: tries }, () => shuffled(namesFrom(random, count), random)).filter(
          (lines) => orderIn(lines, infer).isShown,
        );
        assert.ok(shown.length < tries / 100, `${shown.length} of ${tries} lists of ${count}`);
      }
    });
  }

  it('is scored again only where another order might fit', () => {
    const descentsOf = (...lines) => {
      const text = lines.join('\n');
      const order = Uint32Array.from(sortLines(lines, { by: [{ as: 'natural' }] }), (line) =>
        lines.indexOf(line),
      );
      return descentsIn(cutLines(text, wholeText(text)), order, 'collation');
    };
    assert.deepEqual([descentsOf('ash', 'oak', 'elm'), descentsOf('ash', 'Oak', 'elm')], [[], [1]]);
  });

  it('is scored on a sample that does not grow with the list', () => {
    const [some, many] = [1000, 20_000].map((count) =>
      orderIn(namesFrom(seededRandom(1), count).sort(), 'collation'),
    );
    assert.deepEqual([some.by, many.by], [[{ as: 'text' }], [{ as: 'text' }]]);
    assert.equal(many.scoredOn.length, some.scoredOn.length);
  });
});

describe('natural order outside Latin', () => {
  // prettier-ignore
  const WORDS = {
    Russian: 'иней йод игла ёж ель еда жук яма юла щука',
    Ukrainian: 'єнот ера жито ігри їжак икра йод ґанок гора дім',
    Greek: 'άλφα αλάτι βήτα ήλιος ζώο ωμέγα όρος σοφός ψάρι',
    Armenian: 'արև բառ գիրք ջուր օր ֆիլմ լույս',
    Georgian: 'ანი ბანი წყალი მზე ჰაერი დედა',
    Hebrew: 'אבן מלך מלכה שלום שלג תמר ים ימין',
    Arabic: 'أمل إبرة باب آمن مدرسة مدرس ياسمين ورد',
    Devanagari: 'आम अनार कमल क़लम किताब हाथ ऋषि ईख',
    Thai: 'เกม กา ไก่ ขา แมว มด โต๊ะ ตา',
    Kana: 'あめ アイス かさ カキ がく さくら サル ん',
    Hangul: '가방 나무 각도 하늘 까치 다리',
  };
  for (const [script, list] of Object.entries(WORDS)) {
    it(`is the collator's root order for ${script}`, () => {
      const words = list.split(' ');
      assert.deepEqual(
        sortLines(words, { by: [{ as: 'natural' }] }),
        words.toSorted(new Intl.Collator('en').compare),
      );
    });
  }

  it('reads full-width digits as numbers', () => {
    assert.deepEqual(sortLines(['第１０', '第9', '第２'], { by: [{ as: 'natural' }] }), [
      '第２',
      '第9',
      '第１０',
    ]);
  });
});

describe('the lists that the corpus takes for sorted', () => {
  const members = (names) => names.map((name) => `  ${name}: [\n    1,\n  ],\n`);
  const listsOf = (items) => keptListsIn(`x = {\n${items.join('')}};\n`);

  it('have eight items or more, in order, each with its deeper lines', () => {
    assert.deepEqual(listsOf(members([...'abcdefgh'])), [
      { start: 6, indent: 2, items: members([...'abcdefgh']) },
    ]);
    assert.deepEqual([listsOf(members([...'abcdefg'])), listsOf(members([...'abcdefhg']))], [[], []]);
  });

  it('are not those that only their numbers put in order', () => {
    const bullets = (markerOf) => [...'abcdefgh'].map((name, at) => `${markerOf(at)} ${name}\n`).join('');
    assert.deepEqual(
      [() => '-', (at) => `${at + 1}.`].map((markerOf) => keptListsIn(bullets(markerOf)).length),
      [1, 0],
    );
  });
});
