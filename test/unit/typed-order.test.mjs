import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { argsOf } from '../support/typed.mjs';

const columns = ['id', 'City', 'amount', 'amount due', 'date', 'Unit, net'].map((name, index) => ({
  name,
  reference: index + 1,
}));

describe('a typed order', () => {
  // prettier-ignore
  for (const [text, ...by] of [
    ['city, amount desc', { column: 2 }, { column: 3, reverse: true }],
    ['City, then amount, descending', { column: 2 }, { column: 3, reverse: true }],
    ['2 numeric reversed', { column: 2, as: 'number', reverse: true }],
    ['column 2, number, reversed', { column: 2, as: 'number', reverse: true }],
    ['length, ignore case', { as: 'length' }, { ignoreCase: true }],
    ['text, ignore case', { as: 'text', ignoreCase: true }],
    ['ci amount d', { column: 2 }, { column: 4 }],
    ['id date, date', { column: 1, as: 'date' }, { column: 5 }],
    ['"unit, net" num, -1,', { column: 6, as: 'number' }, { column: -1 }],
  ]) {
    it(`reads ${text}`, () => assert.deepEqual(argsOf(text, { columns }), { by }));
  }

  it('takes properties, parts and options', () => {
    const known = { columns: [{ name: 'owner.age', reference: 'owner.age' }], names: [] };
    assert.deepEqual(argsOf('own, value unique', known), {
      by: [{ column: 'owner.age' }, { part: 'value' }],
      unique: true,
    });
  });

  it('goes on with the last key of what is chosen already', () => {
    const before = { by: [{ column: 2 }, { column: 3, as: 'number' }] };
    assert.deepEqual(argsOf('desc, id', { columns }, before).by, [
      { column: 2 },
      { column: 3, as: 'number', reverse: true },
      { column: 1 },
    ]);
  });

  it('points out a word that it does not know, or that fits two columns', () => {
    assert.throws(() => argsOf('city, amuont desc', { columns }), /"amuont" is not understood/);
    assert.throws(() => argsOf('am', { columns }), /"am" could be "amount" or "amount due"/);
    assert.throws(() => argsOf('shuffle', { columns }), /Run Transform…/);
  });
});
