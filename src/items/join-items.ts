import type { Spans } from '../order/spans';

/** The items in the given order, with `gap` between them, as it already is between their slots. */
export function joinItems({ text, starts, ends }: Spans, order: Uint32Array, gap: string): string {
  const runs: string[] = [];
  for (let place = 0; place < order.length; place++) {
    const first = order[place];
    while (place + 1 < order.length && order[place + 1] === order[place] + 1) place++;
    runs.push(text.slice(starts[first], ends[order[place]]));
  }
  return runs.join(gap);
}
