import { skipSpace, skipSpaceBack } from './spans';

/** Offsets into a text, the end exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export function isEmpty(range: Range): boolean {
  return range.start === range.end;
}

export function slice(text: string, range: Range): string {
  return text.slice(range.start, range.end);
}

export function trimmed(text: string, range: Range): Range {
  const start = skipSpace(text, range.start, range.end);
  return { start, end: skipSpaceBack(text, start, range.end) };
}

export function wholeText(text: string): Range {
  return { start: 0, end: text.length };
}

/** Joins ranges that overlap, and unless told otherwise those that only touch. They must come in document order. */
export function merged<T extends Range>(ranges: readonly T[], { touching = true } = {}): T[] {
  const result: T[] = [];
  for (const range of ranges) {
    const last = result.at(-1);
    if (!last || range.start > last.end || (range.start === last.end && !touching)) result.push(range);
    else result[result.length - 1] = { ...last, end: Math.max(last.end, range.end) };
  }
  return result;
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function clamped(range: Range, bounds: Range): Range {
  const start = Math.max(range.start, bounds.start);
  return { start, end: Math.max(start, Math.min(range.end, bounds.end)) };
}

export function emptyAt(offset: number): Range {
  return { start: offset, end: offset };
}
