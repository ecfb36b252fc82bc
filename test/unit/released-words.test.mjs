import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { RELEASES } from '../release/index.mjs';
import { runCommand } from '../support/engine.mjs';

for (const [version, { WORDS }] of Object.entries(RELEASES).filter(([, release]) => release.WORDS)) {
  describe(`the words and labels of ${version}`, () => {
    for (const { command, file, text = WORDS.texts[file], want, lines } of WORDS.results)
      it(lines[0], () => {
        for (const args of lines) assert.equal(runCommand({ command, file, text, args }), want, args);
      });
  });
}
