import assert from 'node:assert/strict';
import { linesOf, textOf } from './data.mjs';
import { builtEngine, ms, printHead, printRow, race, times, verdict } from './measure.mjs';

/** A table with three rows selected, one not, and so on. */
function selectedIn(count) {
  const lines = linesOf('csv', 4 * count + 1);
  let end = 0;
  const ends = lines.map((line) => (end += line.length + 1) - 1);
  const selections = Array.from({ length: count }, (_, n) => ({
    start: ends[4 * n] + 1,
    end: ends[4 * n + 3],
  }));
  return { source: { text: textOf(lines), fileName: 'a.csv' }, selections, spec: { by: [{ column: 3 }] } };
}

export async function selections() {
  const engine = builtEngine();
  printHead(
    'Separate selections in one CSV file (growth at most 15×)',
    'work',
    '1,000',
    '10,000',
    'growth',
    '',
  );
  const [few, many] = await race(
    ...[1000, 10_000].map(selectedIn).map((input) => () => engine.run('sort', input)),
  );
  assert.ok(few.value.edits.length > 0 && many.value.edits.length > 0);
  printRow(
    'by one column',
    ms(few.ms),
    ms(many.ms),
    times(many.ms / few.ms),
    verdict(many.ms / few.ms <= 15),
  );
  engine.dispose();
}
