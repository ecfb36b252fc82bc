// What the command of 0.4.0 gave for each of its flags: the exit code, and what a script reads of its output.

const UNSORTED = '{\n  "b": 1,\n  "a": 1\n}\n';
const SORTED = '{\n  "a": 1,\n  "b": 1\n}\n';

export const FILES = {
  '.vscode/settings.json': JSON.stringify({
    'sortsmith.rules': [{ files: '*.json' }],
    'sortsmith.presets': {
      down: { by: [{ reverse: true }] },
      loud: { steps: [{ op: 'case', to: 'upper' }] },
    },
  }),
  'ci/other.jsonc': '{ "sortsmith.rules": [{ "files": "list.txt" }] }',
  'a.json': UNSORTED,
  'good.json': SORTED,
  'broken.json': '{\n"b": 1\n"a": 1}',
  'list.txt': 'b\nc\na\n',
  'stock.csv': 'tree,qty\noak,5\nelm,20\n',
  'latin.txt': Buffer.from('zoë\nabbé\n', 'latin1'),
};

const problem = (kind) => ({ path: 'a.json', line: 3, column: 3, kind, message: /./ });
const counts = { checked: 1, unsorted: 0, fixed: 0, refused: 0 };

/** `json` lists fields that the output had, and `after` what a file held then. */
// prettier-ignore
export const CALLS = [
  { args: ['check', 'good.json'], status: 0 },
  { args: ['check', 'a.json'], status: 1, out: /^a\.json:3:3: /, after: { 'a.json': UNSORTED } },
  { args: ['check', '--format', 'text', '--', 'broken.json'], status: 1, out: /^broken\.json:\d+:\d+: / },
  { args: ['check', '--diff', 'a.json'], status: 1, out: /^--- a\/a\.json\n\+\+\+ b\/a\.json\n@@ /m },
  { args: ['check', '--format', 'github', 'a.json'], status: 1, out: /^::error file=a\.json,line=3,col=3,title=Sortsmith::/ },
  { args: ['check', '--format=json', '--diff', 'a.json'], status: 1, json: { ...counts, unsorted: 1, problems: [problem('unsorted')], diffs: [{ path: 'a.json', diff: /^--- a\/a\.json/ }] } },
  { args: ['check', '--format=json', 'broken.json'], status: 1, json: { ...counts, refused: 1, problems: [{ path: 'broken.json', kind: 'refused' }], diffs: [] } },
  { args: ['check', '--config', 'ci/other.jsonc'], status: 1, out: /^list\.txt:\d+:1: / },
  { args: ['fix', 'a.json'], status: 0, after: { 'a.json': SORTED } },
  { args: ['fix', '--format', 'json', 'a.json'], status: 0, json: { ...counts, fixed: 1, problems: [problem('fixed')], diffs: [] } },
  { args: ['fix', '--format', 'github', '--diff', 'a.json'], status: 0, out: /^::notice file=a\.json,line=3,col=3/ },
  { args: ['fix'], status: 1, after: { 'a.json': SORTED } },
  { args: ['sort', 'list.txt'], status: 0, out: 'a\nb\nc\n' },
  { args: ['sort', 'qty desc', 'stock.csv'], status: 0, out: 'tree,qty\nelm,20\noak,5\n' },
  { args: ['sort', 'desc', '-'], input: 'a\nb\n', status: 0, out: 'b\na\n' },
  { args: ['sort', '--stdin-filename', 'a.json'], input: UNSORTED, status: 0, out: SORTED },
  { args: ['sort', '--preset', 'down', 'list.txt'], status: 0, out: 'c\nb\na\n' },
  { args: ['sort', '--encoding', 'windows1252', 'latin.txt'], status: 0, bytes: Buffer.from('abbé\nzoë\n', 'latin1') },
  { args: ['sort', 'latin.txt'], status: 1, out: '' },
  { args: ['sort', 'alphabetical', '--locale', 'sv'], input: 'äng\nzon\n', status: 0, out: 'zon\näng\n' },
  { args: ['sort', '2', '--delimiter', ':'], input: 'a:2\nb:1\n', status: 0, out: 'b:1\na:2\n' },
  { args: ['sort', '--stats', 'list.txt'], status: 0, out: 'a\nb\nc\n', err: /^items: +3\ncomparisons: +\d+\nswaps: +\d+\npartitions: +\d+\ndepth: +\d+\nmilliseconds: +\d+$/m },
  { args: ['transform', 'keep qty > 10, to tsv', 'stock.csv'], status: 0, out: 'tree\tqty\nelm\t20\n' },
  { args: ['transform', '--preset', 'loud', 'list.txt'], status: 0, out: 'B\nC\nA\n' },
  { args: ['transform', 'frobnicate', 'list.txt'], status: 2, out: '' },
  { args: ['check', 'nowhere'], status: 2, out: '' },
  { args: ['check', '--stats'], status: 2, out: '' },
  ...['help', '--help', '-h'].map((word) => ({ args: [word], status: 0, out: /sortsmith check/ })),
  ...['--version', '-v'].map((word) => ({ args: [word], status: 0, out: /^\d+\.\d+\.\d+\n$/ })),
];
