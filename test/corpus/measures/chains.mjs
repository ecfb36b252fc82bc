// Types random chains of three to five steps over each CSV file that has a header, and holds the result to Python's.
import { parse } from 'csv-parse/sync';
import { execFileSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { filesIn, textsOf } from '../../support/files.mjs';
import { seededRandom, shuffled } from '../../support/random.mjs';
import { afterTyping } from '../product.mjs';
import { atLeast, NEVER, NO_MARK } from '../tally.mjs';

const MAX_LENGTH = 300_000;
const CHAINS_PER_TABLE = 10;
const MODEL = join(import.meta.dirname, '../chain_model.py');

export const MARKS = {
  'chain: agrees with Python': atLeast(95),
  'chain: refused': NO_MARK,
  'chain: differs, with a warning': NO_MARK,
  'chain: differs without a warning': NEVER,
};

/** Numbers are kept as they are written, and members in their order. */
function gridOfRecords(lines) {
  const records = lines.map((line) =>
    Array.from(line.matchAll(/("(?:[^"\\]|\\.)*"): ?("(?:[^"\\]|\\.)*"|[^,} ]+)/g)),
  );
  const plain = (value) => (value[0] === '"' ? JSON.parse(value) : value === 'null' ? '' : value);
  return [
    records[0].map(([, name]) => plain(name)),
    ...records.map((record) => record.map(([, , value]) => plain(value))),
  ];
}

function gridOf(text, line) {
  const format = [...line.matchAll(/(?:^|, )to (\w+)/g)].at(-1)?.[1] ?? 'csv';
  if (!format.startsWith('json'))
    return parse(text, {
      delimiter: format === 'tsv' ? '\t' : ',',
      bom: true,
      relax_column_count: true,
      relax_quotes: true,
    });
  const lines = text.split('\n').filter((each) => each.includes('{'));
  return lines.length > 0 ? gridOfRecords(lines) : [];
}

/** 1.50 is 1.5, and padding is no part of a value. */
const normal = (cell) =>
  cell
    .trim()
    .replace(/^(-?\d+)(?:\.0+|(\.\d*?[1-9])0*)$/, '$1$2')
    .replace(/^-0$/, '0');

/** Where a result first differs from what was wanted. Nothing, if it does not. Rows without any value do not count. */
function differenceOf(text, { line, answer, grid }) {
  const [got, wanted] = (answer === undefined ? [gridOf(text, line), grid] : [[[text]], [[answer]]]).map(
    (rows) => rows.filter((row) => row.some(Boolean)).map((row) => JSON.stringify(row.map(normal))),
  );
  if (got.length === 0 && wanted.length === 1) return undefined;
  const row = wanted.concat('').findIndex((each, index) => each !== (got[index] ?? ''));
  return row < 0 ? undefined : `row ${row} is ${got[row]}, not ${wanted[row]}`;
}

export function measure(folders, { only, most, seed }, tally) {
  const paths = shuffled(filesIn(folders, only), seededRandom(Number(seed))).filter((path) =>
    path.endsWith('.csv'),
  );
  let tables = 0;
  for (const file of textsOf(paths, MAX_LENGTH)) {
    const args = [MODEL, seed + basename(file.path), String(CHAINS_PER_TABLE)];
    const chains = JSON.parse(execFileSync('python3', args, { input: file.text, maxBuffer: Infinity }));
    for (const chain of chains) {
      const { text, warning, refusal } = afterTyping(file, { start: 0, end: file.text.length }, chain.line);
      const difference = refusal ?? differenceOf(text, chain);
      const place = `${basename(file.path)}: ${chain.line}: ${warning ?? ''} ${difference}`;
      tally.count('chain: agrees with Python', !difference, place);
      tally.count('chain: refused', refusal);
      tally.count('chain: differs, with a warning', !refusal && difference && warning);
      tally.count('chain: differs without a warning', !refusal && difference && !warning, place);
    }
    if (chains.length > 0 && ++tables === Number(most)) break;
  }
}
