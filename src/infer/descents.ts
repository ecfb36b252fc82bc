import type { SortSpec } from '../order/spec';
import type { Items } from '../read/items';
import { textAt } from '../text/spans';

const MOST_DESCENTS = 8;

/** Places in a long list where an order would change it and another might not, to be scored before that order is trusted. */
export function descentsIn(items: Items, order: Uint32Array, infer: SortSpec['infer']): number[] {
  const places = new Uint32Array(order.length);
  for (let place = 0; place < order.length; place++) places[order[place]] = place;
  const descents: number[] = [];
  for (let item = 0; item + 1 < places.length; item++)
    if (places[item] > places[item + 1]) descents.push(item);
  // Other items have names or columns, which may be in order where their text is not.
  const isOnlyText = infer === 'collation' && items.kind === 'lines';
  const open =
    isOnlyText && descents.length <= MOST_DESCENTS ** 2
      ? descents.filter(
          (item) => !descendsInAnyOrder(textAt(items.heads, item), textAt(items.heads, item + 1)),
        )
      : descents;
  const stride = Math.ceil(open.length / MOST_DESCENTS);
  return open.filter((_, index) => index % stride === 0);
}

/** Every way to compare text agrees on two that first differ in a small letter. */
function descendsInAnyOrder(above: string, below: string): boolean {
  let at = 0;
  while (at < above.length && above[at] === below[at]) at++;
  return /^[a-z]{2}$/.test(above.charAt(at) + below.charAt(at)) && above[at] > below[at];
}
