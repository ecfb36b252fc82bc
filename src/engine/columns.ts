import { detectType } from '../order/detect-type';
import type { TypeName } from '../order/types';
import { markOfData } from '../order/types/decimal-mark';
import { cut } from '../read/cut';
import type { CutOptions, Items } from '../read/items';
import { cellsOf } from '../read/tables/dialect';
import { columnOf } from '../read/tables/table';
import { InputError } from '../text/input-error';
import { lineAround } from '../text/lines';
import type { Range } from '../text/ranges';
import { lastAtOrBefore, textAt } from '../text/spans';
import { inDocumentOrder, type Input } from './job';

export interface ColumnInfo {
  name?: string;
  type: TypeName;
  sample: string;
  hasDecimalComma: boolean;
}

const MAX_COLUMNS = 200;
const ROWS_READ = 200;

/** The options that make any selection a table. */
export function asTable(options: CutOptions): CutOptions {
  return { ...options, by: [{ column: 1 }] };
}

export function columnsOf({ table, slots }: Items, locale: string | undefined): ColumnInfo[] {
  if (!table || slots.starts.length === 0) return [];
  const rows = { ...slots, starts: slots.starts.subarray(0, ROWS_READ) };
  const width = rows.starts.reduce(
    (most, _, row) => Math.max(most, cellsOf(table.dialect, textAt(rows, row)).length),
    0,
  );
  return Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, index) => {
    const cells = columnOf(table, rows, index + 1);
    const type = detectType(cells, { ignoreCase: false, locale, isCell: true });
    const filled = cells.starts.findIndex((start, row) => cells.ends[row] > start);
    const sample = filled < 0 ? '' : textAt(cells, filled).slice(0, 100);
    return {
      name: table.names?.[index],
      type,
      sample,
      hasDecimalComma: type === 'number' && markOfData(cells) === ',',
    };
  });
}

/** The number of the column that the cursor is in. */
export function columnAtCursor({ source, selections, cursor }: Input & { cursor: number }): number {
  const regions = cut(source, inDocumentOrder(selections), asTable({ unit: 'auto' }));
  const { slots, table } = regions.findLast(({ region }) => region.start <= cursor) ?? regions[0];
  const slot = lastAtOrBefore(slots.starts, cursor);
  const inRow = slot >= 0 && cursor <= slots.ends[slot];
  const row: Range = inRow
    ? { start: slots.starts[slot], end: slots.ends[slot] }
    : lineAround(source.text, cursor);
  const bounds: number[] = [];
  const count =
    row.start < row.end ? table!.dialect.split(source.text, row.start, row.end, bounds, Infinity) : 0;
  if (count === 0) throw new InputError('The cursor is on an empty line. Put it in the column to sort by.');
  let column = 1;
  while (column < count && bounds[2 * column] <= cursor) column++;
  return column;
}
