import assert from 'node:assert/strict';
import { builtEngine, ms, printHead, printRow, race, times, verdict } from './measure.mjs';

/** Twenty lines of ordinary TypeScript. */
const unit = (n) => `/** Prices the order number ${n}. */
export interface Order${n} {
  total: number;
  lines: Array<{ name: string; count?: number }>;
}

export async function price${n}(order: Order${n}, rates: Map<string, number>): Promise<string> {
  const options = { zone: 'north', currency: 'EUR', rounding: ${n % 7}, discounts: [5, 10, 20] };
  let sum = 0;
  for (const { name, count = 1 } of order.lines) {
    // A missing rate costs nothing.
    if (!rates.has(name) && count > 0) continue;
    sum += (await lookUp(name, options)).amount * count;
  }
  if (sum > order.total) {
    throw new Error(\`Order ${n} costs \${sum}, which is more than \${order.total}.\`);
  }
  return order.lines.map((line) => line.name.trim()).join(', ');
}

`;

export const typescriptOf = (lines) => Array.from({ length: lines / 20 }, (_, n) => unit(n)).join('');

/** The cursor is in an object in the middle of the text. */
async function smartSort(engine, text) {
  const at = text.indexOf('zone', text.length >> 1);
  const { edits } = await engine.run('sort', {
    source: { text, fileName: 'a.ts' },
    selections: [{ start: at, end: at }],
    spec: { unit: 'auto', infer: 'collation' },
  });
  assert.ok(edits.length > 0);
}

export async function code(only) {
  const engine = builtEngine();
  printHead('Smart Sort at a cursor in TypeScript, with its check', 'work', 'time', 'of a first press', '');
  for (const lines of [5000, 200_000]) {
    const name = `${lines.toLocaleString('en-US')} lines`;
    if (!name.match(only)) continue;
    const text = typescriptOf(lines);
    let round = 0;
    const [unseen, edited, same, cold] = await race(
      // Changed at both ends, nothing of the last tree can be used.
      () => smartSort(engine, `// ${++round}\n${text.replaceAll('sum', `sum${round}`)}// ${round}`),
      () => smartSort(engine, `// ${round} typed\n${text.replaceAll('sum', `sum${round}`)}// ${round}`),
      () => smartSort(engine, `// ${round} typed\n${text.replaceAll('sum', `sum${round}`)}// ${round}`),
      async () => {
        const fresh = builtEngine();
        await smartSort(fresh, text);
        fresh.dispose();
      },
    );
    const rows = {
      'in a new worker': cold,
      'first press in the file': unseen,
      'after typing': edited,
      unchanged: same,
    };
    for (const [when, { ms: time }] of Object.entries(rows)) {
      const isWarm = lines === 5000 && (when === 'after typing' || when === 'unchanged');
      printRow(`${name}, ${when}`, ms(time), times(time / unseen.ms), isWarm ? verdict(time < 150) : '');
    }
  }
  engine.dispose();
}
