import { piped, spaced, type Dialect } from '../../read/tables/dialect';
import type { Edit } from '../../text/edits';
import { InputError, quote } from '../../text/input-error';
import { lineNumber } from '../../text/lines';
import { isEmpty, slice, type Range } from '../../text/ranges';
import type { TableColumn } from './table';

// A new value for a cell, in the row that it stands in.

export function cannotHold(value: string, text: string, cell: Range, reason: string): InputError {
  return new InputError(
    `${quote(slice(text, cell))} on line ${lineNumber(text, cell.start)} cannot become ${quote(value)}: ${reason}. Change it by hand, or choose another column.`,
  );
}

function isInQuotes(text: string, { start, end }: Range, { quoting }: Dialect): boolean {
  return !!quoting && text[start - 1] === quoting.quote && text[end] === quoting.quote;
}

/** Quoted or escaped where the value needs that. The last cell of a row between spaces may have several words. */
export function asCell(
  value: string,
  text: string,
  cell: Range,
  dialect: Dialect,
  takesRest = false,
): string {
  const { delimiter, quoting } = dialect;
  if (quoting) {
    const { quote: mark, backslash } = quoting;
    if (!/["'\\\r\n]/.test(value) && !value.includes(delimiter!)) return value;
    const escaped = backslash
      ? value.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`)
      : value.replaceAll(mark, mark + mark);
    if (isInQuotes(text, cell, dialect)) return escaped;
    return escaped !== value || value.includes(delimiter!) || /[\r\n]/.test(value)
      ? mark + escaped + mark
      : value;
  }
  const parting =
    dialect === piped
      ? /[\r\n]/
      : takesRest && /\s/.test(slice(text, cell))
        ? /^$|[\r\n]/
        : dialect === spaced
          ? /^$|\S\s+\S/
          : /^$|[\r\n\t]|\S {2,}\S/;
  if (parting.test(value)) throw cannotHold(value, text, cell, 'this table has no way to quote it');
  return dialect === piped ? value.replaceAll('|', '\\|') : value;
}

/** Some spaces on either side of a range. */
function widened(text: string, { start, end }: Range, row: Range, sides: readonly string[]): Range {
  const wide = { start, end };
  while (sides.includes('start') && wide.start > row.start && text[wide.start - 1] === ' ') wide.start--;
  while (sides.includes('end') && wide.end < row.end && text[wide.end] === ' ') wide.end++;
  return wide;
}

/** `written` is the inside of the cell. Its quotes and padding stay, unless the column is `trimmed`. */
export function editOfCell(
  written: string,
  text: string,
  cell: Range,
  row: Range,
  dialect: Dialect,
  trimmed?: TableColumn['trimmed'],
): Edit {
  if (dialect === piped && isEmpty(cell)) {
    // An empty cell lies behind all of its padding.
    const padding = widened(text, cell, row, ['start']);
    const width = padding.end - padding.start;
    return { ...padding, text: width > 0 ? ` ${written} `.padEnd(width) : written };
  }
  if (!trimmed || !dialect.quoting || dialect.delimiter === ' ')
    return { start: cell.start, end: cell.end, text: written };
  const mark = isInQuotes(text, cell, dialect) ? dialect.quoting.quote : '';
  const whole = { start: cell.start - mark.length, end: cell.end + mark.length };
  return { ...widened(text, whole, row, trimmed), text: mark + written + mark };
}
