import type { Items } from '../read/items';
import type { Range } from '../text/ranges';

/** What each cursor stands in, once each. Of two that overlap, the first counts. */
export function apart(cursors: readonly Range[], cutAt: (cursor: Range) => Items): Items[] {
  const found: Items[] = [];
  for (const cursor of cursors) {
    const last = found.at(-1)?.region;
    if (last && cursor.start <= last.end) continue;
    const items = cutAt(cursor);
    if (!last || items.region.start > last.end) found.push(items);
  }
  return found;
}

/** Two selections can share a row that runs over several lines, and then count as one. */
export function withoutOverlap(ranges: readonly Range[], cutOne: (range: Range) => Items): Items[] {
  const regions: Items[] = [];
  for (const range of ranges) {
    const items = cutOne(range);
    const last = regions.at(-1)?.region;
    if (!last || items.region.start > last.end) regions.push(items);
    else regions[regions.length - 1] = cutOne({ start: last.start, end: items.region.end });
  }
  return regions;
}
