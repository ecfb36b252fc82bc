import { skipSpace, skipSpaceBack } from './spans';

/** A document. */
export interface Source {
  readonly text: string;
  readonly languageId?: string;
  readonly fileName?: string;
  /** A document of one line does not show which it uses. */
  readonly lineBreak?: string;
}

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

export function extensionOf({ fileName = '' }: Source): string {
  return /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}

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

export function wholeText(text: string): Range {
  return { start: 0, end: text.length };
}

/** Joins ranges that overlap or touch. They must come in document order. */
export function merged(ranges: readonly Range[]): Range[] {
  const result: Range[] = [];
  for (const range of ranges) {
    const last = result.at(-1);
    if (!last || range.start > last.end) result.push(range);
    else result[result.length - 1] = { start: last.start, end: Math.max(last.end, range.end) };
  }
  return result;
}

/** What is selected. Bare cursors alone mean the whole document. */
export function selectedRanges(text: string, selections: readonly Range[]): Range[] {
  const filled = selections.filter((selection) => !isEmpty(selection));
  return filled.length > 0 ? filled : [wholeText(text)];
}

export function selectedLines(text: string, selections: readonly Range[]): Range[] {
  return merged(selectedRanges(text, selections).map((range) => wholeLines(text, range)));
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
