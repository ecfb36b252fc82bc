import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { generatedFiles } from '../../scripts/lib/generated.mjs';

describe('generated files', () => {
  for (const [path, content] of Object.entries(generatedFiles())) {
    it(`${path} is current`, () =>
      assert.ok(readFileSync(path, 'utf8') === content, 'Run "npm run generate".'));
  }
});
