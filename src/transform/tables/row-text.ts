import { sorted } from '../../core/quicksort';
import { isQuoted, piped, QUOTATION, unescaped, type Dialect } from '../../read/tables/dialect';
import { cellsIn } from '../../read/tables/table';
import { slice, type Range } from '../../text/ranges';
import { rangeAt, spansAt } from '../../text/spans';
import { withInner } from '../../write/arrangement';
import { asCell, editOfCell } from './cell-text';
import { padded } from './formats';
import { namedWidthOf } from './read-rows';
import { readerOf, type FixedRow, type Table, type TableColumn } from './table';

// The rows of a table that stays in its format. A cell that no step has changed keeps its bytes, and its padding.

/** A row of data, or one that stays. */
export type Row = Range & Partial<Pick<FixedRow, 'id' | 'kind'>>;

/** The cells as they are written, with their padding. Between spaces, the words past `width` are all the last cell's. */
function piecesOf(dialect: Dialect, row: string, width = Infinity): string[] {
  const bounds: number[] = [];
  const count = dialect.split(row, 0, row.length, bounds, Infinity);
  const pieces: string[] = [];
  for (let cell = 0; cell < Math.min(count, width); cell++)
    pieces.push(
      row.slice(bounds[2 * cell], cell + 1 === width && count > width ? undefined : bounds[2 * cell + 1]),
    );
  return pieces;
}

/** The header with the names that steps have changed. */
function headerText({ text, origin }: Table, columns: readonly TableColumn[], row: Row): string {
  const { dialect } = origin!.table;
  const edits = columns
    .filter(({ heading, headingAsRead }) => heading !== headingAsRead)
    .map(({ heading, place }) => {
      const takesRest = place! + 1 === namedWidthOf(origin!);
      const cell = rangeAt(cellsIn(dialect, spansAt(text, [row]), place! + 1, takesRest), 0);
      return editOfCell(asCell(heading!, text, cell, dialect, takesRest), text, cell, row, dialect);
    });
  return withInner(text, edits).slice(row.start, row.end);
}

/** Gives a row's text with its changed cells, in the order that they were read in. */
function cellWriterFor(table: Table): (row: Row) => string {
  const { text, origin } = table;
  const { dialect } = origin!.table;
  const columns = sorted(table.columns, (a, b) => a.place! - b.place!);
  const edited = columns
    .filter(({ changed, trimmed }) => changed ?? trimmed)
    .map(({ cells, changed, trimmed, place }) => ({
      cells: cells(),
      changed,
      trimmed,
      takesRest: place! + 1 === namedWidthOf(origin!),
    }));
  return (row) => {
    if (row.kind) return row.kind === 'header' ? headerText(table, columns, row) : slice(text, row);
    let written = '';
    let at = row.start;
    for (const { cells, changed, trimmed, takesRest } of edited) {
      const value = changed?.[row.id!];
      if (cells.absent?.[row.id!] || (value === undefined && !trimmed)) continue;
      const cell = rangeAt(cells, row.id!);
      const inside = value === undefined ? slice(text, cell) : asCell(value, text, cell, dialect, takesRest);
      const edit = editOfCell(inside, text, cell, row, dialect, trimmed);
      written += text.slice(at, edit.start) + edit.text;
      at = edit.end;
    }
    return written + text.slice(at, row.end);
  };
}

/** The row of data at a place. */
export function dataRowAt({ origin, rows }: Table, place: number): Row {
  const id = rows[place];
  return { start: origin!.slots.starts[id], end: origin!.slots.ends[id], id };
}

/** Gives the pieces of a row in the table's order. A short row stays short, unless a step has filled it. */
function reorderingFor({ columns, origin, quotesAll }: Table): (pieces: string[], row: Row) => string[] {
  const { dialect } = origin!.table;
  const named = dialect === piped ? columns.findLastIndex(({ name }) => name !== undefined) + 1 : 0;
  const quoted = (piece: string): string => {
    const [raw, { quote, backslash }] = [piece.trim(), dialect.quoting!];
    if (isQuoted(raw, dialect.quoting)) return raw;
    const value = backslash ? unescaped(raw, dialect.quoting!).replaceAll('\\', '\\\\') : raw;
    return quote + value.replaceAll(quote, quote + quote) + quote;
  };
  return (pieces, { id, kind }) => {
    const cells = columns.map(({ place, changed }) => {
      const filled = place! >= pieces.length && !kind ? changed?.[id!] : undefined;
      const written = filled && asCell(filled, '', { start: 0, end: 0 }, dialect);
      return pieces.at(place!) ?? (written && dialect === piped ? ` ${written} ` : written);
    });
    const count = Math.max(named, cells.findLastIndex((cell) => cell !== undefined) + 1);
    return cells
      .slice(0, count)
      .map((cell = dialect === piped ? ' ' : '') => (quotesAll ? quoted(cell) : cell));
  };
}

/** The spaces after a delimiter belong to the place, as in "a, b". */
function delimitedRow(pieces: readonly string[], cells: readonly string[], delimiter: string): string {
  const leadOf = (piece = ''): number => (piece[0] === ' ' ? piece.search(/[^ ]|$/) : 0);
  return cells
    .map((cell, place) => ' '.repeat(leadOf(pieces[place])) + cell.slice(leadOf(cell)))
    .join(delimiter);
}

/** A cell's padding moves with it, so that an aligned table stays so. A rule may have plus signs where the others have pipes. */
function pipedRow(
  before: string,
  text: string,
  row: Row,
  reordered: (pieces: string[]) => string[],
  needsFrame: boolean,
): string {
  const sign = row.kind === 'rule' && text.includes('+') ? '+' : '|';
  const [old, line] = [before, text].map((each) => (sign === '+' ? each.replaceAll('+', '|') : each));
  // A cell that has become empty must not pass for a frame, so the row is asked as it was.
  const lead = QUOTATION.exec(old)?.[0];
  const [hasLeft, hasRight] = [lead !== undefined, /[^\\]\|$/.test(old.trimEnd().slice(-2))];
  const [indentation, end] = [lead ?? /^\s*/.exec(old)![0], old.slice(old.trimEnd().length)];
  // Without a frame, the outer cells lack the padding that the inner ones have.
  const space = /\s\|/.test(old) ? ' ' : '';
  const content = line.slice(indentation.length, line.length - end.length);
  const inside = reordered(
    piecesOf(piped, (hasLeft ? '' : `|${space}`) + content + (hasRight ? '' : `${space}|`)),
  ).join(sign);
  const opened = hasLeft || needsFrame ? sign + inside : inside.trimStart();
  return indentation + (hasRight || needsFrame ? opened + sign : opened.trimEnd()) + end;
}

/** Without outer pipes, a row of one cell is no row, and an empty cell at its start or end is lost. */
function needsFrame({ columns, rows, fixedRows }: Table): boolean {
  const ids = [...rows, ...fixedRows.flatMap(({ id }) => id ?? [])];
  return (
    columns.length < 2 ||
    [columns[0], columns.at(-1)!].map(readerOf).some((read) => ids.some((id) => !read(id)))
  );
}

function alignedRows(lines: readonly string[], cells: string[][], check: (length: number) => void): string[] {
  const isAligned = lines.some((line) => /\S\s\s+\S|\S\t/.test(line));
  const rows = isAligned
    ? padded(cells, check).map((row) => row.join('  '))
    : cells.map((row) => row.join(' '));
  const indentation = lines.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return rows.map((row) => lines[0].slice(0, indentation) + row.trimEnd());
}

/** Whether some cell is written otherwise than it was read. */
export const hasNewCells = ({ columns, isReshaped, quotesAll }: Table): boolean =>
  !!isReshaped || !!quotesAll || columns.some(({ changed, trimmed }) => changed ?? trimmed);

/** The new text of some rows, by their index. */
export function textsOfRows(
  table: Table,
  count: number,
  rowAt: (index: number) => Row,
  check: (length: number) => void,
): (index: number) => string {
  const origin = table.origin!;
  const { dialect } = origin.table;
  const [withCells, reordered] = [cellWriterFor(table), reorderingFor(table)];
  const fillsRows = table.columns.some(
    (column) => column.changed && column.cells().absent?.some((flag, id) => flag && column.changed![id]),
  );
  const movesCells = !!table.isReshaped || !!table.quotesAll || fillsRows;
  if (dialect === piped) {
    const isFramed = QUOTATION.test(slice(table.text, table.range));
    const addsFrame = !isFramed && hasNewCells(table) && needsFrame(table);
    return (index) => {
      const row = rowAt(index);
      if (!movesCells && !addsFrame) return withCells(row);
      return pipedRow(
        slice(table.text, row),
        withCells(row),
        row,
        (pieces) => reordered(pieces, row),
        addsFrame,
      );
    };
  }
  if (dialect.delimiter)
    return (index) => {
      const row = rowAt(index);
      if (!movesCells) return withCells(row) || '""';
      const pieces = piecesOf(dialect, withCells(row));
      return delimitedRow(table.quotesAll ? [] : pieces, reordered(pieces, row), dialect.delimiter!) || '""';
    };
  if (!movesCells) return (index) => withCells(rowAt(index));
  const lines = Array.from({ length: count }, (_, index) => withCells(rowAt(index)));
  const cells = lines.map((line, index) =>
    reordered(piecesOf(dialect, line, namedWidthOf(origin)), rowAt(index)).map((cell) => cell.trim()),
  );
  const rows = alignedRows(lines, cells, check);
  return (index) => rows[index];
}
