import type { Workspace } from './workspace';

/** From here on, a better pivot saves more comparisons than nine samples cost. */
const NINTHER_FROM = 80;

/** Moves a likely median to `start`. */
export function choosePivot(work: Workspace, start: number, end: number): void {
  const quarter = (end - start) >>> 2;
  let low = start + quarter;
  let middle = low + quarter;
  let high = middle + quarter;
  if (end - start >= NINTHER_FROM) {
    const reach = Math.floor(quarter / 3);
    low = median(work, low - reach, low, low + reach);
    middle = median(work, middle - reach, middle, middle + reach);
    high = median(work, high - reach, high, high + reach);
  }
  work.swap(start, median(work, low, middle, high));
}

function median(work: Workspace, a: number, b: number, c: number): number {
  const rising = work.less(a, b);
  if (rising === work.less(b, c)) return b;
  return rising === work.less(a, c) ? c : a;
}

/** Replaces the three central pivot candidates, so that a periodic input cannot fool the choice twice. */
export function scatter(work: Workspace, start: number, end: number): void {
  const size = end - start;
  let noise = size;
  for (let sample = 1; sample <= 3; sample++) {
    noise = (Math.imul(noise, 1664525) + 1013904223) >>> 0;
    work.swap(start + sample * (size >>> 2), start + Math.floor((noise / 2 ** 32) * size));
  }
}
