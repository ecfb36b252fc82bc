import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { hasBroken } from '../../src/engine/breakage-task.ts';
import { sourceOf } from '../support/language-ids.mjs';
import { parseMarked } from '../support/marked.mjs';
import '../support/parsing.cjs';

const reversed = (lines) => lines.toReversed();
const withoutLast = (lines) => lines.slice(0, -1);

describe('an edit of plain lines', () => {
  // prettier-ignore
  for (const [file, marked, edit, isBroken] of [
    ['a.json', '{\n«"b": 1,\n"a": 2»\n}', reversed, true],
    ['a.json', '{\n«"b": 1,\n"a": 2,»\n"c": 3\n}', reversed, false],
    ['a.json', '[\n«1,\n2»\n]', withoutLast, true],
    ['a.jsonc', '[\n«1,\n2»\n]', withoutLast, false],
    ['a.json', '{\n«"b": 1,\n"a": 2»\n', reversed, false],
    ['a.jsonl', '{"b": 1}\n{"a": 2}', reversed, false],
    ['a.yaml', 'a:\n  b: 1\nc: 2', (lines) => [lines[2], lines[1], lines[0]], true],
    ['a.yaml', 'b: 1\na: 2', reversed, false],
    ['a.toml', 'a = [\n«2,\n1»\n]', reversed, true],
    ['a.ts', 'x = [\n«  b,\n  a»\n];', reversed, true],
    ['a.ts', 'b();\na();', reversed, false],
    ['a.ts', 'export type * from "x";\n«function f() {\n}»', reversed, true],
    ['a.ts', '«export type * from "x";\nb();\na();»', reversed, false],
    ['a.py', 'x = [\n«    "b",\n    "a"»\n]', reversed, true],
    ['a.py', 'x = [\n«    "b",\n    "a",»\n]', reversed, false],
    ['a.kt', 'val x = listOf(\n«    b,\n    a»\n)', reversed, true],
    ['a.rb', 'if a\n  b\nend', reversed, true],
    ['a.tf', 'x = {\n«  b = 1,\n  a = 2»\n}', reversed, false],
    ['a.xml', '<a>\n<b/>\n</a>', reversed, true],
    ['a.md', '```json\n[\n«2,\n1»\n]\n```', reversed, true],
    ['a.md', '- [b\n- a]', reversed, false],
    ['a.txt', '[\n«b,\na»\n]', reversed, false],
  ]) {
    it(`${isBroken ? 'breaks' : 'does not break'} ${JSON.stringify(marked)} in ${file}`, () => {
      const { text, selections: [{ start, end }] } = parseMarked(marked);
      const written = edit(text.slice(start, end).split('\n')).join('\n');
      const source = sourceOf(text.slice(0, start) + written + text.slice(end), file);
      const undoing = { start, end: start + written.length, text: text.slice(start, end) };
      assert.equal(hasBroken({ source, undoing }), isBroken);
    });
  }
});
