// The names and stored forms that 0.2.0 added. Its keys, settings, API and stats are those of 0.1.0.

/** Each command that needs no answer from the user, with a text and what it made of it. */
export const DIRECT_COMMANDS = {
  sortAlphabetically: ['b\nÉ\na\nf', 'a\nb\nÉ\nf'],
  sortAllKeys: ['{"b": {"d": [2, 1], "c": 1}, "a": 0}', '{"a": 0, "b": {"c": 1, "d": [2, 1]}}'],
  squeezeBlankLines: ['a\n\n\nb', 'a\n\nb'],
  numberLines: ['a\nb', '1. a\n2. b'],
  encodeUrl: ['a b', 'a%20b'],
  decodeUrl: ['a%20b', 'a b'],
  encodeBase64: ['a', 'YQ=='],
  decodeBase64: ['YQ==', 'a'],
};

export const COMMAND_IDS = [...Object.keys(DIRECT_COMMANDS), 'openManual'].map((name) => `sortsmith.${name}`);

/** The values of a pipeline's `to`. */
export const DESTINATIONS = ['newEditor', 'clipboard'];

/** The setting `sortsmith.presets` as the pickers wrote it. */
export const PRESETS = {
  'oldest owner': { unit: 'auto', by: [{ column: 'owner.age', reverse: true }, { part: 'name' }] },
  'shout names': { steps: [{ op: 'case', to: 'upper', column: 1 }], everyRow: true },
};

/** What each preset made of a file. */
// prettier-ignore
export const PRESET_RUNS = [
  { args: { preset: 'oldest owner' }, file: 'a.json', text: '[{"owner": {"age": 9}}, {"owner": {"age": 41}}]', want: '[{"owner": {"age": 41}}, {"owner": {"age": 9}}]' },
  { command: 'transform', args: { preset: 'shout names' }, file: 'a.csv', text: 'pet,n\nant,6\nhen,2\n', want: 'pet,n\nANT,6\nHEN,2\n' },
];
export const PRESET_ROW = /oldest owner\s*column "owner.age", reversed, then name/;

/** Global state as the pickers wrote it. */
export const RECENT = {
  recentSorts:
    '{"version":1,"entries":[{"unit":"auto","by":[{"column":"owner.age","as":"weekday"},{"part":"value","as":"path"}],"everyRow":true},{"unit":"auto","deep":true,"arrays":true}]}',
  recentTransforms:
    '{"version":1,"entries":[{"steps":[{"op":"encode","as":"url","column":2},{"op":"join","every":2,"with":","},{"op":"unique","adjacent":true}],"to":"clipboard"}]}',
};
