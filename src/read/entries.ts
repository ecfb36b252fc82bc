import type { Range } from '../text/ranges';
import { skipSpaceBack, SpanList, type Spans } from '../text/spans';
import type { Code } from './code';
import type { Child, Items, Layout } from './items';

/**
 * A block or list element in five parts, of which the marker and the separator belong to its slot:
 * `start` comments above `markerStart` "1. " `bodyStart` code `bodyEnd` "," `separatorEnd` comment `end`.
 */
export interface Entry {
  start: number;
  markerStart: number;
  bodyStart: number;
  /** After any decorators. */
  keyStart: number;
  bodyEnd: number;
  separatorEnd: number;
  end: number;
  /** It stays, and nothing moves past it. */
  fixed?: boolean;
  /** Nothing from above moves into or past its slot. */
  fenced?: boolean;
  /** The indented lines or the section that it owns. */
  members?: Child;
}

export type EntryOptions = Pick<Items, 'unit' | 'noun' | 'region' | 'removal' | 'delimiter'> &
  Pick<Layout, 'owed'>;

export function itemsOf(code: Code, all: readonly Entry[], { owed, ...facts }: EntryOptions): Items {
  const { text } = code;
  const entries: Entry[] = [];
  const fences: number[] = [];
  for (const entry of all) {
    if (entry.fixed || entry.fenced) fences.push(entries.length);
    if (!entry.fixed) entries.push(entry);
  }
  const spansBy = (rangeOf: (entry: Entry) => Range): Spans => {
    const spans = new SpanList();
    for (const { start, end } of entries.map(rangeOf)) spans.add(start, end);
    return spans.in(text);
  };

  return {
    ...facts,
    slots: spansBy((entry) => entry),
    heads: unquoted(spansBy((entry) => headOf(code, entry))),
    bodies: spansBy((entry) => ({ start: entry.keyStart, end: entry.bodyEnd })),
    fences,
    layout: { code, entries, endsFixed: all.at(-1)?.fixed ?? false, owed },
    decorators: (item) =>
      code.withoutComments(entries[item].start, entries[item].markerStart) +
      text.slice(entries[item].bodyStart, entries[item].keyStart),
  };
}

/** The first line of code. A line that only opens a bracket says nothing, so then the next one counts too. */
function headOf(code: Code, { keyStart, bodyEnd }: Entry): Range {
  const { text } = code;
  let from = keyStart;
  while (from < bodyEnd && '[{('.includes(text[from])) from = code.skipTrivia(from + 1, bodyEnd);
  const feed = text.slice(from, bodyEnd).indexOf('\n');
  let end = feed < 0 ? bodyEnd : code.skipTriviaBack(from, skipSpaceBack(text, from, from + feed));
  if (end > keyStart + 1 && /[,;]/.test(text[end - 1]) && !code.kindAt(end - 1)) end--;
  return { start: keyStart, end };
}

/** If every key is one quoted string, the keys are what the quotes hold, so that "1.10.0" is a version. */
function unquoted(heads: Spans): Spans {
  const { text, starts, ends } = heads;
  const isQuoted = (start: number, item: number): boolean =>
    /["']/.test(text[start] ?? '') &&
    text.slice(start + 1, ends[item]).indexOf(text[start]) === ends[item] - start - 2 &&
    ends[item] - start > 1;
  return starts.every(isQuoted)
    ? { text, starts: starts.map((at) => at + 1), ends: ends.map((at) => at - 1) }
    : heads;
}

/** Where code starts after any decorators, or `end` if there is nothing else. */
export function skipDecorators(code: Code, start: number, end: number): number {
  const { decorator } = code.syntax;
  let at = start;
  while (decorator && at < end) {
    decorator.lastIndex = at;
    if (!decorator.test(code.text)) break;
    const after = code.bracketAt(decorator.lastIndex)?.end ?? decorator.lastIndex;
    if (after === at) break;
    at = code.skipTrivia(Math.min(after, end), end);
  }
  return at;
}
