import { check } from '../../src/server/keep-sorted/check.ts';
import { END_MARKER, START_MARKER } from '../../src/server/markers.ts';
import { eventually, execute, host, open, start } from '../editor/support/editor.mjs';
import { linesOf, textOf } from './data.mjs';
import { median, ms, printHead, printRow, race, verdict } from './measure.mjs';

const region = (options, count) => [
  `# ${START_MARKER} ${options}`,
  ...linesOf('names', count),
  `# ${END_MARKER}`,
];

const FILES = {
  'one shuffled region': () => region('', 10_000),
  'the same, numeric=yes case=no': () => region('numeric=yes case=no', 10_000),
  'the same, by_regex': () => region('by_regex=_v(\\d+)', 10_000),
  '500 shuffled regions': () => Array.from({ length: 500 }, () => region('', 18)).flat(),
};

/** What VS Code itself reports for loading and activating the extension, with a file open that has no marker. */
async function activationTimes() {
  await start();
  await open(linesOf('words', 10_000).join('\n'));
  const times = [];
  for (let round = 0; round < 5; round++) {
    await host.reload();
    await execute('workbench.action.showRuntimeExtensions');
    const row = host.page.locator('.runtime-extensions-editor .monaco-list-row', { hasText: /^Sortsmith/ });
    times.push(await eventually(async () => Number(/Activation: (\d+)ms/.exec(await row.innerText())[1])));
    await execute('workbench.action.closeActiveEditor');
  }
  await host.stop();
  return times;
}

export async function regions() {
  printHead('Keep-sorted regions, 10,000 lines', 'work', 'time', 'target', '');
  for (const [name, lines] of Object.entries(FILES)) {
    const text = textOf(lines());
    const [checked] = await race(() => check(text));
    printRow(`check and fix, ${name}`, ms(checked.ms), '50 ms', verdict(checked.ms < 50));
  }
  const activation = median(await activationTimes());
  printRow('activation without a marker', ms(activation), '10 ms', verdict(activation < 10));
}
