import { transform } from './case.mjs';

const step = (name, text, steps, want) => transform(name, 'a.txt', text, steps, want);
const decode = (as) => ({ op: 'decode', as });
const inNote = (fields) => ({ column: 'note', ...fields });

// prettier-ignore
export default [
  step('HTML is encoded', '<a href="é">&', { op: 'encode', as: 'html' }, '&lt;a href=&quot;é&quot;&gt;&amp;'),
  step('a JSON string is encoded without its quotes', 'a"\\\tb', { op: 'encode', as: 'json' }, 'a\\"\\\\\\tb'),
  step('a JSON string is decoded with them', '"a\\"\\u00e9"', decode('json'), 'a"é'),
  step('Unicode escapes of every form', '\\u00e9 \\ud83d\\ude00 \\u{1f600} \\U0001F600 \\n', decode('unicode'), 'é 😀 😀 😀 \\n'),
  step('URL-safe Base64 without padding', '«Pz8_Pj4-Pw»\n', decode('base64'), '???>>>?\n'),
  step('a query string has no entities', '?a=1&copy=2 &amp; b', decode('html'), '?a=1&copy=2 & b'),
  step('Base64 of what is no text', '/w==', decode('base64'), /"\/w==" on line 1, column 1, is not valid Base64/),
  step('a cut URL escape', 'a\nb %C3 c', decode('url'), /line 2, column 3, is not valid URL/),
  step('an entity of no character', '&#xD800;', decode('html'), /not valid HTML/),
  step('half a pair of escapes', 'a \\ud83d', decode('unicode'), /not valid Unicode/),
  step('an unknown JSON escape', 'a \\q', decode('json'), /not valid JSON/),
  step('a cursor encodes nothing', 'a«»b', { op: 'encode', as: 'url' }, /Nothing is selected/),

  step('a headline', 'a tale: the end of what we hope for', { op: 'case', to: 'headline' }, 'A Tale: The End of What We Hope For'),
  step('dot case', 'maxRetry count', { op: 'case', to: 'dot' }, 'max.retry.count'),
  step('slugs', "  Crème brûlée: it's 100% süß!\n---\nЧай й", { op: 'case', to: 'slug' }, '  creme-brulee-its-100-suss\n---\nчай-й'),

  step('a hex sequence', '«»\n«»', { op: 'sequence', start: 15, format: 'hex', width: 2 }, '0f\n10'),
  step('letters past z', '«»\n«»', { op: 'sequence', start: 26, format: 'letters' }, 'z\naa'),
  step('Roman numerals', '«»\n«»', { op: 'sequence', start: 4, step: 1990, format: 'roman' }, 'IV\nMCMXCIV'),
  step('no Roman zero', '«»', { op: 'sequence', start: 0, format: 'roman' }, /from 1 to 3999/),
  step('padded negative numbers', '«»\n«»', { op: 'sequence', start: -1, width: 2 }, '-01\n00'),
  step('lines numbered in steps', 'a\n\tb', { op: 'number', start: 5, step: 5, width: 2, after: ') ' }, '05) a\n\t10) b'),
  step('literals keep their form', '0x00ff 0x0F 0o17 0b1111_1111 0x1Fu8 -0x10 #a0a0a0 9', { op: 'add', value: 1, bases: true }, '0x0100 0x10 0o20 0b1_0000_0000 0x20u8 -0x0F #a0a0a0 10'),
  step('a negative literal is left alone too', '-0x10 -0b1 1', { op: 'add', value: 1 }, '-0x10 -0b1 2'),
  step('a literal has no fraction', '0x3', { op: 'multiply', value: 0.5, bases: true }, /not be a whole number/),

  step('runs are counted', 'a\na\nb\na', { op: 'count', adjacent: true }, '2\ta\n1\tb\n1\ta'),
  step('only adjacent duplicates are kept', 'a\nb\nb\na', { op: 'duplicates', adjacent: true }, 'b'),
  step('blank lines at both ends are squeezed', '\n\na\n \n\t\n  b\n\n\n', { op: 'squeeze' }, '\na\n \n  b\n\n'),
  transform('blank lines in a cell are not', 'a.csv', 'k,v\n1,"a\n\n\nb"\n\n\n2,c', { op: 'squeeze' }, 'k,v\n1,"a\n\n\nb"\n\n2,c', { unit: 'row' }),
  step('padding goes by display width', '日本\nab\nlonger', { op: 'pad', width: 5, side: 'start', with: '.' }, '.日本\n...ab\nlonger'),
  step('joining in pairs keeps the gaps between them', 'a\n1\n\nb\n2', { op: 'join', with: ' ', every: 2 }, 'a 1\n\nb 2'),
  transform('values are aligned after a separator', 'a.ts', "x = {\n«  a: 'b:c',\n  none:\n    1,\n  long: 2,»\n};", { op: 'align', on: ':', after: true }, "x = {\n  a:    'b:c',\n  none:\n    1,\n  long: 2,\n};"),

  transform('a cell gets the quotes it needs', 'a.csv', 'note,k\nab,"x"\n"c""d",y\n,z', inNote({ op: 'affix', suffix: '"' }), 'note,k\n"ab""","x"\n"c""d""",y\n,z'),
  transform('one column changes case', 'a.tsv', 'k\tnote\na\tb\nc', inNote({ op: 'case', to: 'upper' }), 'k\tnote\na\tB\nc'),
  transform('one column is trimmed', 'a.csv', 'k,note,z\n a , b , c \nd, " e " ,f', inNote({ op: 'trim' }), 'k,note,z\n a ,b, c \nd,"e",f'),
  transform('grouped amounts in a column', 'a.csv', 'y,note\n2020,"1,200"\n2021,5', inNote({ op: 'multiply', value: 2 }), 'y,note\n2020,"2,400"\n2021,10'),
  transform('decimal commas in a column', 'a.csv', 'y;note\n2020;1,75\n2021;2,5', inNote({ op: 'add', value: 0.5 }), 'y;note\n2020;2,25\n2021;3,0'),
  transform('a pipe in a Markdown cell', 'a.md', '| note |\n|---|\n| a%7Cb |', inNote(decode('url')), '| note |\n|---|\n| a\\|b |'),
  transform('a space cannot be quoted between spaces', 'a.txt', 'k note\n1 a_b\n2 c', inNote({ op: 'replace', match: '_', with: ' ' }), /no way to quote/),
  transform('a column of lines', 'a.txt', 'a,b\nc,d', { op: 'affix', suffix: ',', column: 2 }, 'a,"b,"\nc,"d,"', { unit: 'line' }),
  transform('a property of JSON', 'a.json', '[{"note": "a"}, {"note": 1}, {"note": null}]', inNote({ op: 'affix', prefix: '"' }), '[{"note": "\\"a"}, {"note": "\\"1"}, {"note": null}]'),
  transform('a property of YAML', 'a.yaml', "- note: a\n- note: 'b'\n", inNote({ op: 'affix', suffix: ": it's" }), "- note: \"a: it's\"\n- note: 'b: it''s'\n"),
  transform('an attribute', 'a.xml', '<a>\n<b note="x"/>\n<b note="y"/>\n</a>', inNote({ op: 'affix', suffix: '&' }), '<a>\n<b note="x&amp;"/>\n<b note="y&amp;"/>\n</a>'),
];
