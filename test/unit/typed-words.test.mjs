import fc from 'fast-check';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { TYPE_NAMES } from '../../src/order/types/index.ts';
import { completionsOf } from '../../src/typed/complete.ts';
import { correctionsOf, otherReadingsOf } from '../../src/typed/correct.ts';
import { GRAMMAR, ORDER_PARTS } from '../../src/typed/grammar.ts';
import { nearestTo } from '../../src/typed/nearest.ts';
import { attempt, readLine } from '../../src/typed/read.ts';
import { runCommand, SEEDED } from '../support/engine.mjs';
import { argsOf, opened } from '../support/typed.mjs';

const TABLES = Object.entries(GRAMMAR).filter(([, words]) => Array.isArray(words));

describe('the table of words', () => {
  for (const [part, words] of TABLES) {
    for (const word of words.filter(({ example }) => example)) {
      const [args, text, want, file = 'a.txt'] = word.example;
      it(`does what the example says: ${args}`, () => {
        const { builds } = word;
        let isUsed = false;
        word.builds = (...all) => ((isUsed = true), builds(...all));
        try {
          const command = ORDER_PARTS.includes(part) ? 'typedSort' : 'typedTransform';
          assert.equal(runCommand({ command, args, text, file }), want);
        } finally {
          word.builds = builds;
        }
        assert.ok(isUsed, 'The example is not one of this word.');
      });
    }
  }

  it('names only parts that the grammar has', () => {
    const slots = TABLES.flatMap(([, words]) =>
      words.flatMap(({ says }) => says.match(/(?<=<)[a-z]+(?=\d?>)/gi) ?? []),
    );
    assert.deepEqual(
      slots.filter((slot) => !(slot in GRAMMAR)),
      [],
    );
  });

  it('has every type of key', () => {
    for (const as of TYPE_NAMES) assert.deepEqual(argsOf(as, { columns: [] }), { by: [{ as }] });
  });
});

function succeeds(work) {
  try {
    return !!work();
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    return false;
  }
}

describe('any line of its words', () => {
  it('is read or refused with a message, and has suggestions that can be shown', () => {
    const known = {
      columns: [{ reference: 1, name: 'qty', values: ['a', 'b'] }],
      names: ['id'],
      text: 'a b id=1',
    };
    const spelled = TABLES.flatMap(([, words]) =>
      words.flatMap(({ example }) => example?.[0].split(' ') ?? []),
    );
    const word = fc.constantFrom(...spelled, ',', '"', '0', '99999999999', 'qty', 'id', '(', '/', '\\');
    const numRuns = Math.ceil(SEEDED.numRuns / 4);
    let understood = 0;
    fc.assert(
      fc.property(fc.array(word, { minLength: 1, maxLength: 4 }), (words) => {
        const text = words.join(' ');
        for (const args of [{}, { steps: [] }]) {
          const isRead = succeeds(() => argsOf(text, known, args));
          understood += Number(isRead);
          const read = readLine(text, { args, known });
          const suggesters = [completionsOf, isRead ? otherReadingsOf : correctionsOf, nearestTo];
          for (const { label } of suggesters.flatMap((suggest) => suggest(read))) assert.ok(label);
        }
      }),
      { ...SEEDED, numRuns },
    );
    assert.ok(understood > numRuns / 10);
  });
});

const FILES = {
  'a.csv': 'city,qty,"net, total",state\nOslo,5,1,open\nBern,20,2,closed\n',
  'a.json': '{\n"title": 1,\n"id": 2\n}',
  'b.csv': 'task,priority\nDig,High\nSow,Low\nCut,Medium\n',
  'a.txt': 'oak\nelm\n',
  'b.txt': 'oak/elm\nthe first 2\n',
};

function linesOf(suggest, command, fileName, text) {
  const start = opened(command, { fileName, text: FILES[fileName] });
  return suggest(readLine(text, start)).map(({ line }) => line.trimEnd());
}

describe('what is offered while a line is typed', () => {
  // prettier-ignore
  for (const [command, file, text, ...wanted] of [
    ['typedSort', 'a.csv', 'q', 'qty'],
    ['typedSort', 'a.csv', 'city, ', 'city, qty', 'city, "net, total"', 'city, newest first'],
    ['typedSort', 'a.csv', 'state', 'state open', 'state desc', 'state length'],
    ['typedSort', 'a.json', 'ti', 'title'],
    ['typedSort', 'a.json', 'id', 'id first', 'id last'],
    ['typedTransform', 'a.txt', 'tr', 'trim', 'transpose'],
    ['typedTransform', 'a.txt', 'trim', 'trim start', 'trim end'],
    ['typedTransform', 'a.txt', 'trim, rem', 'trim, remove duplicates'],
    ['typedTransform', 'a.txt', 'join with', 'join with comma', 'join with new line'],
    ['typedTransform', 'a.txt', 'number ', 'number from', 'number width', 'number roman'],
    ['typedTransform', 'a.csv', 'keep ', 'keep qty', 'keep starting with', 'keep duplicates'],
    ['typedTransform', 'a.csv', 'keep qty ', 'keep qty >', 'keep qty between'],
  ]) {
    it(`completes "${text}" in ${file}`, () => {
      const lines = linesOf(completionsOf, command, file, text);
      assert.deepEqual(wanted.filter((line) => !lines.includes(line)), []);
    });
  }

  it('offers no word that leads nowhere', () => {
    for (const [command, text] of [
      ['typedSort', 'city, '],
      ['typedTransform', 'trim, '],
      ['typedTransform', 'delete '],
    ]) {
      const read = readLine(text, opened(command, { fileName: 'a.csv', text: FILES['a.csv'] }));
      const { subject, known } = read;
      const offered = completionsOf(read);
      assert.ok(offered.length > 40);
      for (const { line, hint } of offered) {
        assert.equal(attempt(subject, line, known).line.trail.furthest, line.length, line);
        assert.ok(hint, line);
      }
    }
  });

  // prettier-ignore
  for (const [command, file, text, ...wanted] of [
    ['typedSort', 'a.csv', 'ctiy, qyt desc', 'city, qty desc'],
    ['typedSort', 'a.txt', 'lenght', 'length'],
    ['typedSort', 'a.txt', 'frobnicate'],
    ['typedTransform', 'a.txt', 'trim, uper', 'trim, upper'],
    ['typedTransform', 'a.txt', 'trim unique', 'trim, unique'],
    ['typedTransform', 'a.txt', 'summ', 'sum'],
    ['typedTransform', 'a.txt', 'alphabetical', 'sort alphabetical'],
    ['typedTransform', 'a.txt', 'keep not found'],
    ['typedTransform', 'a.txt', 'trim lnies'],
    ['typedTransform', 'a.txt', 'kep oak', 'keep oak'],
    ['typedTransform', 'a.txt', 'kep yew'],
    ['typedTransform', 'a.txt', 'reverse the text'],
    ['typedTransform', 'a.txt', 'join pairs of lines side-by-side'],
    ['typedTransform', 'a.txt', 'replace 0 with incremental number from 1'],
    ['typedTransform', 'a.txt', 'prefix not for sale', 'prefix "not for sale"'],
    ['typedTransform', 'b.txt', 'keep all after the last /'],
    ['typedSort', 'b.txt', 'after the last /'],
    ['typedTransform', 'a.csv', 'keep qyt > 10', 'keep qty > 10'],
    ['typedTransform', 'a.txt', 'frobnicate'],
  ]) {
    it(`corrects "${text}"`, () => assert.deepEqual(linesOf(correctionsOf, command, file, text), wanted));
  }

  for (const [command, text, example] of [
    ['typedTransform', 'trim, add square brackets around selection', /^trim, (surround|add)/],
    ['typedTransform', 'join pairs of lines side-by-side', /^join/],
    ['typedSort', 'words backwards somehow', /word/],
  ])
    it(`shows similar examples for "${text}"`, () =>
      assert.match(linesOf(nearestTo, command, 'a.txt', text)[0], example));

  it('offers to rank a column of priorities', () =>
    assert.deepEqual(linesOf(otherReadingsOf, 'typedSort', 'b.csv', 'priority'), ['priority by importance']));

  for (const [text, ...wanted] of [
    ['keep first 2', 'keep "first 2"'],
    ['join with space', 'join with "space"'],
    ['remove oak', 'remove oak from each line'],
    ['delete duplicats', 'delete duplicates', 'delete duplicats from each line'],
    ['keep oak'],
  ]) {
    it(`offers other readings of "${text}"`, () =>
      assert.deepEqual(linesOf(otherReadingsOf, 'typedTransform', 'b.txt', text), wanted));
  }
});
