import { command, save, smart, sort } from './case.mjs';

/** The items in this order, and then sorted. `shape` makes the text of them, with any marks of a selection. */
const turned = (name, file, items, shape) =>
  smart(name, file, shape(items), shape(items.toReversed()).replace(/[«»]/g, ''));
const stays = (name, file, text) => smart(name, file, text, text.replace(/[«»]/g, ''));
const ruby = (line) =>
  turned(
    `a pattern in: ${line}`,
    'a.rb',
    [`def oak(s)\n  ${line}\nend`, 'def elm\n  1\nend'],
    (defs) => `«${defs.join('\n\n')}»\n`,
  );
const plist = (body) => `<plist version="1.0">\n${body}\n</plist>\n`;
const slow = (minute) =>
  `# Time: 2030-01-02T10:0${minute}:00Z\n# Query_time: 1\nuse shop;\nSET timestamp=189357840${minute};\nselect ${minute};\n`;

// prettier-ignore
export default [
  ruby('while /#/.match(s) do s.chop! end'),
  ruby('s.empty? and /(#)/.match(s)'),
  ruby('assert_match /(#|x)/, s'),
  ruby('s ? /(#)/ : nil'),
  ruby('check(kind: /(#)/)'),
  ruby('s =~ /(a| # first\n    b)/x'),
  ruby('s.size / 2 # half / more'),
  smart('an attribute among the statements of a macro', 'a.rs', 'plant! {\n«    oak();\n    #[cfg(unix)]\n    fir();\n    elm();»\n}\n', 'plant! {\n    elm();\n    #[cfg(unix)]\n    fir();\n    oak();\n}\n'),
  turned('pairs of a property list at a cursor', 'a.plist', ['<key>Oak</key>\n<true/>', '<key>Elm</key>\n<array>\n<string>b</string>\n</array>'], (pairs) => plist(`<dict>\n«»${pairs.join('\n')}\n</dict>`)),
  sort('all keys of a property list', 'a.plist', plist('<dict>\n<key>b</key>\n<dict>\n<key>y</key>\n<true/>\n<key>x</key>\n<false/>\n</dict>\n<key>a</key>\n<array>\n<string>2</string>\n<string>1</string>\n</array>\n</dict>'),
    { unit: 'block', deep: true, by: [{ part: 'name' }] }, plist('<dict>\n<key>a</key>\n<array>\n<string>2</string>\n<string>1</string>\n</array>\n<key>b</key>\n<dict>\n<key>x</key>\n<false/>\n<key>y</key>\n<true/>\n</dict>\n</dict>')),
  turned('elements without attributes', 'a.xml', ['<tree>\n  <name>oak</name>\n</tree>', '<tree>\n  <name>elm</name>\n</tree>'], (trees) => `<trees>\n«»${trees.join('\n')}\n</trees>\n`),
  turned('the data of a .resx file', 'a.resx', ['<data name="Oak"><value>1</value></data>', '<data name="Elm"><value>2</value></data>'], (data) => `<root>\n<resheader name="z"/>\n<resheader name="a"/>\n«»${data.join('\n')}\n</root>\n`),
  smart('the fence that closes front matter', 'a.md', '---\ntree: oak\nage: 30\n«»---\n\nText.\n', '---\nage: 30\ntree: oak\n---\n\nText.\n'),
  turned('a slow log', 'a.log', [slow(5), slow(1)], (entries) => `«»${entries.join('')}`),
  { ...smart('a log of two formats', 'a.log', '«»INFO [2030-01-02 10:05:00] b\nINFO [2030-01-02 10:03:00] c\nINFO [2030-01-02 10:04:00] d\nINFO [2030-01-02 10:02:00] e\nINFO [2030-01-02 10:01:00] a\n10.0.0.1 - - [02/Jan/2030:09:00:00 +0000] x\n',
    'INFO [2030-01-02 10:01:00] a\n10.0.0.1 - - [02/Jan/2030:09:00:00 +0000] x\nINFO [2030-01-02 10:02:00] e\nINFO [2030-01-02 10:03:00] c\nINFO [2030-01-02 10:04:00] d\nINFO [2030-01-02 10:05:00] b\n'), says: 'another format' },
  smart('records with labels', 'a.txt', 'Tree: oak\nAge: 90\n\nTree: elm\nAge: 5\n', 'Tree: elm\nAge: 5\n\nTree: oak\nAge: 90\n'),
  smart('records between rules', 'a.txt', '-----\noak\nold\n-----\nelm\nyoung\n-----\n', '-----\nelm\nyoung\n-----\noak\nold\n-----\n'),
  smart('groups of names are no records', 'a.txt', 'Red Oak\nelm\nWild Fir\n\nBox Elder\nash\n', 'ash\nBox Elder\nelm\n\nRed Oak\nWild Fir\n'),
  turned('the sections of an Org heading', 'a.org', ['** Oak\nSlow.\n*** Acorn\n', '** Elm\nTall.\n'], (parts) => `* Trees\n«»${parts.join('')}* Birds\n`),
  turned('the sections of an INI heading', 'a.ini', ['[oak]\nb=1\na=2', '[elm]\nc=3'], (parts) => `«»${parts.join('\n\n')}\n`),
  turned('Markdown sections under their own heading only', 'a.md', ['## Oak\n\n```sh\n# no heading\n```', '## Elm\n\n### Bark'], (parts) => `# Trees\n\n«»${parts.join('\n\n')}\n\n# Birds\n\n## Auk\n`),
  turned('a group under its heading', 'a.yaml', ['oak: 1', 'elm: 2'], (keys) => `# Trees\n«»${keys.join('\n')}\n# Birds\nwren: 3\nauk: 4\n`),
  turned('a group under a long heading, beside short ones', 'a.yaml', ['wren: 1', 'auk: 2'], (keys) => `# Trees\noak: 1\nelm: 2\n\n# Fish\npike: 1\ncod: 2\n\n# Birds (at sea / on land)\n«»${keys.join('\n')}\n`),
  turned('a group above a long heading', 'a.js', ["'pike'", "'cod'"], (names) => `x = [\n  // Trees\n  'oak',\n  'elm',\n\n  // Fish\n  «»${names.join(',\n  ')},\n\n  // Birds + bats\n  'wren',\n  'auk',\n];\n`),
  turned('a first group under a long heading', 'a.yaml', ['wren: 1', 'auk: 2'], (keys) => `# Birds that we saw in May\r\n«»${keys.join('\r\n')}\r\n\r\n# Trees\r\noak: 1\r\nelm: 2\r\n\r\n# Fish\r\npike: 1\r\ncod: 2\r\n`),
  smart('a sentence among headings moves with its item', 'a.yaml', '# Trees\noak: 1\nelm: 2\n\n# Fish\n«»bass: 1\neel: 2\n\n# This one bites when it is hungry.\npike: 1\ncod: 2\n', '# Trees\noak: 1\nelm: 2\n\n# Fish\nbass: 1\ncod: 2\n\neel: 2\n# This one bites when it is hungry.\npike: 1\n'),
  turned('Terraform values', 'a.tfvars', ['zone = "b"', 'area = ["x"]'], (values) => `«»${values.join('\n')}\n`),
  smart('Terraform resources are no list', 'a.tf', '«»resource "b" "x" {\n}\n\nresource "a" "x" {\n}\n', /order may matter/),
  turned('Prisma fields at a cursor', 'a.prisma', ['  size Int', '  id   Int @id'], (fields) => `model Tree {\n«»${fields.join('\n')}\n\n  @@map("t")\n}\n`),
  turned('SQL columns with commas behind them', 'a.sql', ['size', 'age'], (names) => `select «${names.join(',\n       ')}»\nfrom trees\n`),
  turned('a Clojure map at a cursor', 'a.clj', [':size [1 2]', ':name "old oak"'], (pairs) => `(def tree\n  {«»${pairs.join('\n   ')}})\n`),
  turned('a Clojure set', 'a.clj', [':oak', ':elm'], (names) => `(def trees #{«»${names.join(' ')}})\n`),
  turned('required namespaces at a cursor', 'a.clj', ['[wood.oak :as o]', '[wood.elm :as e]'], (all) => `(ns wood\n  (:require «»${all.join('\n            ')}))\n`),
  smart('Clojure bindings go by position', 'a.clj', '(let [«»b 1\n      a b]\n  a)\n', /order may matter/),
  turned('bullets of reStructuredText', 'a.rst', ['- oak\n  is slow', '- elm'], (items) => `Trees\n-----\n\n«»${items.join('\n')}\n`),
  command('sortByConvention', 'the fields and scripts of a package', 'package.json',
    '{\n  "zed": 1,\n  "scripts": {"test": "t", "build-x": "", "postbuild": "", "build:y": "", "build": "", "prettier": "", "prebuild": ""},\n  "exports": {"types": 1, "import": 2},\n  "version«»": "1",\n  "name": "oak"\n}',
    '{\n  "name": "oak",\n  "version": "1",\n  "exports": {"types": 1, "import": 2},\n  "scripts": {"prebuild": "", "build": "", "postbuild": "", "build:y": "", "build-x": "", "prettier": "", "test": "t"},\n  "zed": 1\n}'),
  command('sortByConvention', 'scripts that run in their order', 'package.json', '{"scripts": {"x:b": "", "x:a": "", "x": "run-s x:*"}, "name": "oak"}', '{"name": "oak", "scripts": {"x:b": "", "x:a": "", "x": "run-s x:*"}}'),
  command('sortByConvention', 'manifests, and no other document', 'a.yaml',
    '«»status: {}\nspec:\n  containers:\n    - ports: []\n      image: oak\n      name: web\n# What it is\nkind: Pod\nmetadata:\n  labels: {}\n  name: oak\napiVersion: v1\n---\nspec: 1\nkind: 2\n',
    'apiVersion: v1\n# What it is\nkind: Pod\nmetadata:\n  name: oak\n  labels: {}\nspec:\n  containers:\n    - name: web\n      image: oak\n      ports: []\nstatus: {}\n---\nspec: 1\nkind: 2\n'),
  command('sortByConvention', 'a file without a convention', 'a.json', '{"b": 1, "a": 2}', /knows only package.json and Kubernetes files/),
  save('a convention as a rule', 'package.json', '{"version": "1", "name": "oak"}', { rules: [{ files: '**/package.json', sort: { infer: 'convention' } }] }, '{"name": "oak", "version": "1"}'),
  smart('a banner between blank lines parts groups', 'a.yml', 'tree/b: 1\n\ntree/a: 1\n\n##### Birds #####\n\n«»bird/b: 1\n\nbird/a: 1\n\nbird/c: 1\n', 'tree/b: 1\n\ntree/a: 1\n\n##### Birds #####\n\nbird/a: 1\n\nbird/b: 1\n\nbird/c: 1\n'),
  smart('a banner stays above its group', 'a.js', 'x = {\n  yew: 1,\n  fir: 1,\n  // --- Birds ---\n  «»wren: 1,\n  auk: 1,\n};\n', 'x = {\n  yew: 1,\n  fir: 1,\n  // --- Birds ---\n  auk: 1,\n  wren: 1,\n};\n'),
  smart('a note above the first item moves with it, whatever banners follow', 'a.yml', '# See the wiki.\n«»yew: 1\nfir: 1\n# =========== \n\n# ===========\n# Birds\n# ===========\nwren: 1\nauk: 1\n', 'fir: 1\n# See the wiki.\nyew: 1\n# =========== \n\n# ===========\n# Birds\n# ===========\nwren: 1\nauk: 1\n'),
  smart('aligned backslashes stay in their column', 'Makefile', 'SRC =      \\\n  «»ccc.c    \\\n  bbbbbb.c \\\n  a.c\n', 'SRC =      \\\n  a.c      \\\n  bbbbbb.c \\\n  ccc.c\n'),
  smart('backslashes after names of one length are not padded', 'Makefile', 'SRC = \\\n  «»cc.c \\\n  bb.c \\\n  a.c\n', 'SRC = \\\n  a.c \\\n  bb.c \\\n  cc.c\n'),
  ...['[x]: /x\n[y]: /y', '---\n\nMade with care.'].map((footer) => smart(`the footer ${footer.slice(0, 3)} stays below the sections`, 'a.md', `## «»B\n\nb\n\n## A\n\na\n\n${footer}\n`, `## A\n\na\n\n## B\n\nb\n\n${footer}\n`)),
  turned('links that end each section move with it', 'a.md', ['## B\n\n[b]: /b', '## A\n\n[a]: /a'], (sections) => `«»${sections.join('\n\n')}\n`),
  turned('a term keeps its definition', 'a.md', ['Oak\n\n: A tree.', 'Auk\n\n: One bird.'], (terms) => `«${terms.join('\n\n')}»\n`),
  smart('a cursor on sorted calls in a class does not mean its methods', 'a.rb', `class A\n${[...'bcdefghia'].map((name) => `  has :${name}\n`).join('').replace('has :a', '«»has :a')}\n  def z; end\n  def y; end\nend\n`, `class A\n${[...'abcdefghi'].map((name) => `  has :${name}\n`).join('')}\n  def z; end\n  def y; end\nend\n`),
  turned('a constructor keeps its call of another', 'a.cs', ['public Yew(int a)\n  : base(a) { }', 'int Ash()\n  => 1;'], (members) => `class Yew\n{\n  «»${members.join('\n  ')}\n}\n`),
  smart('an attribute under a condition stays with its member', 'a.cs', 'class A\n{\n#if DEBUG\n  [Old]\n#endif\n  int Yew()\n  {\n  }\n  «»int Oak;\n  int Ash;\n}\n', 'class A\n{\n#if DEBUG\n  [Old]\n#endif\n  int Yew()\n  {\n  }\n  int Ash;\n  int Oak;\n}\n'),
  smart('an attribute is no part of the heading of a group', 'a.cs', 'class A\n{\n  int Fir;\n  int Elm;\n  // --- Birds ---\n  [Rare]\n  «»int Wren;\n  int Auk;\n}\n', 'class A\n{\n  int Fir;\n  int Elm;\n  // --- Birds ---\n  int Auk;\n  [Rare]\n  int Wren;\n}\n'),
  sort('sections keep their headings', 'a.yaml', '# Trees\noak: 1\nelm: 2\n\n# Birds\nwren: 3\nauk: 4\n', { unit: 'auto', blankLines: 'sections' }, '# Trees\nelm: 2\noak: 1\n\n# Birds\nauk: 4\nwren: 3\n'),
  stays('imports in the order of rustfmt 2024', 'a.rs', '«use Oak::a;\nuse elm::b;»\n'),
];
