import { readFileSync } from 'node:fs';

// The names and stored forms that 0.4.0 added. It added no setting, and its keys and stats are those of 0.1.0.

/** Each command that needs no answer from the user, with a text, what it made of it, and the file's name. */
export const DIRECT_COMMANDS = {
  sortByConvention: ['{"version": "1", "name": "a"}', '{"name": "a", "version": "1"}', 'package.json'],
};

export const COMMAND_IDS = ['sortsmith.sortByConvention'];

/** The setting `sortsmith.presets` as the pickers wrote it. */
// prettier-ignore
export const PRESETS = {
  'as ktlint': { unit: 'auto', by: [{ as: 'ktlint' }] },
  'closed last': { unit: 'auto', by: [{ column: 2, last: ['closed'] }] },
  report: {
    steps: [
      { op: 'filter', where: { is: '>', value: '10', of: { column: 2 } } },
      { op: 'columns', action: 'keep', columns: [2, 1] },
      { op: 'convert', to: 'tsv' },
    ],
    perStep: true,
  },
};

/** What each preset made of a file. */
// prettier-ignore
export const PRESET_RUNS = [
  { args: { preset: 'as ktlint' }, text: 'mock\n`in`\nany', want: 'any\n`in`\nmock' },
  { args: { preset: 'closed last' }, file: 'a.csv', text: 'id,state\n1,closed\n2,open\n', want: 'id,state\n2,open\n1,closed\n' },
  { command: 'transform', args: { preset: 'report' }, file: 'a.csv', text: 'tree,qty\noak,5\nelm,20\n', want: 'qty\ttree\n20\telm\n' },
];
export const PRESET_ROW = /as ktlint\s*[^\n]*ktlint/;

/** The setting `sortsmith.rules`, as the manual showed it. */
export const RULES = [{ files: '**/package.json', sort: { infer: 'convention' } }];

/** What Sort This File by Its Rules made of a file, one folder below the workspace's. */
export const RULE_RUNS = [
  { file: 'package.json', text: '{"version": "1", "name": "a"}', want: '{"name": "a", "version": "1"}' },
];

/** Global state as the pickers wrote it. */
export const RECENT = {
  recentSorts:
    '{"version":1,"entries":[{"unit":"auto","infer":"convention"},{"unit":"auto","by":[{"match":"\\\\.(?<extension>\\\\w+)\\\\W*$","last":["md"]},{"as":"ktlint"}]}]}',
  recentTransforms:
    '{"version":1,"entries":[{"steps":[{"op":"filter","where":{"all":[{"contains":"a","at":"start","column":1},{"is":">=","value":"2","of":{"column":2}}]},"context":1},{"op":"position","first":3},{"op":"columns","action":"drop","columns":[1]},{"op":"sum","column":1}],"perStep":true}]}',
};

/** What each spelling of each typed word and picker label did, as `record-words.mjs` wrote it. */
export const WORDS = JSON.parse(readFileSync(new URL('words.json', import.meta.url), 'utf8'));
