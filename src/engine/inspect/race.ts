import { byComparator, type Compare } from '../../core/ordering';
import { quicksort } from '../../core/quicksort';
import type { Race } from '../../webview/protocol';
import type { Inspection } from './inspection';

// The rivals are run for their counts alone. Their results never reach a document.

const LEAST_BUDGET = 2_000_000;

class OutOfBudget extends Error {}

/** Sorts item numbers, and calls `swapped` with the number of swaps that it makes. */
export type Rival = (order: Uint32Array, compare: Compare, swapped: (swaps: number) => void) => void;

export function race(inspection: Inspection): Race {
  const { count, report } = inspection;
  const budget = Math.max(LEAST_BUDGET, Math.ceil(2 * count * Math.log2(count || 1)));
  const run = (name: string, note: string, rival: Rival, limit = Infinity): Race['runners'][number] => ({
    name,
    note,
    ...counts(inspection, rival, limit),
  });
  const { comparisons, swaps } = report.stats;
  const runners = [
    run('Sortsmith', 'The Sortsmith algorithm, using only the comparator and no packed keys.', ourCore),
    run(
      'Textbook quicksort',
      'The first item is the pivot, so sorted input is its worst case.',
      textbookQuicksort,
      budget,
    ),
    run('Bubble sort', 'It stops early after a pass without a swap.', bubbleSort, budget),
    {
      ...run(
        'Array.prototype.sort',
        'The merge sort built into the JavaScript engine. Its moves cannot be counted.',
        engineSort,
      ),
      swaps: null,
    },
    {
      name: 'Sortsmith, as it ran',
      note: 'Keys are packed into numbers, so most comparisons are between two numbers and are much faster.',
      comparisons,
      swaps,
      stopped: false,
    },
  ];
  return { items: count, budget, runners };
}

function counts(
  inspection: Inspection,
  rival: Rival,
  limit: number,
): { comparisons: number; swaps: number; stopped: boolean } {
  const tally = { comparisons: 0, swaps: 0, stopped: false };
  const order = inspection.unsorted();
  try {
    inspection.regions.forEach(({ ordering, bounds }, index) => {
      const compare: Compare = (a, b) => {
        if (tally.comparisons === limit) throw new OutOfBudget();
        tally.comparisons++;
        return ordering.compare(a, b);
      };
      const region = order.subarray(inspection.offsets[index]);
      for (let i = 1; i < bounds.length; i++)
        rival(region.subarray(bounds[i - 1], bounds[i]), compare, (swaps) => (tally.swaps += swaps));
    });
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error;
    tally.stopped = true;
  }
  return tally;
}

const ourCore: Rival = (order, compare, swapped) => swapped(quicksort(order, byComparator(compare)).swaps);

// eslint-disable-next-line no-restricted-syntax -- only its comparisons are counted
const engineSort: Rival = (order, compare) => void Array.from(order).sort(compare);

function swap(order: Uint32Array, i: number, j: number, swapped: (swaps: number) => void): void {
  if (i === j) return;
  [order[i], order[j]] = [order[j], order[i]];
  swapped(1);
}

export const textbookQuicksort: Rival = (order, compare, swapped) => {
  for (const pending = [[0, order.length]]; pending.length > 0;) {
    const [start, end] = pending.pop()!;
    if (end - start < 2) continue;
    let split = start;
    for (let at = start + 1; at < end; at++)
      if (compare(order[at], order[start]) < 0) swap(order, ++split, at, swapped);
    swap(order, start, split, swapped);
    pending.push([split + 1, end], [start, split]);
  }
};

export const bubbleSort: Rival = (order, compare, swapped) => {
  for (let end = order.length, isSorted = false; !isSorted; end--) {
    isSorted = true;
    for (let at = 1; at < end; at++) {
      if (compare(order[at - 1], order[at]) <= 0) continue;
      swap(order, at - 1, at, swapped);
      isSorted = false;
    }
  }
};
