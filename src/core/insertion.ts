import type { Trace } from './trace';
import type { Workspace } from './workspace';

export function insertionSort(work: Workspace, start: number, end: number, depth: number): void {
  work.counters.insertionSorts++;
  work.trace?.phase('insertion', start, end, depth);
  if (work.asksComparator) insertByBisection(work, start, end);
  else insertByPrefix(work, start, end);
}

/** Comparator calls are dear and swaps cheap, so each place is found with the fewest calls. */
function insertByBisection(work: Workspace, start: number, end: number): void {
  for (let from = start + 1; from < end; from++) {
    const to = placeAmong(work, from, start, from);
    for (let at = from; at > to; at--) work.swap(at, at - 1);
  }
}

/** Where the item at `position` belongs in a sorted range: after its equals. */
export function placeAmong(work: Workspace, position: number, start: number, end: number): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (work.less(position, middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function insertByPrefix(work: Workspace, start: number, end: number): void {
  const { order, prefixes, trace } = work;
  let swaps = 0;
  let stops = 0;
  for (let from = start + 1; from < end; from++) {
    const prefix = prefixes[from];
    const item = order[from];
    let to = from;
    for (; to > start && prefix < prefixes[to - 1]; to--) {
      prefixes[to] = prefixes[to - 1];
      order[to] = order[to - 1];
    }
    prefixes[to] = prefix;
    order[to] = item;
    swaps += from - to;
    stops += +(to > start);
    if (trace) traceInsertion(trace, start, from, to);
  }
  work.counters.swaps += swaps;
  work.counters.comparisons += swaps + stops;
}

function traceInsertion(trace: Trace, start: number, from: number, to: number): void {
  for (let at = from; at > to; at--) {
    trace.compare(at, at - 1);
    trace.swap(at, at - 1);
  }
  if (to > start) trace.compare(to, to - 1);
}
