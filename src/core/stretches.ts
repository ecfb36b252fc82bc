/** Items that were neighbours and still are: `length` of them from `first`. */
export interface Stretch {
  readonly first: number;
  readonly length: number;
}

/** Below this, working item by item costs nothing that matters. */
const FEWEST_ITEMS = 2000;
const MAX_STRETCHES = 400;

const known = new WeakMap<Uint32Array, Stretch[] | undefined>();

/** A long order in which few items have moved, as a few stretches. Nothing, for any other. The order must not change afterwards. */
export function stretchesOf(order: Uint32Array): Stretch[] | undefined {
  if (order.length < FEWEST_ITEMS) return undefined;
  return (known.has(order) ? known : known.set(order, findStretches(order))).get(order);
}

function findStretches(order: Uint32Array): Stretch[] | undefined {
  const stretches: Stretch[] = [];
  for (let place = 0; place < order.length;) {
    const first = order[place];
    let length = 1;
    while (place + length < order.length && order[place + length] === first + length) length++;
    if (stretches.push({ first, length }) > MAX_STRETCHES) return undefined;
    place += length;
  }
  return stretches;
}

/** The stretches with the most items that are still in their old order. */
export function risingStretches(stretches: readonly Stretch[]): Stretch[] {
  const best: { items: number; before: number }[] = [];
  let last = 0;
  stretches.forEach(({ first, length }, index) => {
    best[index] = { items: length, before: -1 };
    for (let before = 0; before < index; before++) {
      const items = best[before].items + length;
      if (stretches[before].first < first && items > best[index].items) best[index] = { items, before };
    }
    if (best[index].items > best[last].items) last = index;
  });
  const rising: Stretch[] = [];
  for (let index = last; index >= 0; index = best[index].before) rising.unshift(stretches[index]);
  return rising;
}
