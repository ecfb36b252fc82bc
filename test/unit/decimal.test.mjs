import Big from 'big.js';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { calculator } from '../../src/transform/decimal.ts';
import { SEEDED } from '../support/engine.mjs';

describe('arithmetic', () => {
  it('is exact on either side of the limit of its fast path', () => {
    const decimal = fc.stringMatching(/^-?\d{1,8}(\.\d{1,6})?$/);
    const check = (written, value) => {
      assert.ok(new Big(calculator('add', Number(value))(written)).eq(new Big(written).plus(value)));
      assert.ok(new Big(calculator('multiply', Number(value))(written)).eq(new Big(written).times(value)));
    };
    fc.assert(fc.property(decimal, decimal, check), { ...SEEDED, numRuns: 10 * SEEDED.numRuns });
  });
});
