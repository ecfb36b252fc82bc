import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { findOnPath } from '../../scripts/lib/programs.mjs';
import { linesOf, textOf } from './data.mjs';
import { builtEngine, ms, printHead, printRow, race, times, verdict } from './measure.mjs';

const COUNT = 500_000;
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const plain = (comparator) => (text) => text.split('\n').sort(comparator).join('\n');
const keyed = (keyOf, comparator) => (text) =>
  text
    .split('\n')
    .map((line) => ({ line, key: keyOf(line) }))
    .sort((a, b) => comparator(a.key, b.key))
    .map(({ line }) => line)
    .join('\n');
const byCityThenPrice = keyed(
  (line) => {
    const cells = line.split(',');
    return { city: cells[1], price: Number(cells[2]) };
  },
  (a, b) => compare(a.city, b.city) || b.price - a.price,
);

const naturally = plain(new Intl.Collator('en', { numeric: true }).compare);
const asText = { keys: [{ as: 'text' }], baselines: [plain(), plain(compare)], gnu: [] };
const sorted = (count) => linesOf('words', count).sort();

// prettier-ignore
const WORK = {
  'text': { ...asText, target: 3, lines: 'words' },
  'text, Cyrillic': { ...asText, target: 3, lines: 'cyrillic' },
  'text ignoring case': { target: 3, lines: 'words', keys: [{ as: 'text', ignoreCase: true }], baselines: [keyed((line) => line.toLowerCase(), compare)], gnu: ['-f'] },
  'natural': { target: 4, lines: 'names', keys: [{ as: 'natural' }], baselines: [naturally], gnu: ['-V'] },
  'number': { target: 2, lines: 'numbers', keys: [{ as: 'number' }], baselines: [keyed(Number, (a, b) => a - b)], gnu: ['-n'] },
  'natural, words': { target: 4, lines: 'words', keys: [{ as: 'natural' }], baselines: [naturally] },
  'natural, paths': { target: 3, lines: 'paths', keys: [{ as: 'natural' }], baselines: [naturally] },
  'number, integers': { target: 2, lines: 'integers', keys: [{ as: 'number' }], baselines: [keyed(Number, (a, b) => a - b)], gnu: ['-n'] },
  'number, mixed': { target: 2, lines: 'mixed', keys: [{ as: 'number' }], baselines: [keyed(Number, (a, b) => a - b)], gnu: ['-n'] },
  'number, detected': { target: 2, lines: 'numbers', keys: [{}], baselines: [keyed(Number, (a, b) => a - b)], gnu: ['-n'] },
  'CSV by two columns': { target: 2, lines: 'csv', keys: [{ column: 2, as: 'text' }, { column: 3, as: 'number', reverse: true }], baselines: [byCityThenPrice], gnu: ['-t,', '-k2,2', '-k3,3nr'] },
  'paths': { ...asText, target: 3, lines: 'paths' },
  'log lines': { ...asText, target: 1.5, lines: 'log' },
  'few distinct values': { ...asText, target: 1.5, lines: 'few' },
  'locale': { target: 1, lines: 'accented', keys: [{ as: 'locale' }], baselines: [plain(new Intl.Collator().compare)] },
  'sorted': { ...asText, target: 1, lines: () => sorted(COUNT) },
  'sorted paths': { ...asText, target: 1, lines: () => linesOf('paths', COUNT).sort() },
  'reversed': { ...asText, target: 1, lines: () => sorted(COUNT).reverse() },
  'sorted, 20 lines appended': { ...asText, target: 1, lines: () => [...sorted(COUNT - 20), ...linesOf('words', 20)] },
};

export async function sorts(only) {
  const engine = builtEngine();
  const hasGnuSort = findOnPath('sort') && process.platform === 'linux';
  printHead('sortText, 500,000 lines', 'work', 'plain JS', 'Sortsmith', 'ratio', 'target', '', 'GNU sort');
  for (const [name, { target, lines, keys, baselines, gnu }] of Object.entries(WORK)) {
    if (!name.match(only)) continue;
    const text = textOf(typeof lines === 'string' ? linesOf(lines, COUNT) : lines());
    const options = { input: Buffer.from(text), env: { LC_ALL: 'C' }, maxBuffer: Infinity };
    const [ours, ...others] = await race(
      () => engine.sortText(text, { by: keys }),
      ...baselines.map((baseline) => () => baseline(text)),
    );
    const [tool] =
      gnu && hasGnuSort
        ? await race(() => execFileSync(findOnPath('sort'), ['-s', '--parallel=1', ...gnu], options))
        : [];
    assert.ok(ours.value.text === others[0].value, `${name}: the results differ`);
    const best = Math.min(...others.map((other) => other.ms));
    printRow(
      name,
      ms(best),
      ms(ours.ms),
      times(best / ours.ms),
      `${target}×`,
      verdict(best / ours.ms >= target),
      tool ? ms(tool.ms) : '',
    );
  }
  engine.dispose();
}
