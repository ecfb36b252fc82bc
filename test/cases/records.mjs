import { by, command, sort, transform } from './case.mjs';

const byName = (column, more) => by({ column, ...more });
const byValue = by({ part: 'value' });

// prettier-ignore
export default [
  sort('comments and commas stay with records', 'a.jsonc', '[\n  // old\n  {"n": 2},\n  {"n": 1} // new\n]', byName('n'), '[\n  {"n": 1}, // new\n  // old\n  {"n": 2}\n]'),
  sort('null and absent go last', 'a.json', '[{"n": null}, {}, {"n": 1}, {"n": 3}]', byName('n', { reverse: true }), '[{"n": 3}, {"n": 1}, {"n": null}, {}]'),
  sort('escapes are read', 'a.json', '[{"n": "b"}, {"n": "\\u0061"}, {"n": "\\u0063"}]', byName('n'), '[{"n": "\\u0061"}, {"n": "b"}, {"n": "\\u0063"}]'),
  sort('an exact name before a path', 'a.json', '[{"a.b": 2, "a": {"b": 1}}, {"a.b": 1, "a": {"b": 2}}]', byName('a.b'), '[{"a.b": 1, "a": {"b": 2}}, {"a.b": 2, "a": {"b": 1}}]'),
  sort('a path into an array', 'a.json', '[{"at": [1, 9]}, {"at": [2, 3]}]', byName('at.1'), '[{"at": [2, 3]}, {"at": [1, 9]}]'),
  sort('a nested record has the name too', 'a.json', '[{"name": "b", "id": 1, "o": {"na«»me": "a", "x": 1}}, {"name": "a", "id": 2, "o": {"name": "b"}}]', byName('name'), '[{"name": "a", "id": 2, "o": {"name": "b"}}, {"name": "b", "id": 1, "o": {"name": "a", "x": 1}}]'),
  sort('the only records of a document', 'a.json', '{"v": 1, "data": [{"n": 2}, {"n": 1}]}', byName('n'), '{"v": 1, "data": [{"n": 1}, {"n": 2}]}'),
  sort('two lists of records', 'a.json', '{\n"a": [{"n": 2}, {"n": 1}],\n"b": [{"n": 2}, {"n": 1}]}', byName('n'), /several lists.*lines 2 and 3/),
  sort('only the selected records', 'a.json', '[\n  {"n": 9},\n«  {"n": 3},\n  {"n": 1}»\n]', byName('n'), '[\n  {"n": 9},\n  {"n": 1},\n  {"n": 3}\n]'),
  sort('members whose values are records', 'a.json', '{"a": {"age": 30}, "b": {"age": 4}}', byName('age'), '{"b": {"age": 4}, "a": {"age": 30}}'),
  sort('arrays of arrays by number', 'a.json', '[\n  ["a", 30],\n  ["b", 4]\n]', byName(2), '[\n  ["b", 4],\n  ["a", 30]\n]'),
  sort('no records at all', 'a.json', '[3, 1]', byName('n'), /no property "n"/),
  sort('rows if they are asked for', 'a.json', '[1,9]\n[2,3]', { ...byName(2), unit: 'row' }, '[2,3]\n[1,9]'),
  sort('JSON Lines in a log', 'a.log', '{"t": 2, "m": "a"}\n{"m": "b", "t": 1}\n', byName('t'), '{"m": "b", "t": 1}\n{"t": 2, "m": "a"}\n'),
  sort('JSON in a fence', 'a.md', '# T\n\n```json\n[{"n«»": 2}, {"n": 1}]\n```\n', byName('n'), '# T\n\n```json\n[{"n": 1}, {"n": 2}]\n```\n'),
  sort('YAML quotes, anchors and nulls', 'a.yaml', "- n: ~\n- n: 'c'\n- n: &x b # z\n- {n: \"a\"}\n", byName('n'), "- {n: \"a\"}\n- n: &x b # z\n- n: 'c'\n- n: ~\n"),
  sort('a YAML path', 'a.yaml', 'jobs:\n  a:\n    with:\n      n: 2\n  b:\n    with:\n      n: 1\n', byName('with.n'), 'jobs:\n  b:\n    with:\n      n: 1\n  a:\n    with:\n      n: 2\n'),
  sort('TOML tables among others', 'a.toml', '[package]\nname = "z"\n\n[[bin]]\nname = "c«»"\n\n# first\n[[bin]]\nname = "b"\n\n[deps]\nx = 1\n', byName('name'), '[package]\nname = "z"\n\n# first\n[[bin]]\nname = "b"\n\n[[bin]]\nname = "c"\n\n[deps]\nx = 1\n'),
  sort('TOML subtables', 'a.toml', '[[f]]\nk = 1\n[f.skin]\nmm = 1_000\n\n[[f]]\nk = 2\n[f.skin]\nmm = 20\n', byName('skin.mm'), '[[f]]\nk = 2\n[f.skin]\nmm = 20\n\n[[f]]\nk = 1\n[f.skin]\nmm = 1_000\n'),
  sort('XML by attribute', 'a.xml', '<a>\n  <b id="10"/>\n  <b id="9">x</b>\n</a>', byName('id'), '<a>\n  <b id="9">x</b>\n  <b id="10"/>\n</a>'),
  sort('XML by child, among other elements', 'a.xml', '<c>\n  <t>z</t>\n  <i><t>«»b</t><u/></i>\n  <i><t>&#97;</t></i>\n</c>', byName('t'), '<c>\n  <t>z</t>\n  <i><t>&#97;</t></i>\n  <i><t>b</t><u/></i>\n</c>'),
  sort('objects in TypeScript', 'a.ts', "const a = [\n  { id: «»10, n: 'x' },\n  { n: 'y', id: -1 },\n];\nf(a);", byName('id'), "const a = [\n  { n: 'y', id: -1 },\n  { id: 10, n: 'x' },\n];\nf(a);"),
  sort('dicts and keywords in Python', 'a.py', "a = [\n    {'n': «»3},\n    dict(n=None),\n    P(n=1),\n]", byName('n'), "a = [\n    P(n=1),\n    {'n': 3},\n    dict(n=None),\n]"),
  sort('structs in Go', 'a.go', 'package a\n\nvar a = []T{\n\t{N: «»3, M: 1},\n\t{N: 1},\n}\n', byName('N'), 'package a\n\nvar a = []T{\n\t{N: 1},\n\t{N: 3, M: 1},\n}\n'),
  sort('structs in Rust', 'a.rs', 'const A: [T; 2] = [T { n: «»3 }, T { n: 1 }];', byName('n'), 'const A: [T; 2] = [T { n: 1 }, T { n: 3 }];'),
  sort('hashes in Ruby', 'a.rb', 'a = [{ :n => «»3 }, { n: 1 }]', byName('n'), 'a = [{ n: 1 }, { :n => 3 }]'),
  sort('arrays in PHP', 'a.php', "<?php\n$a = [['n' => «»3], ['n' => 1]];", byName('n'), "<?php\n$a = [['n' => 1], ['n' => 3]];"),
  sort('tables in Lua', 'a.lua', 'a = { { n = «»3 }, { n = 1 } }', byName('n'), 'a = { { n = 1 }, { n = 3 } }'),
  sort('a property that code lacks', 'a.js', 'a = [{ n: «»3 }, { n: 1 }];', byName('m'), /No record has a property "m". Use one of "n"/),

  sort('CSS by value', 'a.css', 'a { «»top: 10px; left: 2px; }', byValue, 'a { left: 2px; top: 10px; }'),
  sort('attributes by value', 'a.html', '<a «»x="b" y="a"></a>', byValue, '<a y="a" x="b"></a>'),
  sort('fields by value, not type', 'a.ts', 'class A {\n  «»a: Big = 9;\n  b: Small = 2;\n}', byValue, 'class A {\n  b: Small = 2;\n  a: Big = 9;\n}'),
  sort('imports by what they bind', 'a.ts', "«»import z from 'a';\nimport b from 'b';", byValue, "import b from 'b';\nimport z from 'a';"),
  sort('lines by value', 'a.txt', 'a: 10\nb = 9', byValue, 'b = 9\na: 10'),
  sort('arrays, but not arguments or records', 'a.js', 'x = { b: f(2, 1), a: [2, 1], c: [{ z: 1 }, { y: 1 }] };', { deep: true, arrays: true }, 'x = { a: [1, 2], b: f(2, 1), c: [{ z: 1 }, { y: 1 }] };'),
  sort('YAML arrays', 'a.yaml', 'b:\n  - y\n  - x\na: 1\n', { deep: true, arrays: true }, 'a: 1\nb:\n  - x\n  - y\n'),

  command('sortAllKeys', 'keys at every level, and no array', 'a.json', '[{"z": «1», "b": {"y": [2, 1], "x": 1}}, {"a": 1}]', '[{"b": {"x": 1, "y": [2, 1]}, "z": 1}, {"a": 1}]'),
  command('sortAllKeys', 'the keys of YAML', 'a.yaml', '- z: 1\n  b: 2\n- a: 1\n', '- b: 2\n  z: 1\n- a: 1\n'),
  command('sortAllKeys', 'the keys of TOML', 'a.toml', 'z = 1\ny = 2\n\n[b]\nd = 1\nc = 2\n\n[a]\ne = 1\n', 'y = 2\nz = 1\n\n[a]\ne = 1\n\n[b]\nc = 2\nd = 1\n'),
  command('sortByColumnDescending', 'the nested property at the cursor', 'a.yaml', '- id: 1\n  o:\n    a: 1\n    n: «»1\n- id: 2\n  o:\n    n: 2\n', '- id: 2\n  o:\n    n: 2\n- id: 1\n  o:\n    a: 1\n    n: 1\n'),
  command('sortByColumnAscending', 'the value at the cursor', 'a.json', '{"a": 3«»0, "b": 4}', '{"b": 4, "a": 30}'),
  transform('unique by a property', 'a.json', '[{"n": 1, "v": 1}, {"v": 2, "n": 1}, {"v": 3}, {"v": 4}]', { op: 'unique', by: [{ column: 'n' }] }, '[{"n": 1, "v": 1}, {"v": 3}, {"v": 4}]'),
  transform('a filter, then a sort', 'a.yaml', '- n: 5\n- n: 0\n- n: 2\n', [{ op: 'filter', where: { min: 1, of: { column: 'n' } } }, { op: 'sort', by: [{ column: 'n' }] }], '- n: 2\n- n: 5\n'),
];
