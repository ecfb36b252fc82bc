import { by, command, smart, sort, transform } from '../../cases/case.mjs';

// What 0.2.0 gave for every field, value and step that it added. A result here changes only if it was wrong.

const step = (text, fields, want, more, file = 'a.txt') =>
  transform(JSON.stringify({ ...fields, ...more }), file, text, fields, want, more);
const inColumn = (fields, want) =>
  step('k,n\n1, a1\n', { ...fields, column: 'n' }, `k,n\n1,${want}\n`, undefined, 'a.csv');
const to = (name, want) => step('the oldOak of Kew', { op: 'case', to: name }, want);
const codec = (as, plain, encoded) => [
  step(plain, { op: 'encode', as }, encoded),
  step(encoded, { op: 'decode', as }, plain),
];
const TOTALLED = 'pet,n\nyak,1\nant,2\nTotal,3\n';

// prettier-ignore
export default [
  sort('as: weekday', 'a.txt', 'sun\nTuesday\nMon', by({ as: 'weekday' }), 'Mon\nTuesday\nsun'),
  sort('as: path', 'a.txt', 'a b/c\nPlan (2).txt\nPlan.txt\na/z.txt', by({ as: 'path' }), 'a/z.txt\na b/c\nPlan.txt\nPlan (2).txt'),
  sort('part: name', 'a.ts', 'class A {\n  «»private z = 1;\n  static b = 2;\n}', by({ part: 'name' }), 'class A {\n  static b = 2;\n  private z = 1;\n}'),
  sort('part: value', 'a.json', '{"a": 30, "b": 4}', by({ part: 'value' }), '{"b": 4, "a": 30}'),
  sort('column as a property', 'a.json', '[{"n": 30}, {"n": 4}]', by({ column: 'n' }), '[{"n": 4}, {"n": 30}]'),
  sort('column as a path', 'a.yaml', '- o: { n: 30 }\n- o: { n: 4 }\n', by({ column: 'o.n' }), '- o: { n: 4 }\n- o: { n: 30 }\n'),
  sort('totals stay', 'a.csv', TOTALLED, by({ column: 1 }), 'pet,n\nant,2\nyak,1\nTotal,3\n'),
  sort('everyRow', 'a.csv', TOTALLED, { ...by({ column: 1 }), everyRow: true }, 'pet,n\nant,2\nTotal,3\nyak,1\n'),
  sort('arrays', 'a.json', '{"b": [2, 1], "a": 0}', { deep: true, arrays: true }, '{"a": 0, "b": [1, 2]}'),
  sort('unit: auto sorts names in natural order', 'A.java', '«»import a.B;\nimport a.D;\nimport a.F;\nimport a.H;\nimport a.c;\nimport a.e;\nimport a.g;\nimport a.i;\n', { unit: 'auto' }, 'import a.B;\nimport a.c;\nimport a.D;\nimport a.e;\nimport a.F;\nimport a.g;\nimport a.H;\nimport a.i;\n'),
  sort('unit: auto sorts across blank lines', 'a.js', 'x = {\n  «»c,\n  d,\n\n  a,\n  b,\n}', { unit: 'auto' }, 'x = {\n  a,\n  b,\n\n  c,\n  d,\n}'),
  smart('a log by its time stamps', 'a.log', '«»2031-01-02 10:00 b\n  at f\n2031-01-01 10:00 a\n', '2031-01-01 10:00 a\n2031-01-02 10:00 b\n  at f\n'),
  smart('a cursor among statements', 'a.js', 'function f() {\n  «»b();\n  a();\n}', /statements of a function/),
  command('sortByColumnAscending', 'the property at the cursor', 'a.json', '[{"a": 1, "n": «»2}, {"a": 2, "n": 1}]', '[{"a": 2, "n": 1}, {"a": 1, "n": 2}]'),

  step('{"b": [2, 1], "a": 0}', { op: 'sort', deep: true, arrays: true }, '{"a": 0, "b": [1, 2]}', undefined, 'a.json'),
  step(TOTALLED, { op: 'reverse' }, 'pet,n\nTotal,3\nant,2\nyak,1\n', { unit: 'row', everyRow: true }, 'a.csv'),
  step('a\na\nb\na', { op: 'unique', adjacent: true }, 'a\nb\na'),
  step('a\na\nb\nc\nb', { op: 'duplicates', adjacent: true }, 'a'),
  step('a\na\nb\na', { op: 'count', adjacent: true }, '2\ta\n1\tb\n1\ta'),
  step('a\nb\nc', { op: 'join', with: '-', every: 2 }, 'a-b\nc'),
  step('a: 1\nbcd: 2', { op: 'align', on: ':', after: true }, 'a:   1\nbcd: 2'),
  step('7\n42', { op: 'pad', width: 3, side: 'start', with: '0' }, '007\n042'),
  step('7\n42', { op: 'pad', width: 3, side: 'end' }, '7  \n42 '),
  step('a\n\n\n\nb', { op: 'squeeze' }, 'a\n\nb'),
  step('a\nb', { op: 'number', start: 5, step: 5, width: 2, after: ') ' }, '05) a\n10) b'),
  step('0x0F 0b01', { op: 'add', value: 1, bases: true }, '0x10 0b10'),
  step('0x0F', { op: 'multiply', value: 2, bases: true }, '0x1E'),
  step('«» «»', { op: 'sequence', start: 9, width: 3, format: 'decimal' }, '009 010'),
  step('«» «»', { op: 'sequence', start: 9, format: 'hex' }, '9 a'),
  step('«» «»', { op: 'sequence', start: 26, format: 'letters' }, 'z aa'),
  step('«» «»', { op: 'sequence', start: 9, format: 'roman' }, 'IX X'),
  to('dot', 'the.old.oak.of.kew'),
  to('slug', 'the-oldoak-of-kew'),
  to('headline', 'The Oldoak of Kew'),
  to('swap', 'THE OLDoAK OF kEW'),
  ...codec('url', 'a é', 'a%20%C3%A9'),
  ...codec('html', '<&>', '&lt;&amp;&gt;'),
  ...codec('base64', 'é', 'w6k='),
  ...codec('json', 'a"\tb', 'a\\"\\tb'),
  ...codec('unicode', 'é', '\\u00e9'),
  inColumn({ op: 'trim' }, 'a1'),
  inColumn({ op: 'affix', suffix: ',' }, ' "a1,"'),
  inColumn({ op: 'replace', match: '1', with: 'x' }, ' ax'),
  inColumn({ op: 'pad', width: 3, side: 'end', with: '.' }, ' a1.'),
  inColumn({ op: 'case', to: 'upper' }, ' A1'),
  inColumn({ op: 'add', value: 2 }, ' a3'),
  inColumn({ op: 'multiply', value: 5 }, ' a5'),
  inColumn({ op: 'encode', as: 'base64' }, ' YTE='),
  step('k,n\n%41,%41\n', { op: 'decode', as: 'url', column: 2 }, 'k,n\n%41,A\n', undefined, 'a.csv'),
];
