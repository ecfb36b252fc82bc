export interface Counters {
  comparisons: number;
  swaps: number;
  partitions: number;
  maxDepth: number;
  insertionSorts: number;
  heapsorts: number;
  /** Items placed into an already sorted run. */
  merged: number;
}

export function noCounts(): Counters {
  return { comparisons: 0, swaps: 0, partitions: 0, maxDepth: 0, insertionSorts: 0, heapsorts: 0, merged: 0 };
}

export function addCounts(total: Counters, part: Counters): void {
  const maxDepth = Math.max(total.maxDepth, part.maxDepth);
  for (const name of Object.keys(noCounts()) as (keyof Counters)[]) total[name] += part[name];
  total.maxDepth = maxDepth;
}

export const PHASES = [
  'scan',
  'reverse',
  'merge',
  'prefixes',
  'comparator',
  'stabilise',
  'ties',
  'pivot',
  'partition',
  'partitionEqual',
  'scatter',
  'insertion',
  'heapsort',
  'verify',
] as const;
export type Phase = (typeof PHASES)[number];

/** Hears every step of a sort. All numbers but `depth` are positions in the array being sorted. */
export interface Trace {
  /** Work of one kind starts on a range. While a range is partitioned, its pivot is at `start`. */
  phase(phase: Phase, start: number, end: number, depth: number): void;
  compare(i: number, j: number): void;
  swap(i: number, j: number): void;
  /** The item at `from` goes to `to`, further left, and those in between shift right. */
  move(from: number, to: number): void;
  /** A partition is complete, with its pivot at `split`. */
  partitioned(start: number, end: number, split: number, depth: number): void;
}
