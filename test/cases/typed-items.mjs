import { transform, typed } from './case.mjs';

const TABLE = '| tree | age |\n| --- | --- |\n| oak | 90 |\n| ash | 40 |';
const FUNCTION = 'function f() {\n  log(1);\n  if (a) {\n    log(2);\n    go();\n  }\n}';

// prettier-ignore
export default [
  typed('keep name', 'a.yaml', '«- name: a\n  run: x\n- uses: b\n  with: c\n- name: d»', '- name: a\n- {}\n- name: d'),
  typed('delete column run', 'a.yaml', '«a:\n  run: x # why\nb:\n  run: y\n  name: z»\n', 'a:\n  {}\nb:\n  name: z\n'),
  typed('delete "name"', 'a.yaml', '«- name: a\n  run: x\n- uses: b\n- name: c»', '- uses: b'),
  typed('delete "name" column', 'a.csv', 'name,size\noak,1\nelm,2', 'size\n1\n2'),
  typed('trim, unique, sort', 'a.json', '[\n«  "oak",\n  "elm",\n  "oak",\n  "ash"»\n]', '[\n  "ash",\n  "elm",\n  "oak"\n]'),
  typed('reverse', 'a.json', '{\n«  "a": [\n    1\n  ],\n  "b": 2»\n}', '{\n  "b": 2,\n  "a": [\n    1\n  ]\n}'),
  typed('delete oak', 'a.json', '[\n«  "elm",\n  "oak"»\n]', '[\n  "elm"\n]'),
  typed('keep first 1', 'a.ts', 'const a = [\n«  1, // one\n  2»\n];', 'const a = [\n  1 // one\n];'),
  typed('sort', 'a.yaml', 'oak:\n  age: 90\nash:\n  age: 40\n', 'ash:\n  age: 40\noak:\n  age: 90\n'),
  typed('reverse', 'a.toml', '«a = [\n  1,\n]\nb = 2»\n', 'b = 2\na = [\n  1,\n]\n'),
  typed('sort', 'a.md', TABLE, '| tree | age |\n| --- | --- |\n| ash | 40 |\n| oak | 90 |', 'a table keeps its header'),
  typed('sort', 'a.md', 'page | n\n-|-\n[z](z) | 1\n[y](y) | 2', 'page | n\n-|-\n[y](y) | 2\n[z](z) | 1', 'rows that start with links'),
  typed('reverse', 'a.md', '- oak\n  - acorn\n- ash', '- ash\n- oak\n  - acorn', 'a bullet keeps its children'),
  typed('reverse', 'a.csv', '«»tree,age\noak,90\nash,40', 'tree,age\nash,40\noak,90', 'rows without a selection'),
  typed('reverse', 'a.log', '«»2024-01-01 10:00:00 a\n  at x\n2024-01-01 10:00:01 b', '2024-01-01 10:00:01 b\n2024-01-01 10:00:00 a\n  at x', 'entries without a selection'),
  typed('reverse', 'a.yaml', '«»a:\n  b: 1\nc: 2', 'c: 2\n  b: 1\na:', 'lines without a selection'),
  typed('reverse lines', 'a.csv', 'tree,age\noak,90', 'oak,90\ntree,age'),
  typed('delete log', 'a.js', FUNCTION, 'function f() {\n  if (a) {\n    go();\n  }\n}', 'a function stays lines'),
  typed('reverse', 'a.txt', 'One sentence\n  goes on here.\nAnother.', 'Another.\n  goes on here.\nOne sentence', 'prose stays lines'),

  typed('replace "," with ";"', 'a.csv', 'tree,age\noak,90', 'tree;age\noak;90', 'the header is text too'),
  typed('prefix "// "', 'a.jsonc', '[\n«1,\n2»\n]', '[\n// 1,\n// 2\n]'),
  typed('upper in column tree', 'a.csv', 'tree,age\noak,9a', 'tree,age\nOAK,9a'),
  transform('without perStep, reverse takes lines', 'a.md', '| a |\n| - |\n| 1 |', { op: 'reverse' }, '| 1 |\n| - |\n| a |'),
  transform('without perStep, replace on rows leaves the header', 'a.csv', 'a,n\na,1', { op: 'replace', match: 'a', with: 'b' }, 'a,n\nb,1', { unit: 'row' }),

  typed('add 1', 'a.txt', '1,200.50\n3.25', '1,201.50\n4.25', 'grouped'),
  typed('multiply 2', 'a.txt', 'tea 4,60 €\nrye 1.200,00 €', 'tea 9,20 €\nrye 2.400,00 €', 'a decimal comma'),
  typed('multiply 2', 'a.csv', 'name;price\ntea;4,60\nrye;1,25', 'name;price\ntea;9,20\nrye;2,50', 'between semicolons'),
  typed('add 1', 'a.csv', 'a,b\n1,200\n3,400', 'a,b\n2,201\n4,401', 'commas part cells'),
  typed('add 1', 'a.txt', '[1,200,3]', '[2,201,4]', 'three numbers'),
  typed('add 1', 'a.js', 'f(1,200.50)', 'f(2,201.50)', 'two arguments'),
  transform('title keeps what is spelt on purpose', 'a.md', 'see https://example.com/a and `npm ci` for iPhone Q&A file(s)', { op: 'case', to: 'title' }, 'See https://example.com/a And `npm ci` For iPhone Q&A File(s)'),
  transform('headline keeps a mail address', 'a.md', 'write to help@example.com on macOS', { op: 'case', to: 'headline' }, 'Write to help@example.com on macOS'),
  typed('replace "\\n" with " "', 'a.txt', 'a\nb\nc', 'a b c'),
  typed('split /\\s+/', 'a.txt', 'a  b\tc', 'a\nb\nc'),
  typed('decode html', 'a.txt', 'a&#xFFFD;', 'a\uFFFD'),
];
