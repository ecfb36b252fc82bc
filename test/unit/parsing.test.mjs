import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { runCommand } from '../support/engine.mjs';
import { parsesDuring } from '../support/parsing.cjs';

const smartSort = (file, text) => runCommand({ command: 'smartSort', file, text });
const filler = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

describe('what is parsed', () => {
  it('is nothing for a sort of lines', () => {
    assert.deepEqual(
      parsesDuring(() => runCommand({ command: 'sort', file: 'a.ts', text: 'b\na', args: {} })),
      [],
    );
  });

  it('is the text and its result, and the same text only once', () => {
    const [first, second] = [1, 2].map(() => parsesDuring(() => smartSort('a.ts', 'x = {«» b, a }')));
    assert.deepEqual(
      first.map(({ text }) => text),
      ['x = { b, a }', 'x = { a, b }'],
    );
    assert.ok(first.every(({ tree }, index) => tree === second[index].tree));
  });

  it('is the text and its result for a deep sort of code, however deep', () => {
    const [text, want] = ['a = { z: { y: { x, w }, v }, u }', 'a = { u, z: { v, y: { w, x } } }'];
    const parses = parsesDuring(() =>
      runCommand({ command: 'sort', file: 'a.js', text, args: { deep: true } }),
    );
    assert.deepEqual(
      parses.map((parse) => parse.text),
      [text, want],
    );
  });

  it('is only the surroundings in a long document', () => {
    const half = filler(30_000, (index) => `call(${index}, \`\${a}\`, [2, 1]);`);
    const parses = parsesDuring(() =>
      assert.ok(smartSort('a.js', `${half}\nx = {«» b, a };\n${half}`) === `${half}\nx = { a, b };\n${half}`),
    );
    assert.ok(parses.every(({ text }) => text.length < 210_000));
  });

  it('is all of it, once, for cursors all over a long document', () => {
    const text = filler(40, (index) => `x${index} = {«» b, a };\n/* ${'-'.repeat(30_000)} */`);
    const parses = parsesDuring(() => assert.doesNotMatch(smartSort('a.js', text), /b, a/));
    assert.ok(parses.length <= 4, `${parses.length} parses`);
  });

  for (const [file, opener, closer] of [
    ['a.js', 'x = `', '`;'],
    ['a.js', "x = '`' + `", "` + '`';"],
    ['a.js', 'x = `${a ? `', '` : 1}`;'],
    ['a.ts', '/*', '*/'],
    ['a.py', "x = '''", "'''"],
    ['a.go', 'var x = `', '`'],
    ['a.rs', 'const X: &str = "', '";'],
    ['a.cpp', 'auto x = R"(', ')";'],
  ]) {
    it(`never starts within a long string or comment of ${file}: ${opener}`, () => {
      const half = filler(2600, (index) => `v${index} = [2, 1]; ${'x'.repeat(190)};`);
      const text = `${opener}\n${half}\nv = [«»2, 1];\n${half}\n${closer}\n`;
      assert.throws(() => smartSort(file, text), /cursor is in a (?:multi-line string|comment)/);
    });
  }

  it('is all of it where the list goes on beyond them', () => {
    const keys = (number) => filler(11_000, (index) => `k${number(index)}: ${'x'.repeat(90)}`);
    assert.ok(smartSort('a.yaml', `«»${keys((index) => 10_999 - index)}`) === keys((index) => index));
  });
});
