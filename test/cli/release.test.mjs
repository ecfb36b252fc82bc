import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { CALLS, FILES } from '../release/0.4.0/command.mjs';
import { project } from './command.mjs';

/** A later release may add fields to an object, and may word a message otherwise. */
function assertHas(actual, wanted) {
  if (wanted instanceof RegExp) return assert.match(actual, wanted);
  if (typeof wanted !== 'object' || Buffer.isBuffer(wanted)) return assert.deepEqual(actual, wanted);
  if (Array.isArray(wanted)) assert.equal(actual.length, wanted.length);
  for (const [name, value] of Object.entries(wanted)) assertHas(actual[name], value);
}

describe('what the command of 0.4.0 promised', () => {
  for (const { args, input, json, after = {}, ...wanted } of CALLS)
    it(args.join(' '), () => {
      const folder = project(FILES);
      const result = folder.run(args, { input });
      assertHas(result, wanted);
      if (json) assertHas(JSON.parse(result.out), json);
      for (const [name, text] of Object.entries(after)) assert.equal(folder.text(name), text);
    });
});
