import { placeAmong } from './insertion';
import type { Workspace } from './workspace';

/** Returns where the sorted run at `start` ends. A range that falls all the way is turned round first. */
export function takeLeadingRun(work: Workspace, start: number, end: number): number {
  work.asksComparator = true;
  work.trace?.phase('scan', start, end, 0);
  let rose = false;
  let at = start + 1;
  for (; at < end; at++) {
    const step = work.compare(at - 1, at);
    if (step > 0) break;
    if (step < 0) rose = true;
  }
  return at < end && !rose && reverseIfFalling(work, start, at, end) ? end : at;
}

/** `start..firstFall` is known to be equal items, followed by a smaller one. */
function reverseIfFalling(work: Workspace, start: number, firstFall: number, end: number): boolean {
  const tiedRanges = firstFall - start > 1 ? [start, firstFall] : [];
  for (let at = firstFall + 1; at < end; at++) {
    const step = work.compare(at - 1, at);
    if (step < 0) return false;
    if (step !== 0) continue;
    if (tiedRanges.at(-1) === at) tiedRanges[tiedRanges.length - 1]++;
    else tiedRanges.push(at - 1, at + 1);
  }
  work.allocate();
  work.trace?.phase('reverse', start, end, 0);
  // Ties are turned twice, and so keep their order.
  for (let i = 0; i < tiedRanges.length; i += 2) reverse(work, tiedRanges[i], tiedRanges[i + 1]);
  reverse(work, start, end);
  return true;
}

function reverse(work: Workspace, start: number, end: number): void {
  for (let low = start, high = end - 1; low < high; low++, high--) work.swap(low, high);
}

/** Merges the short sorted `tail..end` into the sorted `start..tail`. */
export function mergeTail(work: Workspace, start: number, tail: number, end: number): void {
  const { order, trace } = work;
  work.asksComparator = true;
  trace?.phase('merge', start, end, 0);
  const items = order.slice(tail, end);
  const places = new Uint32Array(items.length);
  for (let i = 0; i < items.length; i++)
    places[i] = placeAmong(work, tail + i, i ? places[i - 1] : start, tail);
  for (let i = items.length - 1, runEnd = tail; i >= 0; runEnd = places[i--]) {
    order.copyWithin(places[i] + i + 1, places[i], runEnd);
    order[places[i] + i] = items[i];
  }
  work.counters.merged += items.length;
  if (trace) places.forEach((place, i) => trace.move(tail + i, place + i));
}

/** Whether the comparator agrees with the range as it stands, with ties in input order. */
export function isInOrder(work: Workspace, start: number, end: number): boolean {
  work.asksComparator = true;
  work.trace?.phase('verify', start, end, 0);
  for (let at = start + 1; at < end; at++) {
    if ((work.compare(at - 1, at) || work.order[at - 1] - work.order[at]) > 0) return false;
  }
  return true;
}
