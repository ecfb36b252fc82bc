import { countOf, layoutOf, type Items } from '../read/items';
import { textAt } from '../text/spans';
import { gapBetween, withoutBlankLines } from './gaps';
import { joinItems } from './join-items';
import { render } from './render';

/** A region with its items in a new order. */
export interface Arrangement {
  readonly items: Items;
  /** The item at each place. Items that are not in it are removed. */
  readonly order: Uint32Array;
  readonly text: string;
  /** The new text for each place, if the items were rewritten. */
  readonly texts?: readonly string[];
  /** The new texts are other items than the old ones, such as several lines for one. */
  readonly reshapes?: boolean;
  /** Where each place starts in `text`. */
  offsets(): Uint32Array;
}

export interface ArrangeOptions {
  dropBlankLines?: boolean;
  /** The new text for each place. Comments, commas and numbers around it stay. */
  texts?: readonly string[];
}

export function arrange(items: Items, order: Uint32Array, options: ArrangeOptions = {}): Arrangement {
  const { dropBlankLines, texts } = options;
  const layout = layoutOf(items);
  if (layout?.parent) layout.code.syntax.grammar!.check?.(items.slots, order, (at) => layout.code.kindAt(at));
  const { slots, region, gap } = items;
  if (gap === undefined || order.length === 0) return arrangeSlotBySlot(items, order, options);

  const outerGap = (slot: number): string => {
    const text = gapBetween(items, slot - 1, slot);
    return dropBlankLines ? withoutBlankLines(text, slot === 0, slot > 0) : text;
  };
  const before = slots.starts[0] > region.start ? outerGap(0) : '';
  const offsets = (): Uint32Array => {
    const starts = new Uint32Array(order.length);
    for (let place = 0, at = before.length; place < order.length; place++) {
      starts[place] = at;
      at += (texts?.[place].length ?? slots.ends[order[place]] - slots.starts[order[place]]) + gap.length;
    }
    return starts;
  };
  const text = before + (texts?.join(gap) ?? joinItems(slots, order, gap)) + outerGap(countOf(items));
  return { items, order, text, offsets, texts };
}

function arrangeSlotBySlot(
  items: Items,
  order: Uint32Array,
  { dropBlankLines, texts }: ArrangeOptions,
): Arrangement {
  const count = countOf(items);
  const isKept = new Uint8Array(count + 1);
  for (const item of order) isKept[item] = 1;
  isKept[count] = 1;

  const layout = layoutOf(items);
  const parts: string[] = [];
  const offsets = new Uint32Array(order.length);
  for (let slot = 0, previous = -1, place = 0, length = 0; slot <= count; slot++) {
    if (!isKept[slot]) continue;
    let gap = gapBetween(items, previous, slot);
    if (dropBlankLines) gap = withoutBlankLines(gap, previous < 0, slot === count);
    parts.push(gap);
    if (slot === count) break;
    const item = order[place];
    const body = texts?.[place];
    const text = layout
      ? render(layout, items.fences, { item, slot, place, isLast: place === order.length - 1, body })
      : (body ?? textAt(items.slots, item));
    parts.push(text);
    offsets[place++] = length += gap.length;
    length += text.length;
    previous = slot;
  }
  return { items, order, text: parts.join(''), offsets: () => offsets, texts };
}
