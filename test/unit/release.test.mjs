import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Recent } from '../../src/editor/recent.ts';
import { validateSortSpec } from '../../src/order/validate.ts';
import { validatePipeline } from '../../src/transform/pipeline.ts';
import { COMMAND_IDS, KEYS, RECENT, SETTINGS } from '../release/0.1.0/surface.mjs';

describe('what 0.1.0 promised', () => {
  it('is in the manifest', () => {
    const { commands, keybindings, configuration } = JSON.parse(
      readFileSync('package.json', 'utf8'),
    ).contributes;
    const declared = [...commands.map(({ command }) => command), ...Object.keys(configuration.properties)];
    assert.deepEqual(
      [...COMMAND_IDS, ...SETTINGS].filter((id) => !declared.includes(id)),
      [],
    );
    for (const [id, key] of Object.entries(KEYS))
      assert.equal(keybindings.find(({ command }) => command === id).key, key);
  });

  for (const [key, validate] of Object.entries({
    recentSorts: validateSortSpec,
    recentTransforms: validatePipeline,
  })) {
    it(`opens its ${key} whole`, () => {
      const storage = { get: (name) => JSON.parse(RECENT[name]) };
      assert.deepEqual(new Recent(storage, key, validate).list(), JSON.parse(RECENT[key]).entries);
    });
  }
});
