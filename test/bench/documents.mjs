import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LINES, textOf } from './data.mjs';
import { builtEngine, ms, printHead, printRow, race, times, verdict } from './measure.mjs';

const word = () => LINES.words().split(' ')[2];
const recordOf = () => ({
  name: LINES.names(),
  price: Number(LINES.numbers()),
  active: true,
  owner: { town: word(), first: word() },
  labels: [word(), word()],
});
/** As in a lockfile: a map by name, whose records hold maps with names of their own. */
const entryOf = () => [
  word() + word(),
  { ...recordOf(), needs: { [word()]: '1.2', [word()]: '3.0', [word()]: '2' } },
];

export function documentOf(length, write) {
  const dataOf = (count) => ({
    version: 3,
    packages: Object.fromEntries(Array.from({ length: count }, entryOf)),
  });
  return textOf([write(dataOf(Math.round((1000 * length) / write(dataOf(1000)).length)))]);
}

function withSortedKeys(value) {
  if (Array.isArray(value)) return value.map(withSortedKeys);
  if (!value || typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, withSortedKeys(value[key])]),
  );
}

const json = (indent) => (data) => JSON.stringify(data, null, indent);
const deep = (length, indent) => [
  () => documentOf(length, json(indent)),
  'a.json',
  { deep: true },
  (text) => json(indent)(withSortedKeys(JSON.parse(text))),
];
const WORK = {
  'deep, 1 MB indented': deep(1e6, 2),
  'deep, 1 MB minified': deep(1e6, 0),
  'deep, 10 MB indented': deep(1e7, 2),
  'deep, 10 MB minified': deep(1e7, 0),
  '200,000 records by one property': [
    () => textOf([json(2)(Array.from({ length: 200_000 }, recordOf))]),
    'a.json',
    { by: [{ column: 'price' }] },
    (text) => json(2)(JSON.parse(text).sort((a, b) => a.price - b.price)),
  ],
};

/** By how many times the size of a text one sort of it raises the peak memory of a fresh process. */
export function memoryOf(fileName, text, spec) {
  const folder = mkdtempSync(join(tmpdir(), 'sortsmith-'));
  const file = join(folder, fileName);
  writeFileSync(file, text);
  const probe = [
    ...process.execArgv,
    join(import.meta.dirname, 'memory-probe.mjs'),
    file,
    JSON.stringify(spec),
  ];
  const bytes = Number(execFileSync(process.execPath, probe));
  rmSync(folder, { recursive: true });
  return bytes / text.length;
}

export async function documents(only) {
  const engine = builtEngine();
  printHead(
    'JSON against parse, sort and stringify (at most 3×, memory under 15×)',
    'work',
    'plain',
    'Sortsmith',
    'ratio',
    '',
    'memory',
    '',
  );
  for (const [name, [make, fileName, spec, plainly]] of Object.entries(WORK)) {
    if (!name.match(only)) continue;
    const text = make();
    const [plain, ours] = await race(
      () => plainly(text),
      () => engine.sortText(text, spec, { fileName }),
    );
    assert.ok(ours.value.text === plain.value, `${name}: the results differ`);
    const ratio = ours.ms / plain.ms;
    const memory = memoryOf(fileName, text, spec);
    printRow(
      name,
      ms(plain.ms),
      ms(ours.ms),
      times(ratio),
      verdict(ratio <= 3),
      times(memory),
      verdict(memory < 15),
    );
  }
  engine.dispose();
}
