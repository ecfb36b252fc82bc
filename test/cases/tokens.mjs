import { smart } from './case.mjs';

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

// prettier-ignore
export default [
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
  whole('an escaped quote in PostgreSQL', 'sql', raw`E'oak\', a'`),
  smart('a comment right after the end of a Lua block', 'a.lua', 'function oak()\nend-- slow\nfunction elm()\nend\n', 'function elm()\nend\nfunction oak()\nend-- slow\n'),
];
