import { spawn } from 'node:child_process';
import { createProtocolConnection } from 'vscode-languageserver/node.js';
import { SORT_REGIONS } from '../../src/server/protocol.ts';
import { END_MARKER, START_MARKER } from '../../src/text/markers.ts';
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
    const timeOf = (name) =>
      eventually(async () => {
        const row = host.page.locator('.runtime-extensions-editor .monaco-list-row', { hasText: name });
        return Number(/Activation: (\d+)ms/.exec(await row.innerText())[1]);
      });
    times.push({ ours: await timeOf(/^Sortsmith/), empty: await timeOf(/^driver/) });
    await execute('workbench.action.closeActiveEditor');
  }
  await host.stop();
  return times;
}

export async function regions() {
  printHead('Keep-sorted regions, 10,000 lines', 'work', 'time', 'target', '');
  const server = spawn(process.execPath, ['dist/node/server.js', '--stdio']);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  connection.listen();
  for (const [name, lines] of Object.entries(FILES)) {
    const text = textOf(lines());
    const [checked] = await race(() => connection.sendRequest(SORT_REGIONS, { text }));
    printRow(`check and fix, ${name}`, ms(checked.ms), '50 ms', verdict(checked.ms < 50));
  }
  server.kill();
  const times = await activationTimes();
  const [ours, empty] = ['ours', 'empty'].map((which) => median(times.map((round) => round[which])));
  printRow('activation without a marker', ms(ours), '10 ms', verdict(ours < 10));
  printRow('that of the small test driver', ms(empty), '', '');
}
