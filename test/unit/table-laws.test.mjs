import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { STEP_TYPES } from '../../src/transform/pipeline.ts';
import { runCommand, SEEDED, seededRandom } from '../support/engine.mjs';
import { FORMATS, randomChain, randomTable, STEPS } from '../support/table-model.mjs';

const takesTable = ({ on, fields }) => on === 'items' || on === 'table' || 'column' in fields;
const OPS = Object.keys(STEP_TYPES).filter((op) => takesTable(STEP_TYPES[op]));
const CHAINS_PER_STEP = Math.ceil(SEEDED.numRuns / 25);

/** What a chain makes of a table in some format, as data. An answer stands alone, or in the brackets of its list. */
function outcomeOf(table, format, { line, result }) {
  const text = runCommand({
    command: 'typedTransform',
    args: line,
    file: `a.${format}`,
    text: FORMATS[format].write(table),
  });
  const answer = /^[\s[]*(-?[\d.]+)[\s\]]*$/.exec(text)?.[1];
  if (result.answer !== undefined) return answer === undefined ? text : String(Number(answer));
  const grid = FORMATS[result.format ?? format].read(text);
  return grid.length > 1 ? grid : [];
}

const modelOf = ({ answer, columns, rows }) =>
  answer ?? (rows.length > 0 ? [columns.map(({ name }) => name), ...rows] : []);

describe('a chain on a table', () => {
  it('has a model of every step that takes one', () =>
    assert.deepEqual(Object.keys(STEPS).sort(), OPS.toSorted()));

  for (const [index, op] of Object.keys(STEPS).entries()) {
    const random = seededRandom(SEEDED.seed + index);
    const chains = Array.from({ length: 20 * CHAINS_PER_STEP }, () => {
      const table = randomTable(random);
      return [table, randomChain(random, table, op)];
    })
      .filter(([, { ops }]) => ops.has(op))
      .slice(0, CHAINS_PER_STEP);
    const about = (table, format, { line }) => `${line}\n${FORMATS[format].write(table)}`;

    it(`gives what the same steps give on arrays of strings: ${op}`, () => {
      assert.equal(chains.length, CHAINS_PER_STEP);
      for (const [table, chain] of chains)
        assert.deepEqual(outcomeOf(table, 'csv', chain), modelOf(chain.result), about(table, 'csv', chain));
    });

    it(`gives the same data in every format: ${op}`, () => {
      for (const [table, chain] of chains) {
        const [first, ...others] = Object.keys(FORMATS);
        const wanted = outcomeOf(table, first, chain);
        for (const format of others)
          assert.deepEqual(outcomeOf(table, format, chain), wanted, about(table, format, chain));
      }
    });
  }
});
