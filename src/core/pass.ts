import { heapsort } from './heapsort';
import { insertionSort } from './insertion';
import { partition } from './partition';
import { choosePivot, scatter } from './pivot';
import type { Workspace } from './workspace';

/** Up to here, insertion sort is cheaper than choosing a pivot. */
const INSERTION_UP_TO = 16;
/** A partition is lopsided if one side gets less than this share. */
export const LOPSIDED_SHARE = 1 / 8;

/** One quicksort of a range, by prefixes or by the comparator. Equal items end up side by side, in any order. */
export function sortPass(work: Workspace, first: number, last: number): void {
  if (last - first <= INSERTION_UP_TO) return insertionSort(work, first, last, 0);
  const { counters, trace } = work;
  // After lg n lopsided partitions on the way down, heapsort takes over and keeps the O(n log n) bound.
  const pending = [first, last, 0, Math.floor(Math.log2(last - first))];
  while (pending.length > 0) {
    let patience = pending.pop()!;
    const above = pending.pop()!;
    const end = pending.pop()!;
    const start = pending.pop()!;
    if (end - start <= INSERTION_UP_TO) {
      if (end - start > 1) insertionSort(work, start, end, above);
      continue;
    }
    if (patience <= 0) {
      heapsort(work, start, end, above);
      continue;
    }

    const depth = above + 1;
    trace?.phase('pivot', start, end, depth);
    choosePivot(work, start, end);
    // Nothing here is smaller than the item before the range. A pivot equal to that one is the minimum.
    const repeated = start > first && !work.less(start - 1, start);
    trace?.phase(repeated ? 'partitionEqual' : 'partition', start, end, depth);
    const split = partition(work, start, end, repeated);
    counters.partitions++;
    counters.maxDepth = Math.max(counters.maxDepth, depth);
    trace?.partitioned(start, end, split, depth);

    const gained = repeated ? split - start : Math.min(split - start, end - split - 1);
    if (gained < (end - start) * LOPSIDED_SHARE) {
      patience--;
      if (!repeated) scatterSide(work, start, split, depth);
      scatterSide(work, split + 1, end, depth);
    }
    pending.push(split + 1, end, depth, patience);
    if (!repeated) pending.push(start, split, depth, patience);
  }
}

function scatterSide(work: Workspace, start: number, end: number, depth: number): void {
  if (end - start <= INSERTION_UP_TO) return;
  work.trace?.phase('scatter', start, end, depth);
  scatter(work, start, end);
}
