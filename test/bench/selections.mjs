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

const OBJECTS = {
  'a.ts': (name) => `const ${name} = { zed: 1, ant: 2 };`,
  'a.yaml': (name) => `${name}:\n  zed: 1\n  ant: 2`,
  'a.toml': (name) => `[${name}]\nzed = 1\nant = 2`,
};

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

  printHead(
    'Smart Sort with a cursor in each of many objects (under 2 s)',
    'work',
    '900',
    '9,000',
    'growth',
    '',
  );
  for (const [fileName, objectOf] of Object.entries(OBJECTS)) {
    let round = 0;
    const sortAt = (count) => () => {
      const text = Array.from({ length: count }, (_, n) => objectOf(`k${n}x${round}`)).join('\n');
      round++;
      const cursors = Array.from(text.matchAll(/zed/g), ({ index }) => ({ start: index, end: index }));
      return engine.run('sort', {
        source: { text, fileName },
        selections: cursors,
        spec: { unit: 'auto', infer: 'collation' },
      });
    };
    const [some, all] = await race(sortAt(900), sortAt(9000));
    assert.equal(all.value.report.stats.moved, 2 * 9000);
    printRow(fileName, ms(some.ms), ms(all.ms), times(all.ms / some.ms), verdict(all.ms < 2000));
  }
  engine.dispose();
}
