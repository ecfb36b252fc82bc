import { setTimeout } from 'node:timers/promises';
import { host, open, reset, start } from '../editor/support/editor.mjs';
import { sortLines } from '../support/engine.mjs';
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

/** Moves the last 20 lines to places all over the document, as a sort would, and sorts nothing. */
const bareEdit = () =>
  host.run(async ({ vscode }) => {
    const editor = vscode.window.activeTextEditor;
    const { document } = editor;
    const first = document.lineCount - 20;
    const begun = performance.now();
    await editor.edit((builder) => {
      for (let n = 0; n < 20; n++)
        builder.insert(new vscode.Position(n * 4999, 0), `${document.lineAt(first + n).text}\n`);
      builder.delete(
        new vscode.Range(document.lineAt(first - 1).range.end, document.lineAt(first + 19).range.end),
      );
    });
    return { elapsed: performance.now() - begun };
  });

async function againstBareEdit(lines) {
  const byText = lines.slice(0, -20).sort().concat(lines.slice(-20));
  const natural = sortLines(lines.slice(0, -20), {}).concat(lines.slice(-20));
  const contenders = {
    'the bare edit': [byText, bareEdit],
    'a text sort': [byText, () => timeCommand('sortsmith.sortByCodePoint')],
    'Smart Sort': [natural, () => timeCommand('sortsmith.smartSort')],
  };
  const results = Object.values(contenders).map(() => []);
  for (let round = 0; round < 9; round++) {
    for (const [index, [input, run]] of Object.values(contenders).entries()) {
      await open(input.join('\n'));
      await setTimeout(1500);
      results[index].push((await run()).elapsed);
      await reset();
    }
  }
  printHead(
    '20 lines added to 100,000 sorted ones (at most 1.2× the bare edit)',
    'work',
    'time',
    'ratio',
    '',
  );
  const medians = results.map(median);
  Object.keys(contenders).forEach((name, index) =>
    printRow(
      name,
      ms(medians[index]),
      times(medians[index] / medians[0]),
      verdict(medians[index] <= 1.2 * medians[0]),
    ),
  );
}

/** Each run is in a window that has just been loaded, where the first edit is slow too. */
async function firstSorts() {
  const bareFirstEdit = () =>
    host.run(async ({ vscode }) => {
      const begun = performance.now();
      await vscode.window.activeTextEditor.edit((builder) =>
        builder.insert(new vscode.Position(1, 0), 'a\n'),
      );
      return { elapsed: performance.now() - begun };
    });
  const smartSort = () => timeCommand('sortsmith.smartSort');
  const work = {
    'the bare edit': ['a.txt', '«»c\nb\na\n', bareFirstEdit],
    text: ['a.txt', '«»c\nb\na\n', smartSort],
    JSON: ['a.json', '{\n  «»"c": 1,\n  "b": 2\n}\n', smartSort],
    TypeScript: ['a.ts', 'const a = {\n  «»c: 1,\n  b: 2,\n};\n', smartSort],
  };
  printHead('The first Smart Sort of a window, from a cursor (under 200 ms)', 'file', 'time', '');
  for (const [name, [fileName, text, run]] of Object.entries(work)) {
    const runs = [];
    for (let round = 0; round < 5; round++) {
      await host.reload();
      await open(text, fileName);
      await setTimeout(4000);
      runs.push((await run()).elapsed);
      await reset();
    }
    printRow(name, ms(median(runs)), verdict(median(runs) < 200));
  }
}

async function inExtensionHost() {
  const race = async ({ vscode }, text, as) => {
    const api = await vscode.extensions.getExtension('sortsmith.sortsmith').activate();
    const plainly = {
      text: (lines) => lines.sort(),
      natural: (lines) => lines.sort(new Intl.Collator('en', { numeric: true }).compare),
      number: (lines) =>
        lines
          .map((line) => [Number(line), line])
          .sort((a, b) => a[0] - b[0])
          .map(([, line]) => line),
    }[as];
    const contenders = [
      () => plainly(text.split('\n')).join('\n'),
      async () => (await api.sortText(text, { by: [{ as }] })).text,
    ];
    const runs = [[], []];
    const results = [];
    for (let round = 0; round < 10; round++) {
      const begun = performance.now();
      results[round % 2] = await contenders[round % 2]();
      runs[round % 2].push(performance.now() - begun);
    }
    if (results[0].length !== results[1].length || (as !== 'natural' && results[0] !== results[1]))
      throw new Error('The results differ.');
    return runs;
  };
  printHead(
    '500,000 lines through the API, in the extension host',
    'key',
    'plain',
    'Sortsmith',
    'ratio',
    'target',
    '',
  );
  const shapes = {
    text: ['words', 'paths', 'names'],
    natural: ['words', 'paths', 'names'],
    number: ['numbers', 'integers', 'mixed'],
  };
  for (const [as, kinds] of Object.entries(shapes)) {
    for (const kind of kinds) {
      const [plain, ours] = (await host.run(race, linesOf(kind, 500_000).join('\n'), as)).map(median);
      const target = kind === 'paths' ? 3 : 5;
      printRow(
        `${as}, ${kind}`,
        ms(plain),
        ms(ours),
        times(plain / ours),
        `${target}×`,
        verdict(plain / ours >= target),
      );
    }
  }
}

export async function editor(only) {
  await start();
  await host.letGo();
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
  if ('against the bare edit'.match(only)) await againstBareEdit([...inOrder, ...linesOf('words', 20)]);
  if ('the first sort'.match(only)) await firstSorts();
  if ('in the extension host'.match(only)) await inExtensionHost();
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
