import { lineAround } from '../text/lines';
import { merged, slice, type Range } from '../text/ranges';
import type { Scope } from './scope';

/** Replaces each range by what `change` makes of its text. */
export function rewrite(
  scope: Scope,
  ranges: readonly Range[],
  change: (text: string, index: number) => string,
): void {
  const { text } = scope.draft;
  const growth = scope.growth();
  const edits = ranges.flatMap(({ start, end }, index) => {
    const before = text.slice(start, end);
    const after = change(before, index);
    growth.add(after.length - before.length);
    return after === before ? [] : [{ start, end, text: after }];
  });
  scope.apply(edits);
}

/** The matches of a global pattern that the cursors touch. */
export function matchesAt(text: string, cursors: readonly Range[], pattern: RegExp): Range[] {
  const touched = cursors.flatMap(({ start: cursor }) => {
    const line = lineAround(text, cursor);
    for (const found of slice(text, line).matchAll(pattern)) {
      const start = line.start + found.index;
      if (start > cursor) break;
      if (start + found[0].length >= cursor) return [{ start, end: start + found[0].length }];
    }
    return [];
  });
  return merged(touched);
}
