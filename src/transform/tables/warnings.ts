import type { Items } from '../../read/items';
import { tableOf } from '../../read/items';
import { counted, quote } from '../../text/input-error';
import { slice } from '../../text/ranges';
import type { Tally } from '../tally';
import { commentsIn } from './lines';
import { readerOf, type Table } from './table';
import { declaredDelimiterOf } from './write';

// What a user must know about the rows that are no data.

/** For a step that sums up or counts the rows. */
export function warnOfTotalsLeftOut(items: Items, text: string, tally: Tally): void {
  const totals = tableOf(items)?.staying?.filter(({ kind }) => kind === 'total') ?? [];
  if (totals.length === 0) return;
  const which =
    totals.length > 1
      ? `${counted(totals.length, 'row')} such as ${quote(slice(text, totals[0]))} were`
      : `The row ${quote(slice(text, totals[0]))} was`;
  tally.warn(
    'total',
    `${which} left out as a total. To include every row, choose "Move every row" or set "everyRow".`,
  );
}

/** For a table that is about to be written. */
export function warnOfFixedRows(table: Table, tally: Tally): void {
  const { fixedRows, rows, rowCount, columns, format, text } = table;
  const hasFigure = (id: number, onlyChanged: boolean): boolean =>
    columns.some((column) => (column.changed ?? !onlyChanged) && /\d/.test(readerOf(column)(id) ?? ''));
  const stale = fixedRows.find(
    ({ kind, id }) => kind === 'total' && hasFigure(id!, rows.length === rowCount),
  );
  if (stale)
    tally.warn(
      'staleTotal',
      `The total ${quote(slice(text, stale))} is not worked out again, and no longer fits the rows.`,
    );

  if (!format || format.delimiter !== undefined) return;
  const second = fixedRows.find(({ kind }) => kind === 'header row');
  if (second)
    tally.warn('leftOutside', `This format has one header, so ${quote(slice(text, second))} becomes a row.`);
  const notes = fixedRows
    .filter(({ id, kind }) => id === undefined && kind !== 'rule')
    .slice(Number(!!declaredDelimiterOf(table)));
  const outside = format.isOfRecords ? notes.map((row) => slice(text, row)) : commentsIn(table);
  if (outside.length > 0)
    tally.warn(
      'leftOutside',
      `This format has no place for a title, comment or note such as ${quote(outside[0])}. ${counted(outside.length, 'line stays', 'lines stay')} outside the result.`,
    );
}
