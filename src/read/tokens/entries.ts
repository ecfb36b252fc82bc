import { lineBreakOf, lineStart, type Range } from '../../text/lines';
import { skipSpace, skipSpaceBack, SpanList, type Spans } from '../../text/spans';
import type { Child, Items, Placing } from '../items';
import type { Code } from './code';
import { COMMENT } from './scan';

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

export interface EntryOptions extends Pick<Items, 'unit' | 'noun' | 'region' | 'removal' | 'delimiter'> {
  /** What the last entry lacks and needs anywhere else, where separators move with their entries. */
  owed?: string;
}

export function itemsOf(
  code: Code,
  all: readonly Entry[],
  { owed, ...facts }: EntryOptions,
): Items & { entries: Entry[] } {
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
  const separatorOf = (entry: Entry): string => text.slice(entry.bodyEnd, entry.separatorEnd);

  function render({ item, slot, place, isLast, body: newBody }: Placing): string {
    const entry = entries[item];
    // After a removal, numbers go on without a gap, and the list still ends as it did.
    const marked = entries[fences.length > 0 ? slot : place];
    const marker =
      entry.markerStart < entry.bodyStart ? text.slice(marked.markerStart, marked.bodyStart) : '';
    let separator = separatorOf(isLast && !all.at(-1)!.fixed ? entries.at(-1)! : entries[slot]);
    if (owed && entry === all.at(-1) && !isLast) separator = owed;
    const body = indentedFor(
      text,
      entry,
      marker,
      text.slice(entry.bodyStart, entry.keyStart) + (newBody ?? text.slice(entry.keyStart, entry.bodyEnd)),
    );
    const tail = text.slice(entry.separatorEnd, entry.end);
    return (
      text.slice(entry.start, entry.markerStart) +
      marker +
      body +
      separator +
      tail +
      shield(code, entry, entries[slot])
    );
  }

  return {
    ...facts,
    entries,
    slots: spansBy((entry) => entry),
    heads: unquoted(spansBy((entry) => headOf(code, entry))),
    bodies: spansBy((entry) => ({ start: entry.keyStart, end: entry.bodyEnd })),
    fences,
    render,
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

/** Under a wider number, as from "9." to "10.", the lines of a list item must move right to stay its own. */
function indentedFor(text: string, entry: Entry, marker: string, body: string): string {
  if (marker.length <= entry.bodyStart - entry.markerStart) return body;
  const needed = entry.markerStart - lineStart(text, entry.markerStart) + marker.length;
  const missing = needed - (/\n( +)\S/.exec(body)?.[1].length ?? needed);
  return missing > 0 ? body.replace(/\n(?=.)/g, `\n${' '.repeat(missing)}`) : body;
}

/** A line break for an entry whose trailing comment would swallow what follows its new slot. */
function shield(code: Code, entry: Entry, slot: Entry): string {
  const { text } = code;
  const commentEnd = skipSpaceBack(text, entry.separatorEnd, entry.end);
  if (entry === slot || commentEnd === entry.separatorEnd || code.kindAt(commentEnd - 1) !== COMMENT)
    return '';
  if (/(?:\*\/|-->)$/.test(text.slice(entry.separatorEnd, commentEnd))) return '';
  const next = skipSpace(text, slot.end, text.length);
  if (next === text.length || text.slice(slot.end, next).includes('\n')) return '';
  const start = lineStart(text, slot.start);
  return lineBreakOf(text) + text.slice(start, skipSpace(text, start, slot.start));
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
