import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { ROOT } from '../../scripts/lib/programs.mjs';
import { createApi } from '../../src/engine/api.ts';
import { Runner } from '../../src/engine/runner.ts';

/** The API as other extensions get it: the built worker, with the text copied there and back. */
export function builtEngine() {
  const runner = new Runner((onReply) => {
    const worker = new Worker(join(ROOT, 'dist/node/worker.js'), { execArgv: [] }).on('message', onReply);
    return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
  });
  return { ...createApi(runner), run: (...args) => runner.run(...args), dispose: () => runner.dispose() };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs the contenders in turn, five times each. Returns the median milliseconds and the result of each. */
export async function race(...contenders) {
  const results = contenders.map(() => ({ times: [] }));
  for (let round = 0; round < 5; round++) {
    for (const [index, contender] of contenders.entries()) {
      globalThis.gc();
      const start = performance.now();
      results[index].value = await contender();
      results[index].times.push(performance.now() - start);
    }
  }
  return results.map(({ times, value }) => ({ ms: median(times), value }));
}

export function printRow(...cells) {
  console.log(
    `| ${cells.map((cell, index) => (index ? String(cell).padStart(9) : cell.padEnd(38))).join(' | ')} |`,
  );
}

export function printHead(title, ...cells) {
  console.log(`\n${title}\n`);
  printRow(...cells);
  printRow(...cells.map((_, index) => (index ? '--:' : '---')));
}

export const ms = (value) => `${value.toFixed(value < 10 ? 1 : 0)} ms`;
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
export const verdict = (met) => (met ? 'met' : 'MISSED');
