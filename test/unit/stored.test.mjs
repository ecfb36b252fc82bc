import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { Recent } from '../../src/editor/recent.ts';
import { validateSortSpec } from '../../src/order/validate.ts';

/** What version 0.1 wrote, with one entry from a later version. It must stay readable as it stands here. */
const FORMAT_1 =
  '{"version":1,"entries":[{"unit":"auto","by":[{"column":2,"as":"number","reverse":true}]},{"by":[{"as":"later"}]}]}';

describe('recent chains', () => {
  it('reads format 1, and keeps what it does not understand', async () => {
    let stored = JSON.parse(FORMAT_1);
    const recent = new Recent(
      { get: () => stored, update: (_, value) => (stored = value) },
      'recentSorts',
      validateSortSpec,
    );
    assert.deepEqual(recent.list(), [{ unit: 'auto', by: [{ column: 2, as: 'number', reverse: true }] }]);
    await recent.add({ unique: true });
    await recent.add({ unique: true });
    assert.deepEqual(stored, { version: 1, entries: [{ unique: true }, ...JSON.parse(FORMAT_1).entries] });
  });
});
