import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { differenceOf } from '../compare/difference.mjs';
import { pressesIn } from '../compare/presses.mjs';

const wrote = (text, summary = 'Sorted', cursor = 0) => ({
  type: 'result',
  result: { edits: [{ start: 0, end: 2, text }], summary, selections: [{ start: cursor, end: cursor }] },
});

describe('comparing two engines', () => {
  for (const [reply, kind] of [
    [wrote('ab'), undefined],
    [wrote('ba'), 'changed, now unchanged'],
    [wrote('aB'), 'other text'],
    [wrote('ab', 'Moved'), 'other message'],
    [wrote('ab', 'Sorted', 1), 'other selections'],
    [{ type: 'refusal', message: 'No' }, 'changed, now refused'],
    [{ type: 'failure', message: 'TypeError' }, 'changed, now failed'],
  ])
    it(`finds ${kind ?? 'nothing'}`, () => assert.equal(differenceOf('ba', wrote('ab'), reply)?.kind, kind));

  it('gives the same presses for the same seed only', () => {
    const presses = (seed) => pressesIn('a:\n  - [b, c]\n  - d: 1\ne: {f: 2}\n', { seed, rounds: 2 });
    assert.deepEqual(presses(1), presses(1));
    assert.notDeepEqual(presses(1), presses(2));
  });
});
