import { risingStretches, stretchesOf } from './stretches';

/** The places of a longest rising subsequence of distinct numbers. */
export function longestRisingRun(order: Uint32Array): Uint32Array {
  // For each length, the place where the run of that length with the smallest last item ends.
  const runEnds = new Uint32Array(order.length);
  const before = new Uint32Array(order.length);
  let longest = 0;
  for (let place = 0; place < order.length; place++) {
    let low = longest > 0 && order[runEnds[longest - 1]] < order[place] ? longest : 0;
    for (let high = longest; low < high;) {
      const middle = (low + high) >>> 1;
      if (order[runEnds[middle]] < order[place]) low = middle + 1;
      else high = middle;
    }
    before[place] = runEnds[low - 1] ?? 0;
    runEnds[low] = place;
    longest = Math.max(longest, low + 1);
  }
  for (let length = longest - 1; length > 0; length--) runEnds[length - 1] = before[runEnds[length]];
  return runEnds.subarray(0, longest);
}

/** How few items must move to give this order. */
export function fewestMoves(order: Uint32Array): number {
  const stretches = stretchesOf(order);
  const staying = stretches
    ? risingStretches(stretches).reduce((sum, { length }) => sum + length, 0)
    : longestRisingRun(order).length;
  return order.length - staying;
}
