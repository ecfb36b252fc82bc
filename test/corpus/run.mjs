// npm run corpus -- <folder> [--rounds 4] [--seed 1] [--only pattern] [--crlf] [--restore] [--verbose]
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { lineNumber } from '../../src/text/lines.ts';
import { filesIn } from '../support/files.mjs';
import { reading } from './judge.mjs';
import { kindOf } from './kinds.mjs';
import { pressesIn } from './press.mjs';
import { measureRestoring } from './restore.mjs';

const text = (usual) => ({ type: 'string', default: usual });
const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: text('4'),
    seed: text('1'),
    only: text(''),
    crlf: { type: 'boolean' },
    restore: { type: 'boolean' },
    verbose: { type: 'boolean' },
  },
});
if (folders.length === 0) throw new Error('Name a folder of files: npm run corpus -- <folder>');

measureRestoring(folders, { ...options, seed: Number(options.seed) });
if (options.restore) process.exit();

const MAX_LENGTH = 200_000;
const VERDICTS = ['refused', 'unchanged', 'sound', 'unjudged', 'sequence', 'changed', 'broken'];

const presses = [];
const kinds = new Map();
for (const path of filesIn(folders)) {
  const kind = kindOf(path.replaceAll('\\', '/'));
  const saved = kind && path.match(options.only) ? readFileSync(path, 'utf8').replace(/^\ufeff/, '') : '';
  const file =
    saved &&
    saved.length < MAX_LENGTH &&
    (await reading(kind, options.crlf ? saved.replace(/\r?\n/g, '\r\n') : saved));
  if (!file) continue;
  kinds.set(kind, (kinds.get(kind) ?? 0) + 1);
  for await (const press of pressesIn(file, basename(path), {
    seed: Number(options.seed),
    rounds: Number(options.rounds),
  })) {
    presses.push(press);
    const { how, selection, verdict, refusal, isRestless } = press;
    const isDoubtful =
      verdict === 'unjudged' ||
      (verdict === 'sequence' && how !== 'selected list') ||
      (refusal && how !== 'cursor') ||
      isRestless;
    if (verdict === 'changed' || verdict === 'broken' || (isDoubtful && options.verbose)) {
      const place = `${path}:${lineNumber(file.text, selection.start)} (${selection.start}-${selection.end})`;
      console.log(`${isRestless ? 'restless' : verdict}: ${how} at ${place} ${refusal ?? ''}`);
    }
  }
}

const count = (holds) => presses.filter(holds).length;
const percent = (part, whole) => `${((100 * part) / (whole || 1)).toFixed(2)}%`;
console.log(`\n${[...kinds.values()].reduce((sum, files) => sum + files, 0)} files in ${kinds.size} kinds\n`);
const table = Object.fromEntries(
  ['cursor', 'cursor in a list', 'selected list'].map((how) => [
    how,
    Object.fromEntries([
      ['presses', count((press) => press.how === how)],
      ...VERDICTS.map((verdict) => [
        verdict,
        count((press) => press.how === how && press.verdict === verdict),
      ]),
    ]),
  ]),
);
console.table(table);
const cursorSorts = count(
  ({ how, verdict }) => how !== 'selected list' && !['refused', 'unchanged'].includes(verdict),
);
const sequences = table.cursor.sequence + table['cursor in a list'].sequence;
console.log(`Cursor sorts that reordered a sequence: ${percent(sequences, cursorSorts)}`);
console.log(
  `Cursor sorts that a second press changed again: ${percent(
    count(({ isRestless }) => isRestless),
    cursorSorts,
  )}`,
);
for (const how of ['cursor in a list', 'selected list'])
  console.log(`Refused, ${how}: ${percent(table[how].refused, table[how].presses)}`);

const isHarmful = count(({ verdict }) => verdict === 'changed' || verdict === 'broken') > 0;
const isOffTarget =
  sequences > 0.02 * cursorSorts || table['selected list'].refused > 0.01 * table['selected list'].presses;
process.exitCode = Number(isHarmful || isOffTarget || cursorSorts === 0);
