import { slice, type Range } from './ranges';
import { isSpace, skipSpace, SpanList, type Spans } from './spans';

/** A byte-order mark is no part of the first line, so it stays in front. */
export function lineStart(text: string, offset: number): number {
  const start = offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
  return start === 0 && text.startsWith('\ufeff') ? 1 : start;
}

/** Before the line break. */
export function lineEnd(text: string, offset: number): number {
  const feed = text.indexOf('\n', offset);
  if (feed < 0) return text.length;
  return text[feed - 1] === '\r' ? feed - 1 : feed;
}

/** The start of the next line, or the end of the text. */
export function nextLine(text: string, offset: number): number {
  return text.indexOf('\n', offset) + 1 || text.length;
}

export function lineAround(text: string, offset: number): Range {
  return { start: lineStart(text, offset), end: lineEnd(text, offset) };
}

export function lineAbove(text: string, offset: number): Range | undefined {
  const feed = offset > 0 ? text.lastIndexOf('\n', offset - 1) : -1;
  return feed < 0 ? undefined : lineAround(text, feed);
}

export function lineBelow(text: string, offset: number): Range | undefined {
  const feed = text.indexOf('\n', offset);
  return feed < 0 ? undefined : { start: feed + 1, end: lineEnd(text, feed + 1) };
}

/** From 1, for messages. */
export function lineNumber(text: string, offset: number): number {
  let line = 1;
  for (let feed = text.indexOf('\n'); feed >= 0 && feed < offset; feed = text.indexOf('\n', feed + 1)) line++;
  return line;
}

/** The top of some lines: those that reach into their first `length` characters. */
export function topLines(text: string, { start, end }: Range, length: number): Range {
  return { start, end: Math.min(end, lineEnd(text, Math.min(end, start + length))) };
}

export function lineBreakOf(text: string): string {
  return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}

export function isBlank(text: string, range: Range): boolean {
  return skipSpace(text, range.start, range.end) >= range.end;
}

export function isOneLine(text: string, range: Range): boolean {
  return !slice(text, range).includes('\n');
}

/** The lines a selection touches, without the last line break. One that ends at column 0 leaves that line out. */
export function wholeLines(text: string, { start, end }: Range): Range {
  const first = lineStart(text, start);
  return {
    start: first,
    end: Math.max(first, lineEnd(text, end > start && text[end - 1] === '\n' ? end - 1 : end)),
  };
}

/** The run of lines around an offset that `belongs` accepts, by default those that are not blank. */
export function linesAround(
  text: string,
  offset: number,
  belongs = (line: Range): boolean => !isBlank(text, line),
): Range {
  let { start, end } = lineAround(text, offset);
  for (let line; (line = lineAbove(text, start)) && belongs(line);) start = line.start;
  for (let line; (line = lineBelow(text, end)) && belongs(line);) end = line.end;
  return { start, end };
}

const CARRIAGE_RETURN = 13;

/** The lines of a region without their line breaks. Blank lines are left out unless asked for. */
export function lineSpans(text: string, region: Range, withBlank = false): Spans & { gap?: string } {
  const feed = text.includes('\n') ? '\n' : '\r';
  const lines = new SpanList(Math.max(0, region.end - region.start) >> 3);
  let breaks = 0;
  let longBreaks = 0;
  for (let start = region.start; start <= region.end;) {
    let end = text.indexOf(feed, start);
    if (end < 0 || end >= region.end) end = region.end;
    const next = end + 1;
    if (end < region.end) {
      breaks++;
      if (end > start && text.charCodeAt(end - 1) === CARRIAGE_RETURN) {
        end--;
        longBreaks++;
      }
    }
    const blank = start === end || (isSpace(text.charCodeAt(start)) && skipSpace(text, start, end) === end);
    if (withBlank || !blank) lines.add(start, end);
    start = next;
  }
  const regular = lines.count === breaks + 1 && (longBreaks === 0 || longBreaks === breaks);
  return { ...lines.in(text), gap: regular ? (longBreaks ? '\r\n' : feed) : undefined };
}

export function hasBlankLine(text: string, start: number, end: number): boolean {
  return end - start > 1 && /\n[^\S\n]*\n/.test(text.slice(start, end));
}

/** Whether only white space stands before an offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  let at = offset;
  while (at > 0 && /[ \t\ufeff]/.test(text[at - 1])) at--;
  return at === 0 || text[at - 1] === '\n';
}
