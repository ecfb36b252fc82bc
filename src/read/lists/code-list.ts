import type { Code } from '../../syntax/code';
import { columnAt } from '../../text/display-width';
import { lineStart, startsLine } from '../../text/lines';
import type { Range } from '../../text/ranges';
import { skipSpaceBack, SpanList, type Spans } from '../../text/spans';
import type { Child, Items, Layout } from '../items';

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
  /** Without modifiers, types and quotes. */
  name?: Range;
  /** `start` is that of its line, so its indentation moves with it. */
  indented?: boolean;
  /** It stays, and nothing moves past it. */
  fixed?: boolean;
  /** Nothing from above moves into or past its slot. */
  fenced?: boolean;
  /** The indented lines or the section that it owns. */
  members?: Child;
}

export interface EntryOptions
  extends
    Pick<Items, 'unit' | 'noun' | 'region' | 'removal' | 'delimiter' | 'check'>,
    Pick<Layout, 'owed' | 'isNamed' | 'parent' | 'reread'> {
  childrenOf(this: void, entry: Entry): Child[];
}

export function itemsOf(code: Code, all: readonly Entry[], options: EntryOptions): Items {
  const { owed, isNamed, parent, reread, childrenOf, noun, ...facts } = options;
  const { text, syntax } = code;
  keepCommentsIndented(text, all, options.region);
  const entries: Entry[] = [];
  const fences: number[] = [];
  for (const entry of all) {
    if (entry.fixed || entry.fenced) fences.push(entries.length);
    if (!entry.fixed) entries.push(entry);
  }
  const spansBy = (rangeOf: (entry: Entry, item: number) => Range): Spans => {
    const spans = new SpanList();
    for (const { start, end } of entries.map(rangeOf)) spans.add(start, end);
    return spans.in(text);
  };
  const heads = unquoted(spansBy((entry) => headOf(code, entry)));
  const hasNames = entries.some(({ name }) => name);
  return {
    ...facts,
    noun:
      syntax.name && noun !== 'line' && noun !== 'block' && facts.unit === 'block'
        ? `${syntax.name} ${noun}`
        : noun,
    slots: spansBy((entry) => entry),
    heads,
    names: hasNames
      ? spansBy(({ name }, item) =>
          name ? withoutQuotes(text, name) : { start: heads.starts[item], end: heads.ends[item] },
        )
      : undefined,
    bodies: spansBy((entry) => ({ start: entry.keyStart, end: entry.bodyEnd })),
    fences,
    layout: { code, all, entries, owed, isNamed, parent, reread },
    children: (item) => childrenOf(entries[item]),
  };
}

/** A slot's indentation serves an item only if its comments are indented as its code is. Otherwise whole lines move. */
function keepCommentsIndented(text: string, entries: readonly Entry[], region: Range): void {
  const isUneven = ({ start, markerStart, indented }: Entry): boolean =>
    !indented &&
    start < markerStart &&
    startsLine(text, start) &&
    startsLine(text, markerStart) &&
    columnAt(text, start) !== columnAt(text, markerStart);
  if (!entries.some(isUneven)) return;
  for (const entry of entries) {
    entry.indented = startsLine(text, entry.start) && lineStart(text, entry.start) >= region.start;
    if (entry.indented) entry.start = lineStart(text, entry.start);
  }
}

export function withoutQuotes(text: string, { start, end }: Range): Range {
  const isQuoted = end - start > 1 && ['""', "''", '``', '<>'].includes(text[start] + text[end - 1]);
  return isQuoted ? { start: start + 1, end: end - 1 } : { start, end };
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
export function unquoted(heads: Spans): Spans {
  const { text, starts, ends } = heads;
  const isQuoted = (start: number, item: number): boolean =>
    /["']/.test(text[start] ?? '') &&
    text.slice(start + 1, ends[item]).indexOf(text[start]) === ends[item] - start - 2 &&
    ends[item] - start > 1;
  return starts.every(isQuoted)
    ? { text, starts: starts.map((at) => at + 1), ends: ends.map((at) => at - 1) }
    : heads;
}
