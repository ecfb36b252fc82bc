import { isLogFile, syntaxOf } from '../languages';
import type { CutOptions, Log } from '../read/items';
import { cutLines } from '../read/lines/cut-lines';
import { cutLog } from '../read/logs/cut-log';
import { findLog } from '../read/logs/find-log';
import { isPipedRule } from '../read/tables/dialect';
import { isDataFormat, isProse } from '../syntax/family';
import { lineAbove, lineAround, lineBelow } from '../text/lines';
import { slice, wholeText, type Range } from '../text/ranges';
import type { Source } from '../text/source';
import { isToldOfTable, linesOf, type Found, type Place } from './place';

const NO_TIMES = 'No time stamps were found in this log';
/** The rule under a table's header is looked for in this many lines above a selection. */
const ROWS_READ = 1000;

/** Whether a file may hold a log: it is text, or data with one record on each line, such as JSON Lines. */
function mayHoldLog(source: Source, { start }: Range, { by }: CutOptions): boolean {
  const syntax = syntaxOf(source);
  return (
    isProse(syntax) ||
    (isDataFormat(syntax) &&
      !by?.length &&
      /^\{".*\}\s*$/.test(slice(source.text, lineAround(source.text, start))))
  );
}

/** Whether the lines are in a Markdown table. Its rows may start with times, but one without a time is no part of the row above. */
function isInMarkdownTable({ text }: Source, { start }: Range): boolean {
  let line = lineBelow(text, start);
  for (let read = 0; line && read < ROWS_READ; read++, line = lineAbove(text, line.start)) {
    const row = slice(text, line);
    if (!row.includes('|')) return false;
    if (isPipedRule(row)) return true;
  }
  return false;
}

/** The log entries in a range, if its lines look like a log. */
export function logIn(source: Source, range: Range, options: CutOptions): Log | undefined {
  const hints = { isLogFile: isLogFile(source), fewestEntries: 2 };
  const form = mayHoldLog(source, range, options) ? findLog(source.text, range, hints) : undefined;
  return form && !isInMarkdownTable(source, range) ? cutLog(source.text, range, form) : undefined;
}

export function logFile(place: Place): Found {
  const { source, options } = place;
  const { text } = source;
  if (!isLogFile(source) || isToldOfTable(options)) return undefined;
  const form = findLog(text, wholeText(text), { isLogFile: true, fewestEntries: 1 });
  if (form) return cutLog(text, linesOf(place), form);
  if (options.anyway) return { items: cutLines(text, linesOf(place)), warning: `${NO_TIMES}.` };
  return {
    refusal: `${NO_TIMES}, so nothing was changed. Sorting it as text may split its entries. Select the lines to sort.`,
    question: 'order',
  };
}
