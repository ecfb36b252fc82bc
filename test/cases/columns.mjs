import { by, sort, transform } from './case.mjs';

/** Cells in the order that is wanted. They are given backwards. */
function column(name, cells, heading = 'x') {
  const table = (rows) => `${heading}\tn\n${rows.map((cell) => `${cell}\t1\n`).join('')}`;
  return sort(name, 'a.tsv', table(cells.toReversed()), by({ column: heading }), table(cells));
}
/** Rows in the order of their first column. They are given backwards, between what must stay. */
function between(name, above, rows, below) {
  const table = (body) => [...above, ...body, ...below].join('\n');
  return sort(name, 'a.csv', table(rows.toReversed()), by({ column: 1 }), table(rows));
}
const lastMoves = (name, header, [first, ...rest]) =>
  sort(
    name,
    'a.csv',
    [header, ...rest, first].join('\n'),
    by({ column: 1 }),
    [header, first, ...rest].join('\n'),
  );
const PEOPLE = ['al,Bern,blue', 'mia,Rome,red', 'zoe,Oslo,red'];

// prettier-ignore
export default [
  between('a total without a label, whose sum is right', ['place,cases'], ['Nice,31', 'Pau,12', 'Vire,50'], ['France,93']),
  between('a total of more rows than were exported', ['item,cost'], ['Van,90', 'Wax,220', 'Yarn,140'], ['Total,9000']),
  between('a total that lacks the words of the rows', ['item,shop,cost'], ['Van,a b,90', 'Wax,c d,220'], ['Total,,300']),
  between('a word among dates', ['day,what,cost'], ['2031-01-05,a,90', '2031-01-06,b,20', '2031-01-07,c,-500'], ['Account total,,-12']),
  between('a total with a label of its own', ['day,what,cost'], ['2031-01-05,a,90', '2031-01-06,b,20', '2031-01-07,c,50'], ['Closing,,900']),
  sort('a sum at the end of a selection within a table', 'a.csv', 'k,n\n«Nice,31\nPau,12\nVire,50\nAlbi,93»\nGap,7', by({ column: 1 }), 'k,n\nAlbi,93\nNice,31\nPau,12\nVire,50\nGap,7'),
  sort('a total without a label in Markdown', 'a.md', '| k | n |\n|:--|--:|\n| Pau | 12 |\n| Nice | 31 |\n| Vire | 50 |\n| All | 93 |\n', by({ column: 1 }), '| k | n |\n|:--|--:|\n| Nice | 31 |\n| Pau | 12 |\n| Vire | 50 |\n| All | 93 |\n'),
  lastMoves('a small sum by chance', 'k,n', ['a,60', 'b,10', 'c,20', 'd,30']),
  lastMoves('the company Total, with a country as the others have', 'firm,country,n', ['Total,France,99', 'Valero,USA,5', 'Woodside,Australia,7', 'YPF,Argentina,9']),
  lastMoves('the company Total, with an empty cell', 'firm,country,n', ['Total,,6', 'Valero,USA,5', 'Woodside,Australia,7', 'YPF,Argentina,9']),
  lastMoves('gains and losses that cancel to the last row', 'k,n', ['a,27', 'b,-82', 'c,74', 'd,-35', 'e,76', 'f,-6']),
  lastMoves('the largest row', 'k,n,m', ['China,1400,9600', 'Fiji,1,18', 'Laos,7,237', 'Peru,34,1285']),

  column('a share in brackets', ['-1.5 (2%)', '950 (6%)', '1,200 (8%)', '13,000[a]']),
  column('a note on some cells only', ['0.125', '0.25 (estimate)', '0.3', '0.5', '0.75']),
  column('words after a number', ['0.25 before tax', '0.5 after tax', '1,000 at most']),
  column('a size with a note', ['900 MB (packed)', '1.5 GB (raw)']),
  column('a date with a note', ['Dec 15, 2030 (planned)', 'Jan 31, 2031 or later', 'Feb 1, 2031']),
  column('one value with two notes', ['1.5 (a)', '1.5 (b)', '1.75 (a)']),
  column('house numbers', ['2 Elm Road', '2 Oak Road', '10 Ash Road']),
  column('signs that stand apart', ['- $30.00', '$ - 5.00', '– 4.00', '2.00', '+ $1,100.00']),
  sort('values with different notes are not duplicates', 'a.csv', 'x,n\n1.5 (b),1\n1.5 (a),1\n', { ...by({ column: 1 }), unique: true }, 'x,n\n1.5 (a),1\n1.5 (b),1\n'),
  transform('a sign that stands apart goes with the loss', 'a.csv', 'x,n\n- £4.00,1\n£1.00,1\n', { op: 'add', value: 5, column: 'x' }, 'x,n\n£1.00,1\n£6.00,1\n'),

  column('account numbers that hold only the letters A to F', ['AD1200012030200359100100', 'BE68539007547034', 'DE89370400440532013000']),
  column('hashes are still hexadecimal', ['09f3c2a1', '1a00beef', '9a1b2c3d', 'a0000001']),
  column('seats are not sizes', ['2K', '3B', '4C', '5B', '6K']),
  column('names among many who are called as months', ['April', 'August', 'June', 'June', 'June', 'May', 'May', 'Zoe']),
  column('names by their heading', ['April', 'June', 'May'], 'first name'),
  column('months by their heading', ['April', 'May', 'June'], 'month name'),
  column('months with another word', ['February', 'March', 'April', 'May', 'Other']),

  between('a title with a comma over words', ['Staff, spring', 'who,where,side'], PEOPLE, []),
  between('a title as wide as the table', ['Staff, by city', 'name,city'], ['al,Bern', 'zoe,Oslo'], []),
  between('a title with a label', ['Report:,Staff,', 'who,where,side'], PEOPLE, []),
  between('a title in two cells', ['Staff,spring,', ',,', 'name,city,team'], PEOPLE, []),
  between('a header with spaces is no title', ['Who, Where, Side'], PEOPLE, []),
  sort('a title over words in a text file', 'a.txt', 'Staff list\nname,city\nzoe,Oslo\nal,Bern\n', by({ column: 1 }), 'Staff list\nname,city\nal,Bern\nzoe,Oslo\n'),
];
