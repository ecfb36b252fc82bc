import { setTimeout } from 'node:timers/promises';
import { host, open, reset, start } from '../editor/support/editor.mjs';
import { linesOf } from './data.mjs';
import { documentOf } from './documents.mjs';
import { median, ms, printHead, printRow, times, verdict } from './measure.mjs';

/** From the command to the applied edit, and the longest that the extension host's timers had to wait meanwhile. */
function timeCommand(command, ...args) {
  const timed = async ({ vscode }, ...call) => {
    let longestWait = 0;
    let lastTick = performance.now();
    const ticker = setInterval(() => {
      longestWait = Math.max(longestWait, performance.now() - lastTick);
      lastTick = performance.now();
    }, 2);
    const begun = performance.now();
    const result = await vscode.commands.executeCommand(...call);
    const elapsed = performance.now() - begun;
    clearInterval(ticker);
    if (result?.error) throw new Error(result.error);
    return { elapsed, longestWait };
  };
  return host.run(timed, command, ...args);
}

async function compare(text, rounds, contenders, fileName) {
  const results = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, call] of contenders.entries()) {
      await open(text, fileName);
      await setTimeout(1500);
      results[index].push(await timeCommand(...call));
      await reset();
    }
  }
  return results.map((runs) => ({
    elapsed: median(runs.map((run) => run.elapsed)),
    wait: median(runs.map((run) => run.longestWait)),
  }));
}

export async function editor(only) {
  await start();
  const inOrder = linesOf('words', 99_980).sort(new Intl.Collator().compare);
  const work = {
    '100,000 sorted, 20 appended': [() => [...inOrder, ...linesOf('words', 20)], 3, 7],
    'the same, by locale': [() => [...inOrder, ...linesOf('words', 20)], 3, 7, 'locale'],
    '100,000 shuffled, by locale': [() => linesOf('words', 100_000), 1, 7, 'locale'],
    '1,000,000 sorted, by locale': [
      () => linesOf('words', 1_000_000).sort(new Intl.Collator().compare),
      undefined,
      1,
      'locale',
    ],
    '1,000,000 shuffled, by locale': [() => linesOf('words', 1_000_000), undefined, 1, 'locale'],
  };
  printHead(
    'In VS Code, command to applied edit, and the longest wait of the extension host',
    'lines',
    'built-in',
    'Sortsmith',
    'ratio',
    'target',
    '',
    'its wait',
    'our wait',
  );
  for (const [name, [lines, target, rounds, as]] of Object.entries(work)) {
    if (!name.match(only)) continue;
    const [builtIn, ours] = await compare(lines().join('\n'), rounds, [
      ['editor.action.sortLinesAscending'],
      ['sortsmith.sort', { by: [{ as }] }],
    ]);
    const ratio = builtIn.elapsed / ours.elapsed;
    const goal = target ? [`${target}×`, verdict(ratio >= target)] : ['', ''];
    printRow(
      name,
      ms(builtIn.elapsed),
      ms(ours.elapsed),
      times(ratio),
      ...goal,
      ms(builtIn.wait),
      ms(ours.wait),
    );
  }
  if ('keys of 1 MB of JSON'.match(only)) {
    const text = documentOf(1e6, (data) => JSON.stringify(data, null, 2));
    const [builtIn, ours] = await compare(text, 1, [['json.sort'], ['sortsmith.sortAllKeys']], 'a.json');
    printRow(
      'keys of 1 MB of JSON',
      ms(builtIn.elapsed),
      ms(ours.elapsed),
      times(builtIn.elapsed / ours.elapsed),
      '',
      '',
      ms(builtIn.wait),
      ms(ours.wait),
    );
  }
  await host.stop();
}
