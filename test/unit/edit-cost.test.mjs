import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { quickestEdits } from '../../src/text/edit-cost.ts';
import { applyEdits } from '../../src/text/edits.ts';

const LINE = 'some words in a line\n';
/** Replaces so many lines from the first with so many others. */
const edit = (first, count, written = count) => ({
  start: first * LINE.length,
  end: (first + count) * LINE.length,
  text: LINE.toUpperCase().repeat(written),
});
const spread = (count, step, lines) => Array.from({ length: count }, (_, index) => edit(index * step, lines));

function formOf(lines, edits, mayRunToEnd) {
  const text = LINE.repeat(lines);
  const chosen = quickestEdits(TextDocument.create('a', 'a', 1, text), edits, mayRunToEnd);
  assert.ok(applyEdits(text, chosen) === applyEdits(text, edits));
  return chosen === edits ? 'as given' : chosen[0].end === edits.at(-1).end ? 'one edit' : 'to the end';
}

describe('the form of an edit', () => {
  for (const [name, lines, edits, form, mayRunToEnd] of [
    ['nothing', 10, [], 'as given'],
    ['many moves in a short file', 3000, spread(900, 3, 1), 'as given'],
    ['a few moves in a long file', 100_000, spread(40, 2000, 1), 'as given'],
    ['3,000 lines at the top', 100_000, [edit(0, 3000)], 'as given'],
    ['the second half', 100_000, [edit(50_000, 50_000)], 'as given'],
    ['the first half', 100_000, [edit(0, 50_000)], 'to the end'],
    ['a half that is deleted, which undo puts back', 100_000, [edit(10, 50_000, 0)], 'to the end'],
    ['very many new lines', 100_000, [edit(10, 1, 50_000)], 'to the end'],
    ['ten parts', 100_000, spread(10, 10_000, 9999), 'one edit'],
    ['many moves close together', 100_000, spread(900, 2, 1), 'one edit'],
    ['the first half, above a breakpoint', 100_000, [edit(0, 50_000, 49_000)], 'as given', false],
  ])
    it(`is "${form}" for ${name}`, () => assert.equal(formOf(lines, edits, mayRunToEnd), form));
});
