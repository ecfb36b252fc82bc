import { transform, typed } from './case.mjs';

// Steps after other steps, values as filters and totals read them, and what a conversion must keep.

const csv = (line, text, want) => typed(line, 'a.csv', text, want);
const saying = (each, says) => ({ ...each, says: says.source });
const SHOP = 'id,qty,price\n1,20,0.5\n2,5,9\n';
const WITH_TOTAL = 'tree,2024\noak,10\nelm,20\nash,5\nTotal,35\n';
const PAGE = (table) => `# Stock in 2024\n\n${table}\n\nWe have 3 sheds.\n`;
const STOCK = '| tree | qty | price |\n| --- | --- | --- |\n| oak | «»7 | 1 |\n| elm | 30 | 2 |';
const LOG =
  '2031-03-01 08:59:00 INFO oak\n2031-03-01 10:00:30 INFO elm\n  at fir\n2031-03-02 09:10:00 INFO bay\n2031-03-02 10:01:00 INFO ash\n';
const NESTED =
  '[\n  {"id": 1, "own": {"name": "Oak", "age": 3}},\n  {"id": 2, "own": {"name": "Elm", "age": 4}}\n]';
const TWO_TABLES = '| a | b |\n| - | - |\n| 1 | 2 |\n\nAnd:\n\n| b | a |\n| - | - |\n| 3 | 4 |\n';

// prettier-ignore
export default [
  csv('delete column id, sum qty', SHOP, '25\n'),
  csv('delete column id, sum id', SHOP, /No column is named "id"/),
  csv('rename column qty to stock, sort stock, keep stock > 1', SHOP, 'id,stock,price\n2,5,9\n1,20,0.5\n'),
  csv('rename column qty to price', SHOP, /"price" already/),
  csv('count by tree, keep count > 1', 'tree,qty\noak,1\nelm,1\noak,2\n', 'tree,count\noak,2\n'),
  csv('sum qty by item', 'item,qty\noak,1\nelm,\noak,2\n', 'item,qty\noak,3\nelm,\n'),
  csv('count by tree, delete column count, count rows', 'tree,qty\noak,1\nelm,1\noak,2\n', '2\n'),
  csv('delete column id, sum qty', 'id,sum,qty\n1,5,2\n2,6,3\n', '5\n'),
  csv('sort tree, count', 'tree,count\noak,2\noak,1\n', 'tree,count\noak,1\noak,2\n'),
  csv('count by tree, sort count desc', 'tree,country\nelm,NO\noak,NO\noak,SE\n', 'tree,count\noak,2\nelm,1\n'),
  csv('sort price desc', 'price,desc\n1,b\n2,a\n', 'price,desc\n2,a\n1,b\n'),
  csv('remove duplicates by tree date', 'tree,date\noak,2025-01-01\noak,2025-02-01\n', 'tree,date\noak,2025-01-01\noak,2025-02-01\n'),
  transform('a number is of the table as it is now', 'a.csv', SHOP, [{ op: 'columns', action: 'drop', columns: [1] }, { op: 'sum', column: 2 }], '9.5\n'),
  typed('swap columns id and qty, sort qty', 'a.csv', 'id,qty\r1,20\r2,5\r', 'qty,id\r5,2\r20,1\r', 'with lone carriage returns'),
  csv('delete column id', '# id,qty\n1,20\n2,5\n', '# qty\n20\n5\n'),

  saying(csv('keep columns 2, sum', WITH_TOTAL, '35\n'), /"Total,35" was left out as a total/),
  csv('delete column tree, prefix 0, sum', WITH_TOTAL, '35\n'),
  saying(csv('delete tree = oak', WITH_TOTAL, 'tree,2024\nelm,20\nash,5\nTotal,35\n'), /"Total,35" .* no longer fits/),
  saying(csv('sort tree', WITH_TOTAL, 'tree,2024\nash,5\nelm,20\noak,10\nTotal,35\n'), /no warning/),
  saying(csv('keep qty > 8', 'tree,qty\noak,10\nelm,few\nash,2\nbay,\n', 'tree,qty\noak,10\n'), /1 value in column "qty", such as "few"/),
  saying(csv('sort qty', 'tree,qty\nelm,few\noak,10\nash,2\n', 'tree,qty\nash,2\noak,10\nelm,few\n'), /"few", could not be read and went last/),
  csv('to tsv, upper, reverse', 'tree,town\noak,Oslo\nelm,Bern\n', 'TREE\tTOWN\nELM\tBERN\nOAK\tOSLO\n'),
  csv('to json, replace oak with fir, keep qty > 1', 'tree,qty\noak,2\nelm,1\n', '[\n  { "tree": "fir", "qty": 2 }\n]\n'),
  csv('sort qty, replace ; with comma, sum qty', 'tree;qty\noak;2\nelm;1\n', '3\n'),

  csv('delete order = 1234567890123456790', 'order,n\n1234567890123456789,1\n1234567890123456790,2\n', 'order,n\n1234567890123456789,1\n'),
  csv('keep order > 9007199254740992', 'order,n\n9007199254740993,1\n9007199254740992,2\n', 'order,n\n9007199254740993,1\n'),
  csv('keep qty != "7"', 'id,qty\n1,7\n2,7.0\n3,\n', 'id,qty\n2,7.0\n3,\n'),
  csv('keep home = "away"', 'home,away\noak,oak\naway,elm\n', 'home,away\naway,elm\n'),
  csv('keep home = away', 'home,away\noak,oak\naway,elm\n', 'home,away\noak,oak\n'),
  csv('keep views > 1000', 'page,views\noak,1.5K\nelm,2M\nash,300\n', 'page,views\noak,1.5K\nelm,2M\n'),
  typed('keep between 09:00 and 10:00', 'app.log', LOG, '2031-03-01 10:00:30 INFO elm\n  at fir\n2031-03-02 09:10:00 INFO bay\n'),
  csv('max views', 'page,views\noak,1.5K\nelm,2M\nash,300\n', '2M\n'),
  csv('min planted', 'tree,planted\noak,2024-03-01\nelm,2023-01-05\n', '2023-01-05\n'),
  csv('sum mass', 'tree,mass\noak,5 kg\nelm,3 kg\n', '8 kg\n'),
  csv('sum mass', 'tree,mass\noak,5 kg\nelm,6 kg\nfir,7 kg\nash,500 g\n', /"5 kg" and "500 g" do not have the same unit/),
  csv('sum price', 'tree,price\noak,$5\nelm,€3\n', /same unit/),
  typed('sum', 'a.txt', '1h 30m\n45m\n', /more than one unit/),
  typed('sum', 'a.txt', '10 apples\n5 pears\n', '15\n', 'with labels'),

  typed('sum', 'a.md', PAGE(STOCK), PAGE('37'), "at a cursor, in the cursor's column"),
  typed('upper, reverse', 'a.md', PAGE(STOCK), PAGE('| TREE | QTY | PRICE |\n| --- | --- | --- |\n| ELM | 30 | 2 |\n| OAK | 7 | 1 |')),
  typed('delete lines containing 3, lines', 'a.md', PAGE(STOCK), '# Stock in 2024\n\n| tree | qty | price |\n| --- | --- | --- |\n| oak | 7 | 1 |\n\n'),
  typed('remove blank lines', 'a.md', `${STOCK}\n\nText\n`, `${STOCK.replace('«»', '')}\nText\n`),
  typed('delete column b', 'a.md', TWO_TABLES, '| a |\n| - |\n| 1 |\n\nAnd:\n\n| a |\n| - |\n| 4 |\n'),
  typed('to csv', 'a.md', TWO_TABLES, 'a,b\n1,2\n\nAnd:\n\nb,a\n3,4\n'),
  typed('delete column id', 'a.md', 'id | note | qty\n--|--|--\n1 |  | 5\n', '| note | qty |\n|--|--|\n|  | 5 |\n'),
  typed('count by b', 'a.md', '> | a | b |\n> | - | - |\n> | 1 | 2 |\n', '> | b   | count |\n> | --- | ----- |\n> | 2   | 1     |\n'),

  typed('delete column own.age, rename column own.name to kind, sort own.kind', 'a.json', NESTED, '[\n  {"id": 2, "own": {"kind": "Elm"}},\n  {"id": 1, "own": {"kind": "Oak"}}\n]'),
  typed('to jsonl, keep own.age > 3', 'a.json', NESTED, '{"id":2,"own":{"name":"Elm","age":4}}'),
  typed('to jsonl', 'a.json', '[{"a": [1, " "]}, {"a": []}]', '{"a":[1," "]}\n{"a":[]}'),
  typed('to csv', 'a.json', '[{"a": [1]}, {"a": []}]', /does not fit into a table/),
  typed('fill empty cells with NA', 'a.yaml', '- a: ~\n  b:\n- a: ""\n  b: 1\n', '- a: NA\n  b: NA\n- a: "NA"\n  b: 1\n'),
  typed('to jsonl', 'a.yaml', '- a: >\n    dry and\n    warm\n  n: 0x1F\n- a: "old\n    oak"\n  n: +.5\n', '{"a":"dry and warm\\n","n":31}\n{"a":"old oak","n":0.5}\n'),
  typed('to jsonl', 'a.toml', '[[p]]\nn = 1_000\n[[p]]\nn = +1.5e3\n', '{"n":1000}\n{"n":1.5e3}\n'),
  typed('count by n', 'a.toml', '[[p]]\nn = 1\n[[p]]\nn = 1\n', /Convert them first/),
  csv('to tsv', 'tree,qty\noak,5\n# felled\nelm,3\n', 'tree\tqty\noak\t5\n# felled\nelm\t3\n'),
  saying(csv('to jsonl', 'tree,qty\noak,5\n# felled\nelm,3\n', '# felled\n{"tree":"oak","qty":5}\n{"tree":"elm","qty":3}\n'), /no place for .*"# felled"/),
  saying(csv('to jsonl', 'id,mass,size\n,kg,m\na,5,1\nb,3,2\n', '{"id":"","mass":"kg","size":"m"}\n{"id":"a","mass":5,"size":1}\n{"id":"b","mass":3,"size":2}\n'), /one header/),

  csv('cut first 1 characters in a', 'a,b\nx=B1,2\ny,3\n', /"=B1", which a spreadsheet runs as a formula/),
  csv('remove x from each line', 'a,b\nx=B1,2\ny,3\n', /formula/),
  csv('suffix " °C" in b', 'a,b\noak,-5\n', 'a,b\noak,-5 °C\n'),
  csv('suffix +B1 in b', 'a,b\noak,-5\n', /formula/),
  csv('to json, to csv', 'a,b\noak,=B1\n', 'a,b\noak,=B1\n'),
  csv('keep b > 1, to jsonl', 'a,b\noak,1\n,\nelm,2\n', '{"a":"elm","b":2}\n'),
  csv('prefix @ in a', 'a,b\noak,2\n', 'a,b\n@oak,2\n'),
  transform('a formula that is asked for', 'a.csv', 'a,b\nB1,2\n', { op: 'affix', prefix: '=', column: 'a', formulas: true }, 'a,b\n=B1,2\n'),
  ...['reverse', 'shuffle seed 2'].map((line) => saying(typed(line, 'ci.yml', 'steps:\n«  - run: a\n  - run: b»\n', 'steps:\n  - run: b\n  - run: a\n'), /order in which these steps run/)),
  transform('a cursor does not reverse steps', 'ci.yml', 'steps:\n  - «»a\n  - b\n', { op: 'reverse' }, /Reordering would/, { unit: 'auto' }),
];
