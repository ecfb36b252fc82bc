// Sorts of a part of a long document. Their time varies widely, so the slowest run counts.
import { setTimeout } from 'node:timers/promises';
import { host, open, reset, start } from '../editor/support/editor.mjs';
import { linesOf } from './data.mjs';
import { ms, printHead, printRow, times, verdict } from './measure.mjs';

const COUNT = 100_000;
const ROUNDS = 7;
const marked = (lines) => `«${lines.join('\n')}»`;
const inOrder = (lines) => lines.toSorted(new Intl.Collator().compare);

function documents() {
  const lines = linesOf('words', COUNT);
  const top = (count) => [marked(lines.slice(0, count)), ...lines.slice(count)].join('\n');
  const moved = inOrder(lines);
  for (let move = 0; move < 450; move++) moved.splice(move * 220 + 100, 0, ...moved.splice(move * 220, 1));
  const rows = lines.slice(0, COUNT / 2).map((line, row) => `| ${line} | ${row} |`);
  return {
    'all of it': marked(lines),
    'the first half': top(COUNT / 2),
    'ten parts': Array.from({ length: 10 }, (_, part) =>
      marked(lines.slice(part * 1e4, (part + 1) * 1e4 - 1)),
    ).join('\n-\n'),
    '450 lines moved': marked(moved),
    'a table above text': [
      '| name | number |',
      '| - | - |',
      marked(rows),
      '',
      ...lines.slice(COUNT / 2),
    ].join('\n'),
    'the first 2,000 lines': top(2000),
  };
}

const timeWithUndo = async ({ vscode }, ...call) => {
  const { document } = vscode.window.activeTextEditor;
  const elapsed = [];
  for (const command of [call, ['undo']]) {
    const [begun, { version }] = [performance.now(), document];
    await vscode.commands.executeCommand(...command);
    elapsed.push(performance.now() - begun);
    if (document.version === version) throw new Error(`${command[0]} changed nothing.`);
  }
  return elapsed;
};

async function slowest(text, rounds, ...call) {
  const runs = [];
  for (let round = 0; round < rounds; round++) {
    await open(text);
    await setTimeout(700);
    runs.push(await host.run(timeWithUndo, ...call));
    await reset();
  }
  return [0, 1].map((step) => Math.max(...runs.map((run) => run[step])));
}

/** The built-in command can take a minute with its undo, so it runs only BUILT_IN_ROUNDS times, by default twice. */
export async function parts(only = '') {
  const builtInRounds = Number(process.env.BUILT_IN_ROUNDS ?? 2);
  await start();
  await host.letGo();
  printHead(
    '100,000 lines, the slowest of seven (at most twice all of it)',
    'sorted',
    'built-in',
    'Sortsmith',
    'undo',
    'of all',
    '',
  );
  let whole;
  for (const [name, text] of Object.entries(documents())) {
    if (whole && !name.match(only)) continue;
    const [ours, undo] = await slowest(text, ROUNDS, 'sortsmith.sort', {
      unit: 'auto',
      by: [{ as: 'locale' }],
    });
    const [builtIn] = await slowest(text, builtInRounds, 'editor.action.sortLinesAscending');
    whole ??= ours;
    printRow(
      name,
      builtInRounds ? ms(builtIn) : '',
      ms(ours),
      ms(undo),
      times(ours / whole),
      verdict(ours <= 2 * whole),
    );
  }
  await host.stop();
}
