// The names and stored forms of 0.1.0. Later versions add to them, and never take from them.

/** Each command that needs no answer from the user, with a text and what it made of it. */
export const DIRECT_COMMANDS = {
  smartSort: ['1.10.0\n1.9.0', '1.9.0\n1.10.0'],
  reverse: ['b\nc\na', 'a\nc\nb'],
  deleteDuplicates: ['b\na\nb', 'b\na'],
  keepDuplicates: ['b\na\nb', 'b'],
  keepSingles: ['b\na\nb', 'a'],
  countLines: ['b\na\nb', '2\tb\n1\ta'],
  deleteBlankLines: ['b\n\na', 'b\na'],
  trim: [' b \na', 'b\na'],
  toUpperCase: ['a b', 'A B'],
  toLowerCase: ['A B', 'a b'],
  toTitleCase: ['an ox', 'An Ox'],
  toCamelCase: ['an ox', 'anOx'],
  toSnakeCase: ['anOx', 'an_ox'],
  sortAscending: ['-4\n7\n-30', '-30\n-4\n7'],
  sortDescending: ['a2\na10\nb', 'b\na10\na2'],
  sortIgnoringCase: ['b\nA\nB\na', 'A\na\nb\nB'],
  sortByCodePoint: ['a\nB', 'B\na'],
  sortNatural: ['1.10\n1.9', '1.9\n1.10'],
  sortNumeric: ['a 10\nb 9', 'b 9\na 10'],
  sortByLength: ['ccc\nd\nab', 'd\nab\nccc'],
  sortUnique: ['2\n1.0\n1\n2', '1\n1.0\n2'],
  sortByColumnAscending: ['z\n\nk,n\na,1«»0\nb,9', 'z\n\nk,n\nb,9\na,10'],
  sortByColumnDescending: ['k,«»n\na,9\nb,10', 'k,n\nb,10\na,9'],
};

// prettier-ignore
export const COMMAND_IDS = [
  ...Object.keys(DIRECT_COMMANDS),
  'sort', 'transform', 'repeat', 'shuffle', 'keepContaining', 'deleteContaining', 'affix', 'join', 'split', 'align',
  'addToNumbers', 'insertSequence', 'sortRegions', 'wrapInMarkers', 'openSample', 'showInspector',
].map((name) => `sortsmith.${name}`);

export const KEYS = {
  'sortsmith.sort': 'ctrl+k a',
  'sortsmith.smartSort': 'ctrl+k shift+a',
  'sortsmith.repeat': 'ctrl+k .',
};

export const SETTINGS = ['sortsmith.presets', 'sortsmith.regions.enabled'];

// prettier-ignore
export const STATS = ['items', 'moved', 'removed', 'comparisons', 'swaps', 'partitions', 'maxDepth', 'insertionSorts', 'heapsorts', 'merged', 'ms'];

/** The setting `sortsmith.presets` as the pickers wrote it. */
export const PRESETS = {
  'most first': { unit: 'auto', by: [{ column: 2, as: 'number', reverse: true }, { ignoreCase: true }] },
  'tidy.up': { steps: [{ op: 'trim' }, { op: 'filter', where: { not: { blank: true } } }, { op: 'unique' }] },
};

/** What each preset made of a file. */
export const PRESET_RUNS = [
  { args: { preset: 'most first' }, text: 'B 1\na 1\nc 10', want: 'c 10\na 1\nB 1' },
  { command: 'transform', args: { preset: 'tidy.up' }, text: ' a\n\na', want: 'a' },
];
export const PRESET_ROW = /most first\s*column 2, number, reversed, then ignoring case/;

/** Global state as the pickers wrote it. */
export const RECENT = {
  recentSorts:
    '{"version":1,"entries":[{"unit":"auto","by":[{"column":2,"as":"number","reverse":true},{}]},{"unit":"line","unique":true,"locale":"de"}]}',
  recentTransforms:
    '{"version":1,"entries":[{"steps":[{"op":"affix","prefix":"- ","suffix":""},{"op":"sort","by":[{"as":"length"}]}],"unit":"row"}]}',
};
