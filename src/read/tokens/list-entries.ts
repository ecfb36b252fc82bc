import type { Range } from '../../text/ranges';
import { skipSpace, skipSpaceBack } from '../../text/spans';
import type { Code } from '../code';
import { skipDecorators, type Entry } from '../entries';

/** The elements of a range between the delimiters that stand outside brackets, strings and comments. */
export function listEntries(code: Code, range: Range, delimiter: string): Entry[] {
  const isPunctuation = delimiter === ',' || delimiter === ';';
  const stops = code.find(delimiter, range);
  // The semicolon after the last element, as in a Java enum, ends the list as a whole.
  const last = code.skipTriviaBack(range.start, range.end) - 1;
  if (delimiter === ',' && code.text[last] === ';' && !code.kindAt(last)) stops.push(last);

  const entries: Entry[] = [];
  let from = range.start;
  for (const stop of [...stops, range.end]) {
    const codeStart = code.skipTrivia(from, stop);
    if (codeStart < stop) entries.push(entryAt(code, from, codeStart, stop, range.end, isPunctuation));
    from = Math.max(stop + delimiter.length, entries.at(-1)?.end ?? 0);
  }
  return withFixed(code, entries);
}

/** Elements of markup, which need no delimiter. */
export function elementEntries(code: Code, range: Range): Entry[] {
  let from = range.start;
  return code.bracketsIn(range).map(({ start, end }) => {
    const entry = entryAt(code, from, start, end, end, false);
    from = end;
    return entry;
  });
}

function entryAt(
  code: Code,
  from: number,
  codeStart: number,
  stop: number,
  limit: number,
  isPunctuation: boolean,
): Entry {
  const { text } = code;
  const codeEnd = code.skipTriviaBack(codeStart, stop);
  const separatorOnLine = isPunctuation && stop < limit && !text.slice(codeEnd, stop).includes('\n');
  const afterSeparator = separatorOnLine ? stop + 1 : codeEnd;
  // Comments that run to the end of the line trail the element. Others lead the next one.
  const trivia = text.slice(afterSeparator, code.skipTrivia(afterSeparator, limit));
  let feed = trivia.indexOf('\n');
  while (feed >= 0 && code.kindAt(afterSeparator + feed)) feed = trivia.indexOf('\n', feed + 1);
  const endsLine = afterSeparator + trivia.length === limit && /[\r\n]/.test(text[limit] ?? '\n');
  const tailEnd = feed >= 0 ? afterSeparator + feed : endsLine ? limit : undefined;

  const bodyEnd = separatorOnLine || tailEnd === undefined ? skipSpaceBack(text, codeStart, stop) : codeEnd;
  const separatorEnd = separatorOnLine ? stop + 1 : bodyEnd;
  const keyStart = skipDecorators(code, codeStart, bodyEnd);
  return {
    start: startOfLeadingComments(code, from, codeStart),
    markerStart: codeStart,
    bodyStart: codeStart,
    keyStart: keyStart < bodyEnd ? keyStart : codeStart,
    bodyEnd,
    separatorEnd,
    end: skipSpaceBack(text, separatorEnd, tailEnd ?? separatorEnd),
  };
}

/** A comment with a blank line below it, or beside the opening bracket, is about the list and stays. */
function startOfLeadingComments(code: Code, from: number, codeStart: number): number {
  const { text } = code;
  let start = skipSpace(text, from, codeStart);
  if (start === codeStart) return start;
  const besideOpener = /[([{]/.test(text[from - 1] ?? '');
  let isFirstBreak = true;
  for (const found of text.slice(from, codeStart).matchAll(/\n(\s*\n)?/g)) {
    if (code.kindAt(from + found.index)) continue;
    if (found[1] || (besideOpener && isFirstBreak)) start = skipSpace(text, from + found.index, codeStart);
    isFirstBreak = false;
  }
  return start;
}

/** A spread or rest element means something else in another place, unless there is nothing but such elements. */
function withFixed({ text, syntax }: Code, entries: Entry[]): Entry[] {
  const fixed = entries.filter((entry) => syntax.fixed?.test(text.slice(entry.keyStart, entry.bodyEnd)));
  if (fixed.length < entries.length) for (const entry of fixed) entry.fixed = true;
  return entries;
}
