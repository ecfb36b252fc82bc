import { transform, typed } from './case.mjs';

const CSV = 'id,town,note\n01,Bodø,"cold, wet"\n02,Bergen,rain';
const MARKDOWN = '| id | town |\n| -: | :--- |\n| 1 | a\\|b |';
const RECORDS =
  '[\n  { "id": 1, "town": "Bodø", "port": true },\n  { "id": 2, "town": "Voss", "port": null }\n]';
const FIVE = 'a\nb\nc\nd\ne';
const columns = (action, ...named) => ({ op: 'columns', action, columns: named });
const to = (format, more) => ({ op: 'convert', to: format, ...more });

// prettier-ignore
export default [
  typed('keep columns note, id', 'a.csv', CSV, 'note,id\n"cold, wet",01\nrain,02'),
  typed('delete column 2', 'a.csv', CSV, 'id,note\n01,"cold, wet"\n02,rain'),
  typed('delete column port', 'a.json', RECORDS, '[\n  { "id": 1, "town": "Bodø" },\n  { "id": 2, "town": "Voss" }\n]'),
  typed('swap columns id, town', 'a.md', MARKDOWN, '| town | id |\n| :--- | -: |\n| a\\|b | 1 |'),
  transform('columns go first', 'a.tsv', 'a\tb\tc\n1\t2\t3', columns('first', 'c'), 'c\ta\tb\n3\t1\t2'),
  transform('properties swap in YAML', 'a.yaml', '- a: 1\n  b: 2\n- a: 3\n  b: 4', columns('swap', 'a', 'b'), '- b: 2\n  a: 1\n- b: 4\n  a: 3'),
  transform('a swap of three', 'a.csv', CSV, columns('swap', 1, 2, 3), /needs two columns/),
  transform('a column that is not there', 'a.csv', CSV, columns('drop', 'size'), /size/),
  typed('transpose', 'a.csv', CSV, 'id,01,02\ntown,Bodø,Bergen\nnote,"cold, wet",rain'),
  transform('records are transposed as their table is', 'a.json', '[{"id": "a", "n": 1}, {"id": "b", "n": 2}]', { op: 'transpose' }, '[\n  { "id": "n", "a": 1, "b": 2 }\n]'),
  typed('column town keep r', 'a.csv', 'id,town,note\n1,Voss,rain\n2,Bergen,fog', 'id,town,note\n2,Bergen,fog'),

  typed('to json', 'a.csv', 'zip,n\n01234,5\n99999,6', '[\n  { "zip": "01234", "n": 5 },\n  { "zip": "99999", "n": 6 }\n]'),
  typed('to markdown', 'a.csv', 'a,n\nx|y,1', '| a    | n   |\n| ---- | --- |\n| x\\|y | 1   |'),
  typed('to csv', 'a.json', RECORDS, 'id,town,port\n1,Bodø,true\n2,Voss,'),
  typed('to tsv', 'a.md', MARKDOWN, 'id\ttown\n1\ta|b'),
  transform('a formula is not written unasked', 'a.json', '[{"a": "=1+1"}, {"a": "b"}]', to('csv'), /formula/),
  transform('a formula that is allowed', 'a.json', '[{"a": "=1+1"}, {"a": "b"}]', to('csv', { formulas: true }), 'a\n=1+1\nb'),
  transform('nested records are no table', 'a.json', '[{"a": [1]}, {"a": [2]}]', to('csv'), /does not fit into a table/),
  transform('two columns of one name', 'a.csv', 'a,a\n1,2', to('json'), /JSON would lose one/),

  typed('sum', 'a.txt', '0.1\n0.2\nn/a', '0.3'),
  typed('column price sum', 'a.csv', 'item,price\ntea,"$1,200.50"\nrye,$3.00\nTotal,"$1,203.50"', '$1,203.50'),
  typed('sum of n', 'a.csv', 'id,n\n1,2\n3,4', '6'),
  typed('max column 1', 'a.csv', 'id,n\n1,2\n3,4', '3'),
  transform('a sum of the cells in a row', 'a.csv', 'id,n\n«1,2»\n3,4', { op: 'sum' }, 'id,n\n3\n3,4'),
  transform('a sum of several columns', 'a.csv', 'id,n\n1,2\n3,4', { op: 'sum' }, /Name one/),
  typed('average', 'a.txt', '1 2 4', '2.333333'),
  transform('the smallest', 'a.txt', '-4\n-30\n2', { op: 'min' }, '-30'),
  transform('the largest', 'a.txt', '9,5\n10,25', { op: 'max' }, '10,25'),
  transform('a sum of no numbers', 'a.txt', 'oak\nelm', { op: 'sum' }, /no number here/),

  typed('keep first 2', 'a.txt', FIVE, 'a\nb'),
  typed('delete last 2', 'a.txt', FIVE, 'a\nb\nc'),
  typed('keep every 2', 'a.txt', FIVE, 'b\nd'),
  typed('keep odd', 'a.txt', FIVE, 'a\nc\ne'),
  typed('keep last 1', 'a.csv', CSV, 'id,town,note\n02,Bergen,rain'),
  typed('keep c with context 1', 'a.txt', FIVE, 'b\nc\nd'),
  transform('no position', 'a.txt', FIVE, { op: 'position' }, /No position is given/),

  typed('cut before "="', 'a.txt', 'a=b=c\nplain', 'b=c\nplain'),
  typed('cut after " #"', 'a.txt', 'a # b\nc', 'a\nc'),
  typed('cut last 2 characters', 'a.txt', 'oak👍🏽!\na', 'oak\n'),
  transform('nothing to cut', 'a.txt', 'a', { op: 'cut' }, /Nothing is given to cut/),
  typed('trim end', 'a.txt', '  a \n b\t', '  a\n b'),
  typed('collapse', 'a.txt', '  a   b \t c', '  a b c'),
  typed('quote', 'a.txt', '  say "hi" \\o/', '  "say \\"hi\\" \\\\o/"'),
  transform('quotes for SQL', 'a.txt', "it's", { op: 'quote', with: 'single', doubled: true }, "'it''s'"),
  typed('unquote', 'a.txt', '"say \\"hi\\"",\n\'it\'\'s\'\n"a" or "b"', 'say "hi",\nit\'s\n"a" or "b"'),
  typed('wrap 16', 'a.js', '  // one two three four five', '  // one two\n  // three four\n  // five'),
  typed('wrap 12', 'a.md', '> - one two three\nshort', '> - one two\n>   three\nshort'),
];
