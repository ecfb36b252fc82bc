import { by, sort, transform, typed, typedOrder } from '../../cases/case.mjs';

// What 0.4.0 gave for every field, value and step that it added. A result here changes only if it was wrong.

const STOCK = 'tree,qty\noak,10\nelm,9\nash,2\n';
const FORMULA = '| a | b |\n| - | - |\n| 1 | =B1 |\n';
const TREES = 'ash\nbay\nelm\nfir\noak';
const step = (text, fields, want, file = 'a.txt') =>
  transform(JSON.stringify(fields), file, text, fields, want);
const inStock = (fields, want) => step(STOCK, fields, want, 'a.csv');
const keep = (where, want) => inStock({ op: 'filter', where }, `tree,qty\n${want}`);
const position = (fields, want) => step(TREES, { op: 'position', ...fields }, want);
const columns = (action, named, want) =>
  step('a,b,c\n1,2,3\n', { op: 'columns', action, columns: named }, want, 'a.csv');
const numbered = (format, want) => step('x\ny', { op: 'number', start: 9, format }, want);

// prettier-ignore
export default [
  sort('as: ktlint', 'a.txt', 'mock\n`in`\nKiln', by({ as: 'ktlint' }), 'Kiln\n`in`\nmock'),
  sort('last', 'a.txt', 'done\nopen\nnew', by({ last: ['done'] }), 'new\nopen\ndone'),
  sort('infer: convention', 'package.json', '{"version": "1", "name": "a"}', { infer: 'convention' }, '{"name": "a", "version": "1"}'),
  transform('perStep', 'a.json', '[\n  "a",\n  "b"\n]', [{ op: 'reverse' }, { op: 'case', to: 'upper' }], '[\n  "B",\n  "A"\n]', { perStep: true }),

  step(TREES, { op: 'filter', where: { contains: 'elm' }, context: 1 }, 'bay\nelm\nfir'),
  step(TREES, { op: 'filter', where: { contains: 'a', at: 'start' } }, 'ash'),
  step(TREES, { op: 'filter', where: { contains: 'y', at: 'end' } }, 'bay'),
  keep({ contains: '1', column: 'qty' }, 'oak,10\n'),
  keep({ matches: '^e', column: 1 }, 'elm,9\n'),
  keep({ blank: true, column: 2 }, ''),
  keep({ is: '=', value: '9', of: { column: 'qty' } }, 'elm,9\n'),
  keep({ is: '<', value: '9', of: { column: 'qty' } }, 'ash,2\n'),
  keep({ is: '<=', value: '9', of: { column: 'qty' } }, 'elm,9\nash,2\n'),
  keep({ is: '>', value: '9', of: { column: 'qty' } }, 'oak,10\n'),
  keep({ is: '>=', value: '9', of: { column: 'qty' } }, 'oak,10\nelm,9\n'),
  step('2024-03-01 23:00\n2024-03-02 01:00', { op: 'filter', where: { is: '<=', value: '2024-03-01' } }, '2024-03-01 23:00'),

  position({ first: 2 }, 'ash\nbay'),
  position({ last: 2 }, 'fir\noak'),
  position({ every: 2 }, 'bay\nfir'),
  position({ every: 2, from: 1 }, 'ash\nelm\noak'),
  position({ from: 2, to: 3, delete: true }, 'ash\nfir\noak'),

  step('oak\nelm', { op: 'replace', match: 'k\\ne', with: '-' }, 'oa-lm'),
  step('oak', { op: 'split', on: '' }, 'o\na\nk'),
  step('a=b=c', { op: 'cut', before: '=' }, 'b=c'),
  step('a=b=c', { op: 'cut', after: '=' }, 'a'),
  step('birch', { op: 'cut', first: 1, last: 2 }, 'ir'),
  step('  old   oak', { op: 'collapse' }, '  old oak'),
  step('a"b', { op: 'quote' }, '"a\\"b"'),
  step("a'b", { op: 'quote', with: 'single', doubled: true }, "'a''b'"),
  step('a', { op: 'quote', with: 'backtick' }, '`a`'),
  step('"a\\"b"', { op: 'unquote' }, 'a"b'),
  step('// an old oak', { op: 'wrap', width: 10 }, '// an old\n// oak'),
  step('a b\nc d', { op: 'encode', as: 'url', eachLine: true }, 'a%20b\nc%20d'),
  step('YQ==\nYg==', { op: 'decode', as: 'base64', eachLine: true }, 'a\nb'),
  step('x\ny', { op: 'number', before: '(', after: ') ' }, '(1) x\n(2) y'),
  numbered('hex', '9. x\na. y'),
  numbered('letters', 'i. x\nj. y'),
  numbered('capitals', 'I. x\nJ. y'),
  numbered('roman', 'IX. x\nX. y'),
  numbered('smallRoman', 'ix. x\nx. y'),
  step('«»\n«»', { op: 'sequence', format: 'capitals' }, 'A\nB'),

  columns('keep', ['c', 1], 'c,a\n3,1\n'),
  columns('drop', ['b'], 'a,c\n1,3\n'),
  columns('first', [-1], 'c,a,b\n3,1,2\n'),
  columns('swap', [1, 'b'], 'b,a,c\n2,1,3\n'),
  inStock({ op: 'transpose' }, 'tree,oak,elm,ash\nqty,10,9,2\n'),
  inStock({ op: 'convert', to: 'tsv' }, STOCK.replaceAll(',', '\t')),
  inStock({ op: 'convert', to: 'markdown' }, '| tree | qty |\n| ---- | --- |\n| oak  | 10  |\n| elm  | 9   |\n| ash  | 2   |\n'),
  inStock({ op: 'convert', to: 'json' }, '[\n  { "tree": "oak", "qty": 10 },\n  { "tree": "elm", "qty": 9 },\n  { "tree": "ash", "qty": 2 }\n]\n'),
  step('a\tb\n1\t=B1\n', { op: 'convert', to: 'json' }, '[\n  { "a": 1, "b": "=B1" }\n]\n', 'a.tsv'),
  step(FORMULA, { op: 'convert', to: 'csv' }, /formula/, 'a.md'),
  step(FORMULA, { op: 'convert', to: 'csv', formulas: true }, 'a,b\n1,=B1\n', 'a.md'),
  inStock({ op: 'cut', first: 1, column: 'tree' }, 'tree,qty\nak,10\nlm,9\nsh,2\n'),
  inStock({ op: 'sum', column: 'qty' }, '21\n'),
  inStock({ op: 'average', column: 'qty' }, '7\n'),
  inStock({ op: 'min', column: 'qty' }, '2\n'),
  inStock({ op: 'max', column: 'qty' }, '10\n'),

  typedOrder('qty desc', 'a.csv', 'tree,qty\nash,2\noak,10\n', 'tree,qty\noak,10\nash,2\n'),
  typedOrder('state open first', 'a.csv', 'id,state\n1,closed\n2,open\n3,closed\n', 'id,state\n2,open\n1,closed\n3,closed\n'),
  typed('keep qty > 5, sort tree, add 1 to qty, to tsv', 'a.csv', STOCK, 'tree\tqty\nelm\t10\noak\t11\n'),
];
