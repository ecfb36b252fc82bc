import { refusedAgain, save, smart, sort } from './case.mjs';

const TREES = 'ash birch cedar elm fir hazel larch maple oak pine'.split(' ');
const linesOf = (items, shape) => items.map((item, index) => `${shape(item, index === items.length - 1)}\n`);
const withCursor = (lines, index) => lines.with(index, lines[index].replace(/\S/, '«»$&')).join('');
const ADDED = [...TREES.toSpliced(1, 1), 'birch'];

/** "birch" has been added at the end. `shape` makes a line of a name, and is told if that is the last. */
function stray(name, file, before, shape, after = '') {
  const text = before + withCursor(linesOf(ADDED, shape), ADDED.length - 1) + after;
  return smart(name, file, text, before + linesOf(TREES, shape).join('') + after);
}
function refused(name, file, before, shape, after = '') {
  return smart(
    name,
    file,
    before + withCursor(linesOf(ADDED, shape), ADDED.length - 1) + after,
    /nothing was changed|not in a list/i,
  );
}
function selected(name, file, before, shape, after = '') {
  const text = `${before}«${linesOf(ADDED, shape).join('')}»${after}`;
  return smart(name, file, text, before + linesOf(TREES, shape).join('') + after);
}
/** A line that no item may pass has been added to a long sorted list. Neither a cursor on it nor a save moves it. */
function staying(line, file, before = '', shape = String, after = '') {
  const above = before + linesOf([...TREES, 'rowan', 'spruce', 'teak', 'willow', 'yew'], shape).join('');
  const text = `${above}${line}\n${after}`;
  return [
    smart(`a cursor on ${line} in ${file}`, file, `${above}«»${line}\n${after}`, text),
    save(`saving ${line} in ${file}`, file, text, { saved: above + after }, text),
  ];
}
const inSequence = (each) =>
  refusedAgain(
    each,
    /order may matter|not in a list|in a multi-line string/,
    'Only the stray showed that these lines are a list, and it is in its place now.',
  );
const each = (shape) => linesOf(TREES, shape).join('');
const upper = (name) => name[0].toUpperCase() + name.slice(1);

// prettier-ignore
export default [
  stray('arms of a match, some with blocks', 'a.rs', 'fn f(t: Tree) {\n    match t {\n', (name) => name.length > 4 ? `        Tree::${upper(name)} => {\n            cut("${name}");\n        }` : `        Tree::${upper(name)} => keep(),`, '        _ => {}\n    }\n}\n'),
  stray('conditions in an attribute', 'a.rs', '#[cfg(any(\n', (name, isLast) => `    feature = "${name}"${isLast ? '' : ','}`, '))]\nfn f() {}\n'),
  stray('JSON in a macro', 'a.rs', 'fn f() {\n    json!({\n', (name) => `        "${name}": null,`, '    });\n}\n'),
  stray('the values of a set', 'A.java', 'class A {\n  Set<String> trees = Set.of(\n', (name, isLast) => `      "${name}"${isLast ? ');' : ','}`, '}\n'),
  stray('labels of one case', 'a.c', 'int f(int t) {\n  switch (t) {\n', (name) => `    case ${name.toUpperCase()}:`, '    case YEW:\n      return 1;\n  }\n}\n'),
  inSequence(stray('checks of one kind', 'a.py', 'def test():\n    wood = load()\n', (name) => `    assert "${name}" in wood`)),
  stray('variables in Sass', 'a.scss', '', (name) => `$${name}: #0a0;`, '\na { color: $ash; }\n'),
  stray('packages in a script within YAML', 'a.yml', 'run: |\n  pkg add \\\n', (name, isLast) => `    ${name}${isLast ? '' : ' \\'}`, '  make\n'),
  smart('a joining backslash stays when the cursor is not on the stray', 'a.yml', `run: |\n  pkg add \\\n${each((name) => `    ${name} \\`).replace('ash', '«»ash')}    alder\n  make\n`, `run: |\n  pkg add \\\n    alder \\\n${each((name) => `    ${name} \\`).replace(/ \\\n$/, '\n')}  make\n`),
  stray('settings in a string', 'a.js', 'const ini = `\n', (name) => `${name} = true`, '`;\n'),
  stray('settings in an unknown language, some in quotes', 'project.pbxproj', 'build = {\n\tsettings = {\n', (name) => name === 'fir' ? '\t\t"FIR[sdk=*]" = YES;' : `\t\t${name.toUpperCase()} = YES;`, '\t};\n};\n'),
  stray('arms in an unknown language', 'a.zig', 'fn f(t: Tree) u8 {\n    return switch (t) {\n', (name) => `        .${name} => ${name.length},`, '    };\n}\n'),
  smart('a stray in a file with CRLF', 'a.rs', `trees! {\n${withCursor(linesOf(ADDED, (name) => `  "${name}",`), 9)}}\n`.replaceAll('\n', '\r\n'), `trees! {\n${each((name) => `  "${name}",`)}}\n`.replaceAll('\n', '\r\n')),
  smart('a stray takes its comment along', 'a.rs', `trees! {\n${each((name) => `  "${name}",`)}  // For wet ground\n  «»"alder",\n}\n`, `trees! {\n  // For wet ground\n  "alder",\n${each((name) => `  "${name}",`)}}\n`),
  smart('a stray stays in the group under its heading', 'a.rs', `trees! {\n  "yew",\n  // Native trees\n${withCursor(linesOf(ADDED, (name) => `  "${name}",`), 9)}}\n`, `trees! {\n  "yew",\n  // Native trees\n${each((name) => `  "${name}",`)}}\n`),
  smart('a stray leaves a title on top', 'a.rs', `trees! {\n  // Native trees\n  «»"yew",\n${each((name) => `  "${name}",`)}}\n`, `trees! {\n  // Native trees\n${each((name) => `  "${name}",`)}  "yew",\n}\n`),
  smart('a last hash gets a comma where it goes', 'a.pl', `%plant = (\n${each((name) => `  '${name}' => 1,`)}  «»'box' => {\n    age: 1\n  }\n)\n`, `%plant = (\n${each((name) => `  '${name}' => 1,`).replace("  'cedar", "  'box' => {\n    age: 1\n  },\n$&").replace(/,\n$/, '\n')})\n`),
  smart('pragmas, from any of them', 'A.hs', `${withCursor(linesOf(ADDED, (name) => `{-# LANGUAGE ${upper(name)} #-}`), 0)}\nmodule A where\nmain = do\n  run (x)\n`, `${each((name) => `{-# LANGUAGE ${upper(name)} #-}`)}\nmodule A where\nmain = do\n  run (x)\n`),

  smart('lines that are clearly kept sorted need no cursor on the stray', 'a.rs',
    `trees! {\n${withCursor(linesOf(ADDED, (name) => `  "${name}",`), 3)}}\n`, `trees! {\n${linesOf(TREES, (name) => `  "${name}",`).join('')}}\n`),
  smart('a row that ends a table', 'a.c', 'struct t all[] = {\n  { 2, 3, f },\n  «»{ 1, 2, g },\n  { -1, -1, NULL }\n};\n', /Sorting would/),
  refused('parameters', 'a.js', 'function f(\n', (name) => `  ${name},`, ') {}\n'),
  refused('arguments', 'a.js', 'f(\n', (name) => `  '${name}',`, ');\n'),
  refused('parameters with defaults', 'a.py', 'def f(\n', (name) => `    ${name}=None,`, '):\n    pass\n'),
  refused('parameters with defaults, in a language without a grammar', 'a.cs', 'class A {\n  void F(\n', (name, isLast) => `    int ${name} = 0${isLast ? ') {}' : ','}`, '}\n'),
  refused('parameters with defaults, in an unknown language', 'a.jl', 'function plant(\n', (name) => `    ${name} = 0,`, ')\n    go(1)\nend\n'),
  refused('arguments before a keyword argument', 'a.py', 'f(\n', (name) => `    "${name}",`, '    a=1,\n)\n'),
  refused('constants that are counted', 'a.go', 'package a\n\nconst (\n\tacorn = iota\n', (name) => `\t${name}`, ')\n'),
  refused('names that take an array apart', 'a.js', 'const [\n', (name) => `  ${name},`, '] = all;\n'),
  refused('the same in an unknown language', 'a.ex', '[\n', (name) => `  ${name},`, '] = all(1)\nIO.puts(ash)\n'),
  refused('the fields of a named tuple', 'a.py', 'class Wood(NamedTuple):\n', (name) => `    ${name}: int`),
  refused('columns that are inserted', 'a.sql', 'INSERT INTO wood\nSELECT\n', (name) => `  ${name},`, '  yew\nFROM stock;\n'),
  refused('columns of a union', 'a.sql', 'SELECT\n', (name) => `  ${name},`, '  yew\nFROM stock\nUNION SELECT * FROM wood;\n'),
  stray('columns that are only selected', 'a.sql', 'SELECT\n', (name) => `  ${name},`, '  yew\nFROM stock;\n'),
  refused('conditions', 'a.js', 'function f(t) {\n', (name) => `  if (t.${name}) return 1;`, '}\n'),
  refused('cases with bodies', 'a.js', 'switch (t) {\n', (name) => `  case '${name}':\n    n++;`, '}\n'),
  refused('calls of different functions', 'a.js', 'function f() {\n', (name) => `  ${name}();`, '}\n'),
  refused('a stray that uses another line', 'a.py', 'def f():\n', (name) => `    ${name} = ${name === 'birch' ? 'pine + 1' : 1}`),
  refused('an arm for all other values', 'a.rs', 'fn f(t: Tree) {\n    match t {\n', (name) => `        ${name === 'birch' ? name : upper(name)} => 1,`, '    }\n}\n'),
  refused('the result of a block', 'a.rs', 'fn f() -> u8 {\n', (name, isLast) => `    cut("${name}")${isLast ? '' : ';'}`, '}\n'),
  refused('clauses whose patterns may overlap', 'a.erl', '-module(a).\nf(X) -> g(X).\n\n', (name) => `cut(${name}) -> ok;`, 'cut(_) -> no.\n'),

  selected('some selectors of a rule', 'a.css', '', (name) => `.${name},`, '.yew {\n  color: green;\n}\n'),
  selected('some operands', 'a.js', 'const all =\n  first +\n', (name) => `  ${name} +`, '  last;\n'),
  selected('lines in a macro', 'a.rs', 'trees! {\n', (name) => `    ${name} => (1 2)`, '}\n'),
  selected('blocks with "end" in an unknown language', 'a.jl', '', (name) => `function ${name}(x)\n    x + 1\nend`),
  smart('one such block is not opened', 'a.ex', 'defmodule A do\n  use B\n  alias C\nend\n', /single block/),
  selected('lines with a comma first', 'a.cabal', 'build-depends:\n    acorn\n', (name) => `  , ${name} >= 1`),
  smart('the lines of one entry show no order', 'de.po', 'msgid ""\n"oak "\n"ash"\nmsgstr ""\n', /single/),
  smart('selected branches are not alike', 'a.sh', 'if a; then\n  x\n«elif c; then\n  y\nelif b; then\n  z\n»fi\n', /only part of a block/),
  sort('a command that infers nothing still refuses part of a rule', 'a.css', '«.b,\n.a,\n».c {\n  color: green;\n}\n', { unit: 'auto' }, /only part of a block|single/),
  smart('lines with commas under their parents are no table', 'a.txt', 'oak, tall\n    leaf, green\nash, grey\n    bark, grey\nelm, rare\n    bud, red\n', 'ash, grey\n    bark, grey\nelm, rare\n    bud, red\noak, tall\n    leaf, green\n'),
  smart('markup in a text file', 'a.txt', '<all n="2">\n  «»<tree name="oak"/>\n  <tree name="ash"/>\n</all>\n<all n="1">\n</all>\n', /order may matter/),

  stray('values under a key', 'tox.ini', '[testenv]\ndeps =\n', (name) => `    ${name}==1.0`, 'commands = test\n'),
  smart('imports next to one of several lines', 'a.py', `${each((name) => `from ${name} import x`)}«»from zelkova import x\nfrom yew import (\n    y,\n)\n`, `${each((name) => `from ${name} import x`)}from yew import (\n    y,\n)\nfrom zelkova import x\n`),
  smart('a title stays above a line that is added below it', '.gitignore', `# Build output\n«»yew\n${each((name) => name)}`, `# Build output\n${each((name) => name)}yew\n`),
  smart('a title stays above the new first item', 'a.js', `x = [\n  // Native trees\n${each((name) => `  '${name}',`)}  «»'alder',\n];\n`, `x = [\n  // Native trees\n  'alder',\n${each((name) => `  '${name}',`)}];\n`),
  smart('a comment that names the first item moves with it', 'a.js', `x = [\n  // Yew is poisonous\n  «»'yew',\n${each((name) => `  '${name}',`)}];\n`, `x = [\n${each((name) => `  '${name}',`)}  // Yew is poisonous\n  'yew',\n];\n`),
  smart('and so does a note', 'a.js', `x = [\n  // TODO remove\n  «»'yew',\n${each((name) => `  '${name}',`)}];\n`, `x = [\n${each((name) => `  '${name}',`)}  // TODO remove\n  'yew',\n];\n`),
  smart('a cursor on the comment above a first key means its mapping', 'a.yaml', 'z:\n  «»# Tall\n  oak: 1\n  ash: 2\na: 1\n', 'z:\n  ash: 2\n  # Tall\n  oak: 1\na: 1\n'),
  smart('and so does one on a comment below the last', 'a.yaml', 'z:\n  oak: 1\n  ash: 2\n  «»# elm: 3\na: 1\n', 'z:\n  ash: 2\n  oak: 1\n  # elm: 3\na: 1\n'),
  smart('other groups decide between two orders that fit', 'a.js', `x = [\n${['Oak', 'Yew', 'ash', 'elm', 'fir', ''].map((name) => name ? `  '${name}',\n` : '\n').join('')}${each((name) => `  '${name}',`)}  «»'Lime',\n];\n`, `x = [\n${['Oak', 'Yew', 'ash', 'elm', 'fir', '', 'Lime'].map((name) => name ? `  '${name}',\n` : '\n').join('')}${each((name) => `  '${name}',`)}];\n`),
  smart("the system's headers before the project's", 'a.c', `${each((name) => `#include <${name}.h>`)}#include "cut.h"\n#include "saw.h"\n«»#include <box.h>\n`, `${each((name) => `#include <${name}.h>`).replace('#include <cedar', '#include <box.h>\n$&')}#include "cut.h"\n#include "saw.h"\n`),

  ...staying('!elm/seeds', '.gitignore'),
  ...staying('!elm/seeds', '.dockerignore'),
  ...staying('!elm/seeds', 'exclude'),
  ...staying('!elm/seeds', 'sparse-checkout'),
  ...staying('--pre', 'requirements.txt'),
  ...staying('PUBLIC', 'CMakeLists.txt', 'target_sources(a\n', (name) => `${name}.c`, ')\n'),
  ...staying('$b: 2;', 'a.scss', 'a {\n', (name) => `${name}: 1;`, '}\n'),
];
