import { textAt, type Spans } from '../text/spans';
import { findDate } from './types/date-reader';

// Cells that start with a value and go on with a note, such as "1,200 (8%)".

/** How long the value at the start of a cell is. */
export type ValueEnd = (cell: string, locale: string | undefined) => number;

const NOTE_START = /(?<=\S)\s*(?:[([<±]|\+\/-|&plusmn;)|(?=\s)(?<=\d\S*)\s+[-–—]\s+(?=\p{L})|$/u;
const LEADING_NUMBER =
  /^\s*(?:[^\p{L}\d]{0,4}|[A-Z]{0,2}\p{Sc})\d+(?:[.,'’]\d+|\s\d{3}(?![\d\p{L}]))*(?:e[-+]?\d+)?(?:\s?[%\p{Sc}]|[kKMB]|\s(?:thousand|[mb]illion))?(?=[,;:]?\s|[([<±/]\D|$)/u;

/** In the order in which they are tried. The first leaves any type its unit, as in "1.5 GB (packed)". */
export const VALUE_ENDS: ValueEnd[] = [
  (cell) => NOTE_START.exec(cell)!.index,
  (cell, locale) => {
    const date = findDate(cell.slice(0, 64), locale);
    return date && !cell.slice(0, date.start).trim() && !/^[\p{L}\d]/u.test(cell.slice(date.end))
      ? date.end
      : cell.length;
  },
  (cell) => LEADING_NUMBER.exec(cell)?.[0].length ?? cell.length,
];

export function withoutNotes<T extends Spans>(cells: T, valueEnd: ValueEnd, locale: string | undefined): T {
  return { ...cells, ends: cells.starts.map((start, item) => start + valueEnd(textAt(cells, item), locale)) };
}
