import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { SEEDED, seededRandom } from '../support/engine.mjs';

const { parseAfresh, parseWithLezer } = createRequire(import.meta.url)('../../src/syntax/lezer.ts');

const script = (n) =>
  `function f${n}(a, b) {\n  if (a) {\n    return { z: [1, "s"], y: \`t\${b}\` }; // c\n  }\n}\n`;
const style = (n) =>
  `.c${n} {\n  top: 0; /* c */\n  content: "s";\n}\n@media print {\n  a { left: 1px; }\n}\n`;
const page = (n) => `<ul id="l${n}">\n  <!-- c -->\n  <li class="a">one <b>two</b></li>\n</ul>\n`;

/** For each grammar: what a file starts with, one of its many parts, and what it ends with. */
// prettier-ignore
const SAMPLES = {
  javascript: ['', script], typescript: ['', script], tsx: ['', script], css: ['', style], scss: ['', style], html: ['', page], xml: ['<r>\n', page, '</r>\n'],
  python: ['', (n) => `class C${n}:\n    """Doc."""\n\n    def f(self, a):\n        if a:\n            return {"z": [1, 2]}  # c\n        pass\n\n`],
  go: ['package a\n\n', (n) => `func f${n}(a int) []string {\n\tif a > 0 {\n\t\treturn []string{"s", \`t\`} // c\n\t}\n\treturn nil\n}\n\n`],
  rust: ['', (n) => `fn f${n}(a: u8) -> S {\n    if a > 0 {\n        g!("s"); // c\n    }\n    S { z: [1, 2], a }\n}\n`],
  java: ['', (n) => `class C${n} {\n  int[] z = {1, 2}; // c\n  String f(int a) {\n    return "s";\n  }\n}\n`],
  cpp: ['', (n) => `#define M${n} 1\nstruct S${n} {\n  int z[2] = {1, 2}; // c\n  void f(int a) { g("s"); }\n};\n`],
  php: ['<?php\n', (n) => `function f${n}($a) {\n    // c\n    return ['z' => [1, 2], 'y' => "s$a"];\n}\n`],
  yaml: ['', (n) => `k${n}:\n  z: [1, "s"] # c\n  y:\n    - a: |\n        text\n    - b\n`],
  markdown: ['', (n) => `# H${n}\n\n- one\n  - *two*\n\n\`\`\`js\ncode\n\`\`\`\n\n| a | b |\n| - | - |\n| 1 | 2 |\n\ntext\n\n`],
};
const TYPED = [
  '(',
  ')',
  '[',
  '{',
  '}',
  '"',
  "'",
  '"""',
  '`',
  '/*',
  '#',
  '<',
  ':',
  ',',
  '\n',
  '  ',
  'x',
  '\\',
  '- ',
];
/** Trees are reused from 20,000 characters on. */
const LENGTH = 21_000;

function nodesOf(tree) {
  const nodes = [];
  for (const cursor = tree.cursor(); cursor.next();) nodes.push(`${cursor.name} ${cursor.from}-${cursor.to}`);
  return nodes;
}

/** A slip of the keyboard, a deletion, or a line that has moved. */
function edited(text, random) {
  const at = random(text.length);
  if (random(3) > 0)
    return (
      text.slice(0, at) + (random(3) > 0 ? TYPED[random(TYPED.length)] : '') + text.slice(at + random(3))
    );
  const lines = text.split('\n');
  const from = random(lines.length);
  return lines
    .toSpliced(from, 1)
    .toSpliced(from + 1 + random(8), 0, lines[from])
    .join('\n');
}

describe('a text that is parsed again after an edit', () => {
  for (const [name, [start, part, end = '']] of Object.entries(SAMPLES)) {
    it(`has the tree of a fresh parse: ${name}`, () => {
      const random = seededRandom(SEEDED.seed);
      const text = start + Array.from({ length: LENGTH / part(0).length }, (_, n) => part(n)).join('') + end;
      parseWithLezer(name, text);
      for (let round = 0; round < SEEDED.numRuns / 40; round++) {
        // An edit, another on top of it, and then both are mended, with a change that makes the text a new one.
        const once = edited(text, random);
        for (const each of [once, edited(once, random), text.replace('0', `${round}0`)]) {
          const [again, fresh] = [parseWithLezer(name, each), parseAfresh(name, each)].map(nodesOf);
          const first = fresh.findIndex((node, index) => node !== again[index]);
          assert.deepEqual([again[first], again.length], [fresh[first], fresh.length], `round ${round}`);
        }
      }
    });
  }
});
