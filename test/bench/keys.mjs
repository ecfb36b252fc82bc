import assert from 'node:assert/strict';
import * as yaml from 'yaml';
import { documentOf, memoryOf } from './documents.mjs';
import { builtEngine, ms, printHead, printRow, race, times, verdict } from './measure.mjs';

const ALL_KEYS = { unit: 'block', deep: true, by: [{ part: 'name' }] };
const withComment = (data) => `// Written by a benchmark.\n${JSON.stringify(data, null, 2)}`;
/** The package's check for repeated keys is quadratic, and would flatter the comparison. */
const byPackage = (text) => yaml.stringify(yaml.parse(text, { uniqueKeys: false }), { sortMapEntries: true });

export async function keys(only) {
  const engine = builtEngine();
  let round = 0;
  // Other text at both ends keeps the worker from reusing its last tree.
  const sortAll = (fileName, text, mark) => () =>
    engine.sortText(`${mark} ${++round}\n\n${text}\n${mark} ${round}\n`, ALL_KEYS, { fileName });
  printHead(
    'All keys of 1 MB, against the yaml package on 1 MB of YAML',
    'work',
    'package',
    'Sortsmith',
    'ratio',
    '',
    '10 MB',
    'memory',
  );
  const asYaml = documentOf(1e6, yaml.stringify);
  for (const [name, fileName, write, mark, target] of [
    ['YAML', 'a.yaml', yaml.stringify, '#', 1],
    ['JSON with comments', 'a.jsonc', withComment, '//', 0.3],
  ]) {
    if (!name.match(only)) continue;
    const text = fileName === 'a.yaml' ? asYaml : documentOf(1e6, write);
    const [plain, ours, large] = await race(
      () => byPackage(asYaml),
      sortAll(fileName, text, mark),
      sortAll(fileName, documentOf(1e7, write), mark),
    );
    assert.ok(
      fileName === 'a.yaml' ? ours.value.text.includes(plain.value) : ours.value.stats.moved > 0,
      `${name}: not sorted`,
    );
    const ratio = ours.ms / plain.ms;
    printRow(
      name,
      ms(plain.ms),
      ms(ours.ms),
      times(ratio),
      verdict(ratio <= target),
      times(large.ms / ours.ms),
      times(memoryOf(fileName, text, ALL_KEYS)),
    );
  }
  engine.dispose();
}
