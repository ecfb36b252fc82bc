import { columnAtCursor } from '../../src/engine/columns.ts';
import { sort, sortText } from '../../src/engine/sort-task.ts';
import { transform } from '../../src/engine/transform-task.ts';
import { validateSortSpec } from '../../src/order/validate.ts';
import { check, fixAll } from '../../src/server/keep-sorted/check.ts';
import { applyEdits } from '../../src/text/edits.ts';
import { validatePipeline } from '../../src/transform/pipeline.ts';
import { parseMarked } from './marked.mjs';
import './parsing.cjs';

export const SEEDED = {
  seed: Number(process.env.SEED ?? 20240229),
  numRuns: Number(process.env.RUNS ?? 200),
};

export function sortWhole(text, spec, fileName) {
  const result = sortText({ source: { text, fileName }, selections: [], spec: validateSortSpec(spec) });
  return { ...result, text: result.text ?? text };
}

export function sortLines(lines, spec) {
  return sortWhole(lines.join('\n'), spec).text.split('\n');
}

/** A small seeded generator of whole numbers below a limit. */
export function seededRandom(seed) {
  let state = seed;
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * limit);
  };
}

export function shuffled(values, random) {
  const copy = [...values];
  for (let i = copy.length - 1; i > 0; i--) {
    const j = random(i + 1);
    [copy[i], copy[j]] = [copy[j], copy[i]];
  }
  return copy;
}

const FIXED = {
  smartSort: { unit: 'auto' },
  sortAllKeys: { unit: 'block', deep: true, by: [{ part: 'name' }] },
};

/** Does what a command would do, without an editor, and returns the resulting text. */
export function runCommand({ command, file, text: marked, args, presses = 1 }) {
  let { text, selections } = parseMarked(marked);
  if (command === 'sortRegions') return applyEdits(text, fixAll(check(text)));
  for (let press = 0; press < presses; press++) {
    const input = { source: { text, fileName: file }, selections };
    const direction = /^sortByColumn(.*)/.exec(command)?.[1];
    const column = direction && columnAtCursor({ ...input, cursor: selections[0].start });
    const spec = column
      ? { unit: 'auto', by: [{ column, reverse: direction === 'Descending' }] }
      : (FIXED[command] ?? args);
    const outcome =
      command === 'transform'
        ? transform({ ...input, pipeline: validatePipeline(args) })
        : sort({ ...input, spec: validateSortSpec(spec) });
    [text, selections] = [applyEdits(text, outcome.edits), outcome.selections];
  }
  return text;
}
