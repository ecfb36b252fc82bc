import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { HeadStart } from '../../src/engine/head-start.ts';
import { LANGUAGES } from '../../src/languages/index.ts';
import { PARSED_IDS } from '../../src/languages/parsed-ids.ts';

function started() {
  const workers = [];
  const early = new HeadStart((reply) => workers[workers.push({ reply }) - 1]);
  early.begin();
  return { workers, early };
}

describe('the worker that is started early', () => {
  it('is started for exactly the languages that have a grammar', () => {
    const ids = LANGUAGES.filter(({ grammar }) => grammar).flatMap(
      (syntax) => syntax.ids.match(/\S+/g) ?? [],
    );
    assert.deepEqual(new Set(PARSED_IDS), new Set(ids));
  });

  it('is handed over once, with its replies', () => {
    const { workers, early } = started();
    const replies = [];
    assert.equal(
      early.startWorker((reply) => replies.push(reply)),
      workers[0],
    );
    workers[0].reply('done');
    assert.deepEqual(replies, ['done']);
    assert.notEqual(
      early.startWorker(() => {}),
      workers[0],
    );
  });

  it('is replaced if it has failed meanwhile', () => {
    const { workers, early } = started();
    workers[0].reply({ type: 'failure', message: 'no memory' });
    assert.notEqual(
      early.startWorker(() => {}),
      workers[0],
    );
  });
});
