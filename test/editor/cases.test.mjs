import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { LANGUAGES, syntaxOf } from '../../src/languages/index.ts';
import { CASES } from '../cases/index.mjs';
import { sourceOf } from '../support/language-ids.mjs';
import { parseMarked } from '../support/marked.mjs';
import { runCase } from './support/run-case.mjs';

// The engine's tests run every case. Here, one case stands for all that take the same way through the editor.

const parserOf = ({ file, text }) => syntaxOf(sourceOf(text, file)).grammar?.parser;

/** What the editor, or the packaged worker, does differently for a case. */
function waysOf(each) {
  const { command, text: marked, args, want, error, says } = each;
  const { text, selections } = parseMarked(marked);
  const { start, end } = selections[0];
  const selected = selections.length > 1 ? 'several' : start === end ? 'cursor' : 'selection';
  const outcome = error ? 'refuses' : says ? 'warns' : (want ?? text) === text ? 'keeps' : 'changes';
  const steps = (outcome === 'changes' && args?.steps) || [];
  return [
    `${command} ${outcome}`,
    `${args?.steps ? 'transform' : 'sort'} ${outcome}, ${selected}`,
    outcome === 'changes' && command === 'smartSort' && `parser ${parserOf(each)}`,
    outcome === 'changes' && args?.deep && `second opinion ${syntaxOf(sourceOf(text, each.file)).name}`,
    outcome === 'changes' && command === 'sort' && `unit ${args.unit}`,
    text.includes('\r\n') && 'CRLF',
    // These need a package, or data that each host's JavaScript brings along.
    ...steps.filter(({ op }) => op === 'decode').map(({ as }) => `decode ${as}`),
    outcome === 'changes' && args?.locale && 'locale',
  ].filter(Boolean);
}

/** VS Code turns a lone carriage return into a line break as it opens a file. */
const fitsDocument = ({ text }) => !/\r(?!\n)/.test(text);

const taken = new Set();
const takesNewWay = (each) => waysOf(each).filter((way) => !taken.has(way) && taken.add(way)).length > 0;

for (const [group, cases] of Object.entries(CASES)) {
  describe(`cases: ${group}`, () => {
    for (const each of cases.filter(fitsDocument))
      if (takesNewWay(each)) it(each.name, () => runCase(each));
      else if (process.env.SORTSMITH_ALL_CASES) it(each.name, () => runCase(each, { pastes: true }));
  });
}

describe('the cases that run in the editor', () => {
  it('use every grammar', () => {
    const parsers = LANGUAGES.flatMap(({ grammar }) => grammar?.parser ?? []);
    assert.deepEqual(
      parsers.filter((parser) => !taken.has(`parser ${parser}`)),
      [],
    );
  });
});
