import { InputError } from '../../text/input-error';
import { lineEnd, lineNumber, lineSpans, nextLine } from '../../text/lines';
import { slice, type Range } from '../../text/ranges';
import { SpanList, type Spans } from '../../text/spans';
import { closingQuote, QUOTE, type Dialect } from './dialect';

/** The records that start in a range, blank ones aside. The last may run past its end, inside quotes. */
export function recordsOf(text: string, range: Range, { delimiter }: Dialect): Spans {
  if (delimiter === undefined || !slice(text, range).includes('"')) return lineSpans(text, range);
  const records = new SpanList();
  let quote = text.indexOf('"', range.start);
  for (let start = range.start; start < range.end;) {
    let end = lineEnd(text, start);
    while (quote >= 0 && quote < end) {
      if (opensCell(text, quote, start, delimiter)) {
        quote = closeCell(text, quote, end, delimiter);
        if (quote > end) end = lineEnd(text, quote);
      }
      quote = text.indexOf('"', quote + 1);
    }
    if (/\S/.test(text.slice(start, end))) records.add(start, end);
    start = nextLine(text, end);
  }
  return records.in(text);
}

function opensCell(text: string, quote: number, recordStart: number, delimiter: string): boolean {
  let at = quote;
  while (at > recordStart && text[at - 1] === ' ' && !text.endsWith(delimiter, at)) at--;
  return at === recordStart || text.endsWith(delimiter, at);
}

function closeCell(text: string, open: number, endOfLine: number, delimiter: string): number {
  const close = closingQuote(text, open, text.length);
  if (close >= 0 && close < endOfLine) return close;
  // A quote on a later line that does not end a cell is the opening quote of another.
  let after = close + 1;
  while (text[after] === ' ' && !text.startsWith(delimiter, after)) after++;
  const endsCell = after === text.length || /[\r\n]/.test(text[after]) || text.startsWith(delimiter, after);
  if (close >= 0 && endsCell) return close;
  throw new InputError(
    `The quote that opens on line ${lineNumber(text, open)} is never closed. ` +
      'Add the closing quote, or write "" for a quote inside a quoted cell.',
  );
}

/** Whether a record holds only delimiters, as spreadsheets save an empty row. */
export function isEmptyRecord(text: string, start: number, end: number, delimiter: string): boolean {
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE && text.charCodeAt(at + 1) === QUOTE) at++;
    else if (code !== 32 && code !== delimiter.charCodeAt(0)) return false;
  }
  return true;
}
