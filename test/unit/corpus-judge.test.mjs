import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { reading, verdictOn } from '../corpus/judge.mjs';

// prettier-ignore
const VERDICTS = [
  ['javascript', 'x = { b, a };', 'x = { a, b };', 'sound'],
  ['javascript', 'b();\na();', 'a();\nb();', 'sequence'],
  ['javascript', 'x = { b: 1, a: 2 };', 'x = { a: 1, b: 2 };', 'changed'],
  ['javascript', 'x = { b, a };', 'x = { a b, };', 'broken'],
  ['lua', 'f(b, a)', 'f(a, b)', 'sequence'],
  ['lua', 't = { b, a }', 't = { a b, }', 'broken'],
  ['yaml', 'b:\n  c: 1\na: 2', 'a: 2\nb:\nc: 1', 'changed'],
  ['css', 'b { top: 0 }\na { top: 1 }', 'a { top: 1 }\nb { top: 0 }', 'changed'],
];

describe('the judge of the corpus', () => {
  for (const [kind, before, after, verdict] of VERDICTS) {
    it(`finds ${JSON.stringify(after)} ${verdict}`, async () =>
      assert.equal(await verdictOn(await reading(kind, before), after), verdict));
  }
});
