import { save, smart } from './case.mjs';

const { raw } = String;

/** How each language writes a list of two values. */
const LISTS = {
  sh: (a, b) => `trees=(${a} ${b})\n`,
  nix: (a, b) => `[ ${a} ${b} ]\n`,
  kt: (a, b) => `val trees = listOf(${a}, ${b})\n`,
  scala: (a, b) => `val trees = arrayListOf(${a}, ${b})\n`,
  groovy: (a, b) => `def trees = [${a}, ${b}]\n`,
  dart: (a, b) => `var trees = [${a}, ${b}];\n`,
  swift: (a, b) => `let trees = [${a}, ${b}]\n`,
  ps1: (a, b) => `$trees = @(${a}, ${b})\n`,
  sql: (a, b) => `SELECT 1 FROM t WHERE k IN (${a}, ${b});\n`,
};
/** The value moves whole only if its end is found. "£" stands for "$", and "´" for a backtick. */
function whole(name, extension, written, other = 'zoo') {
  const value = written.replaceAll('£', '$').replaceAll('´', '`');
  const list = LISTS[extension];
  return smart(name, `a.${extension}`, list(`«»${other}`, value), list(value, other));
}

const columns = (name, query) =>
  smart(`SQL columns ${name}`, 'a.sql', query('«»oak', 'elm'), query('elm', 'oak'));
const placed = (name, before, after) =>
  smart(
    `SQL columns ${name}`,
    'a.sql',
    `${before}SELECT «»oak,\n       elm\nFROM wood${after};\n`,
    /position/,
  );
const query = (names) => `SELECT\n${[...names].map((name) => `  ${name}`).join(',\n')}\nFROM wood;\n`;
const LONG = `\nWHERE ${'age > 1 AND '.repeat(60)}age < 9`;

/** The lines are given in the tool's order, and selected in the opposite one. */
const asTool = (name, file, before, lines, after) =>
  smart(name, file, `${before}«${lines.toReversed().join('\n')}»${after}`, before + lines.join('\n') + after);
const goBlock = (verb, ...lines) =>
  asTool(
    `go.mod's ${verb} block`,
    'go.mod',
    `module x.org/m\n\n${verb} (\n`,
    lines.map((line) => `\t${line}`),
    '\n)\n',
  );
const ktlint = (name, ...paths) =>
  asTool(
    `ktlint's order of ${name}`,
    'A.kt',
    '',
    paths.map((path) => `import ${path}`),
    '\n',
  );

// prettier-ignore
export default [
  save('saving moves no column of a query', 'a.sql', query('bcdefghijka'), { saved: query('bcdefghijk') }, query('bcdefghijka')),
  whole('a lone bracket in an expansion of the shell', 'sh', '"£{oak%% (*} z a"'),
  smart('Nix names with an apostrophe in strings', 'a.nix', `[ «»"\${oak'}" "\${elm'}" ]\n`, `[ "\${elm'}" "\${oak'}" ]\n`),
  whole('two dollars in a Nix string', 'nix', '"oak ££{ ] a"'),
  smart('a set in a Nix assertion', 'a.nix', '{\n  «»oak = assert f { a = 1; }; 2;\n  elm = 1;\n}\n', '{\n  elm = 1;\n  oak = assert f { a = 1; }; 2;\n}\n'),
  whole('a Kotlin string that ends in a quote', 'kt', '"""oak "a"""" + "), b"'),
  whole('a Kotlin string within a string of lines', 'kt', '"""oak £{f("""a, (""")}"""'),
  whole('a Kotlin comment within a comment', 'kt', 'oak(/* a /* b */ ) */)'),
  whole('a Scala string that ends in a quote', 'scala', 's"""£{oak}="a"""" + ", b"'),
  whole('a Scala string without code', 'scala', '"oak, £{"'),
  whole('Scala symbols', 'scala', "f('oak) + g(1) + h(('elm))"),
  whole('a Groovy string in slashes', 'groovy', raw`~/oak\(, "a\//`, '~/zoo/'),
  whole('a Groovy string in dollars and slashes', 'groovy', '£/oak], a/£'),
  whole('a division in Groovy', 'groovy', 'oak / 2', 'zoo / 2'),
  whole('an escaped quote in a Groovy string of lines', 'groovy', raw`'''oak\''', a'''`),
  whole('a Dart string within a string of lines', 'dart', "'''oak £{f('''], a''')}'''"),
  whole('a raw Dart string of lines', 'dart', raw`r'''oak, £{\'''`),
  whole('a Swift string within a string of lines', 'swift', '"""\n\\(f("""\na, ]\n"""))\n"""'),
  smart('a backslash in the code of a PowerShell string', 'a.ps1', raw`@(«»"$(ls oak\)", "$(ls elm\)")`, raw`@("$(ls elm\)", "$(ls oak\)")`),
  whole('an escaped quote in the code of a PowerShell string', 'ps1', '"£(say ´"oak)), a"'),
  whole('dollars in an SQL name', 'sql', 'oak£a£b'),
  whole('an escaped quote in PostgreSQL', 'sql', raw`E'oak\', a'`),
  smart('a comment right after the end of a Lua block', 'a.lua', 'function oak()\nend-- slow\nfunction elm()\nend\n', 'function elm()\nend\nfunction oak()\nend-- slow\n'),

  columns('from the line of SELECT on', (a, b) => `SELECT ${a},\n       ${b}\nFROM wood;\n`),
  columns('on one line', (a, b) => `select distinct ${a}, ${b} from wood order by age limit 1`),
  columns('below SELECT', (a, b) => `SELECT\n  ${a},\n  ${b}\nFROM wood;\n`),
  columns('with commas first', (a, b) => `SELECT TOP (5) ${a}\n     , ${b}\n  FROM wood\n`),
  columns('after DISTINCT ON', (a, b) => `SELECT DISTINCT ON (z, y) ${a}, ${b} FROM wood;`),
  columns('in a subquery', (a, b) => `WITH w AS (\n  SELECT ${a},\n         ${b}\n  FROM wood\n)\nSELECT z, y FROM w;\n`),
  columns('between other statements', (a, b) => `INSERT INTO t VALUES (1);\nSELECT ${a}, ${b} FROM wood;\nSELECT 1 UNION SELECT 2;\n`),
  columns('that hold the word FROM', (a, b) => `SELECT ${a} IS DISTINCT FROM 'from',\n       ${b} IS DISTINCT FROM 'from',\n       trim(z FROM y)\nFROM wood;`),
  smart('SQL columns with comments', 'a.sql', 'SELECT oak, -- slow\n       «»elm -- tall\nFROM wood;\n', 'SELECT elm, -- tall\n       oak -- slow\nFROM wood;\n'),
  smart('a cursor after the SQL columns', 'a.sql', 'SELECT oak,\n       elm\nFROM «»wood;\n', /not in a list/),
  placed('that are inserted', 'INSERT INTO t (a, b)\n\n', ''),
  placed('of a union that is far below', '', `${LONG}\nUNION SELECT a, b FROM t`),
  placed('of a union that is far above', `SELECT a, b FROM t${LONG}\nUNION\n`, ''),
  placed('that are ordered by number', '', '\nORDER BY 1'),
  placed('that are grouped by a name and a number', '', '\nGROUP BY oak, 2'),
  placed('that a view names', 'CREATE VIEW v (a, b) AS\n', ''),
  placed('that are compared with a row', 'DELETE FROM t WHERE (a, b) IN (', ')'),
  placed('that an alias names', 'SELECT * FROM (', ') w (a, b)'),
  smart('SQL columns with template tags', 'a.sql', 'SELECT «»oak,\n  {% if tall %} fir, {% endif %}\n  elm\nFROM wood', /template tag/),
  smart('SQL columns after a hint', 'a.sql', 'SELECT /*+ FULL(wood) */ oak, «»fir, elm FROM wood', 'SELECT /*+ FULL(wood) */ oak, elm, fir FROM wood'),
  smart('an SQL column that uses another', 'a.sql', 'SELECT «»oak + 1 AS n, elm * n AS m FROM wood', /which it uses/),
  smart('SQL columns that fill variables', 'a.sql', 'SELECT «»oak, elm INTO a, b FROM wood;', /position/),

  goBlock('require', 'Util v1.0.0', 'app v1.0.0', 'x.org/b10 v1.0.0', 'x.org/b9 v1.0.0'),
  goBlock('tool', 'x.org/Zoo', 'x.org/ant'),
  goBlock('exclude', 'x.org/a v1.9.0-rc.1', 'x.org/a v1.9.0', 'x.org/a v1.10.0', 'x.org/a-b v1.0.0'),
  goBlock('retract', 'v1.10.0 // broken', '[v1.9.0, v1.9.5]', 'v1.9.0', 'v1.9.0-rc.1'),
  ktlint('names that are not plain', 'a.`old elm`', 'a.`old oak`', 'a.zoo', 'a.ébène'),
  ktlint('aliases', 'b.Oak // known as tall', 'java.io.File', 'a.Elm as A', 'a.Elm as B'),
];
