// From a keystroke in a picker to the first change of its rows, in a short table and in a long one.
import { setTimeout } from 'node:timers/promises';
import { host, open, picker, execute, reset, start } from '../editor/support/editor.mjs';
import { seededRandom } from '../support/random.mjs';
import { ms, printHead, printRow, times, verdict } from './measure.mjs';

const LONG = 100_000;
const GOAL_MS = 50;
const KEY_INTERVAL_MS = 250;

function tableOf(rows) {
  const random = seededRandom(1);
  const row = (_, id) => `${id},town${random(500)},${random(100)},${(random(1e5) / 100).toFixed(2)}`;
  return `«»id,city,qty,price\n${Array.from({ length: rows }, row).join('\n')}\n`;
}

/** Notes how long after each keystroke the rows first change. It runs in the window. */
function watchRows() {
  globalThis.delays = [];
  let typedAt;
  const { document, MutationObserver } = globalThis;
  document.querySelector('.quick-input-box input').oninput = () => (typedAt = performance.now());
  const list = document.querySelector('.quick-input-list');
  let before = list.innerText;
  globalThis.watcher?.disconnect();
  globalThis.watcher = new MutationObserver(() => {
    const now = list.innerText;
    if (typedAt !== undefined && now !== before) {
      globalThis.delays.push(performance.now() - typedAt);
      typedAt = undefined;
    }
    before = now;
  });
  globalThis.watcher.observe(list, { childList: true, subtree: true, characterData: true });
}

async function delaysOf(rows, command, line) {
  await open(tableOf(rows), 'a.csv');
  void execute(`sortsmith.${command}`);
  await picker.expectRows(/Column 1|Keep only/);
  await setTimeout(1000);
  await host.page.evaluate(watchRows);
  await host.page.keyboard.type(line, { delay: KEY_INTERVAL_MS });
  const delays = (await host.page.evaluate(() => globalThis.delays)).sort((a, b) => a - b);
  await reset();
  return [0.5, 0.9].map((share) => delays[Math.floor(share * delays.length)]);
}

export async function typing() {
  await start();
  printHead(
    'From a keystroke to the rows in the window',
    'Line',
    '10 rows',
    '100,000',
    'Ratio',
    '9 in 10',
    'Target',
  );
  for (const [command, line] of [
    ['sort', 'city, price desc, qty as number'],
    ['transform', 'keep qty > 10, sort price desc, delete column id'],
  ]) {
    await delaysOf(10, command, line);
    const [[short], [long, most]] = [await delaysOf(10, command, line), await delaysOf(LONG, command, line)];
    printRow(line, ms(short), ms(long), times(long / short), ms(most), verdict(long <= GOAL_MS));
  }
  await host.stop();
}
