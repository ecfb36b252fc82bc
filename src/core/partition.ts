import { exchange, type Workspace } from './workspace';

/**
 * Partitions around the pivot at `start` and returns where the pivot ends up. Items equal to it go right,
 * or left with `equalGoLeft`. Each item is judged once, so a comparator that lies cannot push a scan out of range.
 */
export function partition(work: Workspace, start: number, end: number, equalGoLeft: boolean): number {
  const split = work.asksComparator
    ? listSidesByComparator(work, start, end, equalGoLeft)
    : listSidesByPrefix(work, start, end, equalGoLeft);
  swapMisplaced(work, split, end);
  work.swap(start, split);
  return split;
}

// Both listers fill `sides` from the front with positions that belong left, and from the back with the others.

function listSidesByPrefix(work: Workspace, start: number, end: number, equalGoLeft: boolean): number {
  const { prefixes, sides, trace } = work;
  const pivot = prefixes[start];
  let front = start + 1;
  let back = end - 1;
  // Writing both ends and advancing one leaves no branch for the processor to mispredict.
  for (let i = start + 1; i < end; i++) {
    const left = equalGoLeft ? +(prefixes[i] <= pivot) : +(prefixes[i] < pivot);
    sides[front] = i;
    sides[back] = i;
    front += left;
    back += left - 1;
  }
  work.counters.comparisons += end - start - 1;
  if (trace) for (let i = start + 1; i < end; i++) trace.compare(i, start);
  return front - 1;
}

function listSidesByComparator(work: Workspace, start: number, end: number, equalGoLeft: boolean): number {
  const { sides } = work;
  let front = start + 1;
  let back = end - 1;
  for (let i = start + 1; i < end; i++) {
    const result = work.compare(i, start);
    if (result < 0 || (equalGoLeft && result === 0)) sides[front++] = i;
    else sides[back--] = i;
  }
  return front - 1;
}

/** Pairs the leftmost items that belong right with the rightmost that belong left. */
function swapMisplaced(work: Workspace, split: number, end: number): void {
  const { order, prefixes, sides, trace } = work;
  let pairs = 0;
  while (end - 1 - pairs > split && sides[end - 1 - pairs] <= split) {
    exchange(order, prefixes, sides[end - 1 - pairs], sides[split - pairs]);
    pairs++;
  }
  work.counters.swaps += pairs;
  if (trace) for (let pair = 0; pair < pairs; pair++) trace.swap(sides[end - 1 - pair], sides[split - pair]);
}
