import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { runCommand } from '../support/engine.mjs';

const run = (text, step) => runCommand({ command: 'transform', text, args: { steps: [step] } });

function assertEven(outcomes, draw) {
  const rounds = 3000;
  const seen = new Map();
  for (let seed = 0; seed < rounds; seed++) {
    const outcome = draw(seed);
    seen.set(outcome, (seen.get(outcome) ?? 0) + 1);
  }
  assert.equal(seen.size, outcomes);
  const expected = rounds / outcomes;
  const chiSquared = [...seen.values()].reduce((sum, times) => sum + (times - expected) ** 2 / expected, 0);
  // The 99.9th percentile for five degrees of freedom. The classic biased shuffle scores about 37 here.
  assert.ok(chiSquared < 20.5, `χ² = ${chiSquared}`);
}

describe('chance', () => {
  it('gives every order of a shuffle equally often', () =>
    assertEven(6, (seed) => run('a\nb\nc', { op: 'shuffle', seed })));

  it('gives every draw of distinct integers equally often', () => {
    assertEven(6, (seed) => run('«» «»', { op: 'random', kind: 'integer', below: 3, distinct: true, seed }));
  });

  it('draws distinct values from a huge range without listing it', () => {
    const values = run('«» '.repeat(500), { op: 'random', kind: 'integer', below: 2 ** 50, distinct: true })
      .trim()
      .split(' ');
    assert.equal(new Set(values).size, 500);
    assert.ok(values.every((value) => /^\d+$/.test(value) && value < 2 ** 50));
  });

  it('differs from run to run without a seed', () => {
    const text = [...Array(50).keys()].join('\n');
    assert.notEqual(run(text, { op: 'shuffle' }), run(text, { op: 'shuffle' }));
  });
});
