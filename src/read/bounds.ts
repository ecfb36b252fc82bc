import type { SortSpec } from '../order/spec';
import { hasBlankLine } from '../text/lines';
import { countOf, type Items } from './items';

/** The items between two of these sort apart. */
export function boundsOf(items: Items, { blankLines }: Pick<SortSpec, 'blankLines'>): number[] {
  const count = countOf(items);
  if (blankLines !== 'sections' || items.unit === 'paragraph') return [0, ...(items.fences ?? []), count];
  const { text, starts, ends } = items.slots;
  const fences = new Set(items.fences);
  const bounds = [0];
  for (let slot = 1; slot < count; slot++) {
    if (fences.has(slot) || hasBlankLine(text, ends[slot - 1], starts[slot])) bounds.push(slot);
  }
  return [...bounds, count];
}
