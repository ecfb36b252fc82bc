import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Recent } from '../../src/editor/recent.ts';
import { validateSortSpec } from '../../src/order/validate.ts';
import { validatePipeline } from '../../src/transform/pipeline.ts';
import { RELEASES } from '../release/index.mjs';

const { commands, keybindings, configuration } = JSON.parse(readFileSync('package.json', 'utf8')).contributes;
const STORES = { recentSorts: validateSortSpec, recentTransforms: validatePipeline };

for (const [version, release] of Object.entries(RELEASES)) {
  const { COMMAND_IDS, KEYS = {}, SETTINGS = [], DESTINATIONS = [], RECENT } = release;

  describe(`what ${version} promised`, () => {
    it('is in the manifest', () => {
      const declared = [...commands.map(({ command }) => command), ...Object.keys(configuration.properties)];
      assert.deepEqual(
        [...COMMAND_IDS, ...SETTINGS].filter((id) => !declared.includes(id)),
        [],
      );
      for (const [id, key] of Object.entries(KEYS))
        assert.equal(keybindings.find(({ command }) => command === id).key, key);
    });

    for (const to of DESTINATIONS)
      it(`takes to: ${to}`, () => assert.equal(validatePipeline({ steps: [{ op: 'trim' }], to }).to, to));

    for (const [key, validate] of Object.entries(STORES)) {
      it(`opens its ${key} whole`, () => {
        const storage = { get: (name) => JSON.parse(RECENT[name]) };
        assert.deepEqual(new Recent(storage, key, validate).list(), JSON.parse(RECENT[key]).entries);
      });
    }
  });
}
