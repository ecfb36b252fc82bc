import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { wrapped } from '../../src/text/shown-width.ts';

describe('a message in the picker', () => {
  for (const [message, lines] of [
    ['', ['']],
    ['oak  elm ash', ['oak  elm', 'ash']],
    ['WWWW oak', ['WWWW', 'oak']],
    ['OAK ELM', ['OAK', 'ELM']],
    ['松竹梅 oak', ['松竹梅', 'oak']],
    ['a 0123456789', ['a 012345', '6789']],
  ])
    it(`is broken by the width of its letters: ${message}`, () =>
      assert.deepEqual(wrapped(message, 8), lines));
});
