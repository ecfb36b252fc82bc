import { sort, transform, typed, typedOrder } from './case.mjs';

const PATHS = 'srv/www/a.html\netc/b.tar.gz\nplain\n';
const WORDS = 'an old oak\n  elm wood\nash\n';
const PEOPLE = 'name,mail\nAnn Oak,a@z.example\nBo Elm,b@y.example\nCy Ash,c@z.example\n';
const ACCESS = (address, status) =>
  `${address} - - [01/Mar/2031:10:00:01 +0000] "GET /a HTTP/1.1" ${status} 5 "-" "Kiln/1.0 (Linux; Oak, Elm)"\n`;
const LOG = ACCESS('10.0.0.1', 200) + ACCESS('10.0.0.2', 404) + ACCESS('10.0.0.1', 200);
const inClass = (...members) => `class A {\n${members.map((each) => `  ${each}\n`).join('')}}\n`;
const selected = (text) => text.replace('\n', '\n«').replace(/\n\}\n$/, '»\n}\n');
const members = (line, file, before, after) =>
  typedOrder(line, file, selected(inClass(...before)), inClass(...after.map((index) => before[index])));

// prettier-ignore
export default [
  typedOrder('by filename', 'a.json', '[«»"a/z.md", "c/b.md"]', '["c/b.md", "a/z.md"]'),
  typedOrder('after the last /', 'a.txt', 'a/z/c\nb/b\n', 'b/b\na/z/c\n'),
  typedOrder('2nd part split by -', 'a.txt', 'a-z-1\nb-y-2\n', 'b-y-2\na-z-1\n'),
  typedOrder('number of slashes desc', 'a.txt', 'a\nb/c/d\nc/d\n', 'b/c/d\nc/d\na\n'),
  typedOrder('domain of mail', 'a.csv', PEOPLE, 'name,mail\nBo Elm,b@y.example\nAnn Oak,a@z.example\nCy Ash,c@z.example\n'),
  typedOrder('folders first', 'a.txt', 'src/z.ts\nREADME\nsrc\nsrc/x/y.ts\n', 'src\nsrc/x/y.ts\nsrc/z.ts\nREADME\n'),
  typedOrder('files first', 'a.txt', 'a/b\nz\n', 'z\na/b\n'),
  typedOrder('files first', 'a.json', '{«»"a": "x/y", "files": 1}', '{"files": 1, "a": "x/y"}'),
  sort('a part of a block is looked for in its first line first', 'a.txt', 'x b\n  a\ny a\n  z\n', { unit: 'block', by: [{ piece: { of: 'word', at: -1 } }] }, 'y a\n  z\nx b\n  a\n'),
  sort('a field needs its delimiter', 'a.txt', 'b\na\n', { by: [{ piece: { of: 'field', at: 2 } }] }, /"by\[0\].piece" must have "text"/),

  members('private static methods last', 'a.ts', ['private static a() {}', 'private b() {}', 'static c() {}'], [1, 2, 0]),
  members('fields first', 'a.ts', ['a = () => 1;', 'b<T>() {}', 'c: () => void;', 'd = (1 + 2);'], [2, 3, 0, 1]),
  members('public first', 'a.ts', ['#a = 1;', 'protected b = 1;', 'c = 1;'], [2, 0, 1]),
  members('public first', 'A.java', ['int a;', 'private int b;', 'public int c;'], [2, 0, 1]),
  members('constructors first, methods last', 'A.java', ['void a() {}', 'int b = f();', 'public A() {}'], [2, 1, 0]),
  members('static first', 'a.cs', ['int a;', '// static\n  int b;', 'static int c;'], [2, 0, 1]),
  typedOrder('private last', 'a.py', 'class A:\n«    def __b(self): pass\n    def c(self): pass»\n', 'class A:\n    def c(self): pass\n    def __b(self): pass\n'),
  typedOrder('objects last, arrays last', 'a.yaml', '«»a:\n  x: 1\nb:\n  - 1\nc: 1\n', 'c: 1\nb:\n  - 1\na:\n  x: 1\n'),
  typedOrder('objects last, recursive', 'a.json', '{"a": {"a": {}, "b": 1}, "b": 2}', '{"b": 2, "a": {"b": 1, "a": {}}}'),
  typedOrder('fields first', 'a.json', '{«»"a": 1, "fields": {}}', '{"fields": {}, "a": 1}', 'where a member has that name'),
  sort('lines have no kinds', 'a.txt', 'b\na\n', { by: [{ kind: ['static'] }] }, /no members of code or data/),

  typed('keep file name', 'a.txt', PATHS, 'a.html\nb.tar.gz\nplain\n'),
  ...['remove "-old" from column 2', 'remove "-old" from label', 'remove the "-old" from the label column'].map((line) =>
    typed(line, 'a.csv', 'file,label\nplan-old,plan-old\nmap,map\n', 'file,label\nplan-old,plan\nmap,map\n')),
  typed('remove "-old" in label', 'a.csv', 'file,label\nplan,plan-old\nmap-old,map\n', 'file,label\nmap-old,map\n'),
  ...['trim all cells', 'trim each field', 'strip spaces from all columns'].map((line) =>
    typed(line, 'a.csv', 'name,town\n Ann , Bath\n', /one column at a time/)),
  typed('trim name, trim town', 'a.csv', 'name,town\n Ann , Bath\n', 'name,town\nAnn,Bath\n'),
  typed('trim all cells', 'a.txt', ' ash\nelm \n', 'ash\nelm\n'),
  typed('remove extension', 'a.txt', PATHS, 'srv/www/a\netc/b.tar\nplain\n'),
  typed('remove extension', 'a.txt', '.bashrc\nhome/.vimrc\n".npmrc",\n.env.local\n', '.bashrc\nhome/.vimrc\n".npmrc",\n.env\n', 'in names that start with a dot'),
  typed('remove extension', 'a.txt', 'a.md\nan extension\n', 'a.md\n', 'where the text has that word'),
  typed('cut before last /', 'a.txt', PATHS, 'a.html\nb.tar.gz\nplain\n'),
  typed('remove everything after last', 'a.txt', PATHS, /Say the last of what/),
  typed('remove 2nd part separated by comma', 'a.txt', 'a, b, c\nd, e\n', 'a, c\nd\n'),
  { ...typed('keep 3rd word', 'a.txt', WORDS, 'oak\n  elm wood\nash\n'), says: '2 items have no word 3' },
  typed('keep text after the @', 'a.txt', 'ann@z.example\n', 'z.example\n'),
  typed('remove word 2', 'a.txt', WORDS, 'an oak\n  elm\nash\n'),
  typed('uppercase first letter', 'a.txt', WORDS, 'An old oak\n  Elm wood\nAsh\n'),
  typed('replace o with 0 in last word', 'a.txt', WORDS, 'an old 0ak\n  elm w00d\nash\n'),
  typed('replace numbers with <$&>', 'a.txt', 'a 1 $2\n', 'a <1> $<2>\n'),
  typed('delete lines with 1 word', 'a.txt', WORDS, 'an old oak\n  elm wood\n'),
  typed('swap around comma', 'a.txt', '  Oak, Ann\n', '  Ann, Oak\n'),
  typed('add 5 to last number', 'a.txt', 'v 1 size 20\n', 'v 1 size 25\n'),
  typed('keep last 2 characters', 'a.txt', 'cafe\u0301s\n👍🏽👍🏽👍🏽\n', 'e\u0301s\n👍🏽👍🏽\n'),
  typed('split every 2 characters', 'a.txt', 'ae\u0301io\n', 'ae\u0301\nio\n'),
  typed('remove leading zeros', 'a.txt', "a 007 010\n1\u202f000 1'000 1.005 10:05 0\n", "a 7 010\n1\u202f000 1'000 1.005 10:05 0\n"),
  typed('remove suffix aa', 'a.txt', 'aaa\n', 'a\n'),
  typed('remove timestamps', 'a.log', '[2031-03-01 10:02:11] a\nMar  1 10:02:15 b at 3:05 pm\n2031-03-01T10:03:00.1Z - c\nINFO 10:02:11 d.ts:10:12\n', 'a\nb at 3:05 pm\nc\nINFO d.ts:10:12\n'),
  typed('remove dates', 'a.log', '[2031-03-01 10:02:11] a\n2031-03-01T10:03:00Z b 1.2.3\n', '[10:02:11] a\n10:03:00Z b 1.2.3\n'),
  typed('remove times', 'a.log', '[2031-03-01 10:02:11] a\n2031-03-01T10:03:00Z b\n', '[2031-03-01] a\n2031-03-01 b\n'),
  typed('extract ips', 'a.txt', 'a fe80::1 10:02:11 std::cout 10.0.0.1\n', 'fe80::1\n10.0.0.1\n'),
  typed('grep dates', 'a.txt', 'dates\n2031-03-01\n', 'dates\n'),
  typed('add checkboxes', 'a.md', '- [x] a\n- b\nc\n', '- [x] a\n- [ ] b\n- [ ] c\n'),
  typed('count by word 9', 'access.log', LOG, '2\t200\n1\t404\n'),
  typed('keep column 1, unique', 'access.log', LOG, '10.0.0.1\n10.0.0.2\n'),
  typed('delete ip = 10.0.0.1', 'access.log', LOG, ACCESS('10.0.0.2', 404)),
  typed('count by domain of mail', 'a.csv', PEOPLE, 'mail,count\nz.example,2\ny.example,1\n'),
  typed('keep domain of mail ending with y.example, swap around space in name', 'a.csv', PEOPLE, 'name,mail\nElm Bo,b@y.example\n'),
  typed('records starting with >, delete containing TT, reverse', 'a.txt', '>a\nAC\n>b\nGG\nTT\n>c\nGA\n', '>c\nGA\n>a\nAC\n'),
  transform('a count cannot be removed', 'a.txt', 'a b\n', { op: 'removePart', what: { of: 'word', take: 'count' } }, /number of words is not in the text/),
];
