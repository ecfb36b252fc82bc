import { inputOrder } from '../core/quicksort';
import { countOf, type Items } from '../read/items';
import { contains, type Range } from '../text/ranges';
import { rangeAt } from '../text/spans';

/** An order without its moves within keep-sorted regions, which have an order of their own. A whole region may move. */
export function outsideRegions(items: Items, order: Uint32Array, regions: readonly Range[]): Uint32Array {
  const near = regions.filter(({ start, end }) => start < items.region.end && end > items.region.start);
  if (near.length === 0) return order;
  const isMarked = (item: number): boolean => {
    const slot = rangeAt(items.slots, item);
    return near.some(
      (region) => region.start < slot.end && region.end > slot.start && !contains(slot, region),
    );
  };
  const areApart =
    order.length === countOf(items) && order.every((item, place) => isMarked(item) === isMarked(place));
  return areApart ? order.map((item, place) => (isMarked(place) ? place : item)) : inputOrder(countOf(items));
}
