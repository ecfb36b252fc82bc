import { byComparator, type Ordering } from './ordering';
import { refine } from './refine';
import { isInOrder, mergeTail, takeLeadingRun } from './runs';
import type { Counters, Trace } from './trace';
import { Workspace } from './workspace';

/** Merging costs lg n comparator calls an item, which beats the tuned path only for a short tail. */
const MERGE_TAIL_SHARE = 1 / 16;

export interface SortOptions {
  /** Positions that part ranges which sort apart, from 0 to the array's length. */
  bounds?: readonly number[];
  trace?: Trace;
}

/**
 * Sorts item numbers in place: stable, iterative, O(n log n) at worst and linear on sorted input.
 * The numbers must come in ascending, since they are also what keeps ties in order.
 */
export function quicksort(order: Uint32Array, ordering: Ordering, options: SortOptions = {}): Counters {
  const { bounds = [0, order.length], trace } = options;
  const work = new Workspace(order, ordering.compare, trace);
  for (let i = 1; i < bounds.length; i++) sortRange(work, ordering, bounds[i - 1], bounds[i]);
  return work.counters;
}

function sortRange(work: Workspace, ordering: Ordering, start: number, end: number): void {
  if (end - start < 2) return;
  const runEnd = takeLeadingRun(work, start, end);
  if (runEnd === end) return;
  const from = end - runEnd <= (end - start) * MERGE_TAIL_SHARE ? runEnd : start;
  if (end - from > 1) {
    // Packing prefixes for every item is wasted on a short tail.
    const tuned = from === start;
    if (tuned) refine(work, ordering.stages, from, end);
    if (!tuned || (ordering.guessed && !isInOrder(work, from, end))) {
      refine(work, byComparator(ordering.compare).stages, from, end);
    }
  }
  if (from > start) mergeTail(work, start, from, end);
}

/** 0, 1, 2 and so on: the order of items that have not moved. */
export function inputOrder(count: number): Uint32Array {
  const order = new Uint32Array(count);
  for (let i = 0; i < count; i++) order[i] = i;
  return order;
}

/** A sorted copy of any array. */
export function sorted<T>(values: readonly T[], compare: (a: T, b: T) => number): T[] {
  const order = inputOrder(values.length);
  quicksort(
    order,
    byComparator((a, b) => compare(values[a], values[b])),
  );
  return Array.from(order, (index) => values[index]);
}
