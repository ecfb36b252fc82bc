import fc from 'fast-check';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import ts from 'typescript';
import { transformText } from '../../src/engine/transform-task.ts';
import { SEEDED } from '../support/engine.mjs';

const run = (text, steps, fileName = 'a.txt') =>
  transformText({ source: { text, fileName }, selections: [], pipeline: { steps } }).text;
const soup = (...parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 30 }).map((chosen) => chosen.join(''));
const holds = (...args) => fc.assert(fc.property(...args), SEEDED);

const separated = (number) => String(number).replace(/\B(?=(?:\d{3})+$)/g, '_');
const literal = fc.oneof(
  fc.integer().map(String),
  fc.integer().map(separated),
  fc.integer({ min: -9999, max: 9999 }).map((number) => (number / 8).toFixed(3)),
  fc.nat(99).map((number) => `${number}e2`),
);
const otherBase = fc
  .tuple(fc.nat(), fc.constantFrom(['0x', 16], ['0b', 2], ['0o', 8]))
  .map(([number, [prefix, base]]) => prefix + number.toString(base));
const valuesOf = (text) => text.split(', ').map((written) => Number(written.replaceAll('_', '')) + 0);

/** The tokens as TypeScript reads them, comments included. */
function tokensOf(text) {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, text);
  const tokens = [];
  for (let kind; (kind = scanner.scan()) !== ts.SyntaxKind.EndOfFileToken;)
    if (kind !== ts.SyntaxKind.WhitespaceTrivia) tokens.push(scanner.getTokenText());
  return tokens;
}

describe('steps change only what they are asked to', () => {
  it('adding 0 and multiplying by 1 change nothing', () =>
    holds(soup(...'0019 -+._,e$xb\n', '0x', '1_000'), (text) => {
      assert.equal(
        run(text, [
          { op: 'add', value: 0 },
          { op: 'multiply', value: 1 },
        ]),
        text,
      );
    }));

  it('adding n gives each value n more, and -n brings it back', () =>
    holds(fc.array(literal, { minLength: 1 }), fc.integer({ min: -1e7, max: 1e7 }), (numbers, n) => {
      const [text, value] = [numbers.join(', '), n / 4];
      const added = run(text, [{ op: 'add', value }]);
      assert.deepEqual(
        valuesOf(added),
        valuesOf(text).map((number) => number + value),
      );
      assert.deepEqual(valuesOf(run(added, [{ op: 'add', value: -value }])), valuesOf(text));
    }));

  it('arithmetic leaves literals of other bases alone', () =>
    holds(fc.array(otherBase), fc.integer(), (literals, value) =>
      assert.equal(run(literals.join(' '), [{ op: 'add', value }]), literals.join(' ')),
    ));

  it('aligning code keeps every token, and doing it again changes nothing', () => {
    const token = fc.constantFrom(
      'a',
      'long',
      ',',
      '=',
      '+=',
      '=>',
      '===',
      '||',
      '|',
      '??=',
      ':',
      '&&',
      '\n',
      '\n',
      '"x, = |"',
      "'y:, ='",
      '`z,\n= &`',
      '/* , = */',
      '// = , :\n',
    );
    holds(fc.array(token, { maxLength: 40 }), fc.constantFrom(...',=|:&>'), (tokens, on) => {
      const text = tokens.join(' ');
      const aligned = run(text, [{ op: 'align', on }], 'a.ts');
      assert.deepEqual(tokensOf(aligned), tokensOf(text));
      assert.equal(run(aligned, [{ op: 'align', on }], 'a.ts'), aligned);
    });
  });

  it('deleting duplicates by a key leaves one of each line that has no such key', () =>
    holds(
      soup('a\n', 'b\n', 'c\n', '1\n', '2\n'),
      fc.constantFrom({ op: 'unique' }, { op: 'sort', unique: true }),
      (text, step) => {
        const result = run(text, [{ ...step, by: [{ as: 'number' }] }]);
        assert.deepEqual((result.match(/.+/g) ?? []).sort(), [...new Set(text.match(/.+/g))].sort());
      },
    ));

  it('a change of case keeps every letter and digit', () =>
    holds(
      soup(...'aBÉz09 _-.\n字', 'e\u0301', 'XML'),
      fc.constantFrom('title', 'sentence', 'camel', 'pascal', 'snake', 'kebab', 'constant'),
      (text, to) => {
        const substance = (each) => each.toLowerCase().replace(/[ _-]/g, '');
        assert.equal(substance(run(text, [{ op: 'case', to }])), substance(text));
      },
    ));

  it('trimming keeps the cells of a TSV file in their columns', () =>
    holds(soup(...'a \t\n'), (text) =>
      assert.equal(run(text, [{ op: 'trim' }], 'a.tsv').replaceAll(' ', ''), text.replaceAll(' ', '')),
    ));
});
