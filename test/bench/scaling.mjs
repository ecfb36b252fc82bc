import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { linesOf, textOf } from './data.mjs';
import { builtEngine, ms, printHead, printRow, race, times, verdict } from './measure.mjs';

const WORK = {
  text: ['words', [{ as: 'text' }]],
  natural: ['names', [{ as: 'natural' }]],
  number: ['numbers', [{ as: 'number' }]],
  'CSV by two columns': [
    'csv',
    [
      { column: 2, as: 'text' },
      { column: 3, as: 'number' },
    ],
  ],
  paths: ['paths', [{ as: 'text' }]],
};

export async function scaling(only) {
  const engine = builtEngine();
  const folder = mkdtempSync(join(tmpdir(), 'sortsmith-'));
  printHead(
    'Growth (at most 15×) and peak memory over text size (under 10×)',
    'work',
    '100,000',
    '1,000,000',
    'growth',
    '',
    'memory',
    '',
  );
  for (const [name, [kind, by]] of Object.entries(WORK)) {
    if (!name.match(only)) continue;
    const [small, large] = [100_000, 1_000_000].map((count) => textOf(linesOf(kind, count)));
    const [few, many] = await race(
      () => engine.sortText(small, { by }),
      () => engine.sortText(large, { by }),
    );
    const file = join(folder, 'lines.txt');
    writeFileSync(file, large);
    const probe = [
      ...process.execArgv,
      join(import.meta.dirname, 'memory-probe.mjs'),
      file,
      JSON.stringify({ by }),
    ];
    const memory = Number(execFileSync(process.execPath, probe)) / large.length;
    const growth = many.ms / few.ms;
    printRow(
      name,
      ms(few.ms),
      ms(many.ms),
      times(growth),
      verdict(growth <= 15),
      times(memory),
      verdict(memory < 10),
    );
  }
  rmSync(folder, { recursive: true });
  engine.dispose();
}
