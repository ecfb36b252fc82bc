import { cut } from '../choose/choose';
import { detectType } from '../order/detect-type';
import type { TypeName } from '../order/types';
import { markOfData } from '../order/types/decimal-mark';
import { sampled, tableOf, type CutOptions, type Items } from '../read/items';
import { fieldOf } from '../read/records/fields';
import { areRecords, pathAt, propertiesOf, propertyColumn } from '../read/records/properties';
import { cellAt, columnOf, widthOf } from '../read/tables/table';
import { InputError } from '../text/input-error';
import { lastAtOrBefore, textAt, textsIn, type Column } from '../text/spans';
import { inDocumentOrder, type Input } from './job';

export interface ColumnInfo {
  /** What a key's `column` is set to. */
  reference: number | string;
  /** The place of a table's column, from 1. */
  number?: number;
  name?: string;
  type: TypeName;
  sample: string;
  /** Set if it has only a few different ones. */
  values?: string[];
  hasDecimalComma: boolean;
}

const MAX_COLUMNS = 200;
const ROWS_READ = 200;
const FEW_VALUES = 12;

/** The options that make any selection a table. */
export function asTable(options: CutOptions): CutOptions {
  return { ...options, by: [{ column: 1 }] };
}

/** The columns of a table, or the properties of records. */
export function columnsOf(items: Items, locale: string | undefined): ColumnInfo[] {
  const { slots } = items;
  const table = tableOf(items);
  if (!table?.carried && (slots.starts.length === 0 || (!table && !areRecords(items)))) return [];
  const rows = { ...slots, starts: slots.starts.subarray(0, ROWS_READ) };
  const infoOn = (reference: number | string, name: string | undefined, cells: Column): ColumnInfo => {
    const type = detectType(cells, { ignoreCase: false, locale, isCell: true });
    const filled = cells.starts.findIndex((start, row) => cells.ends[row] > start);
    const sample = filled < 0 ? '' : textAt(cells, filled).slice(0, 100);
    const different =
      type === 'natural'
        ? [...new Set(textsIn(cells).map((text) => text.trim().slice(0, 100)))].filter(Boolean)
        : [];
    const values = different.length > 0 && different.length <= FEW_VALUES ? different : undefined;
    return {
      reference,
      number: typeof reference === 'number' ? reference : undefined,
      name,
      type,
      sample,
      values,
      hasDecimalComma: type === 'number' && markOfData(cells) === ',',
    };
  };
  if (!table) {
    const some = sampled(items, [...rows.starts.keys()]);
    return propertiesOf(some).map((path) => infoOn(path, path, propertyColumn(some, path)));
  }
  const { carried, names, dialect } = table;
  const top = (cells: Column): Column => ({ ...cells, starts: cells.starts.subarray(0, ROWS_READ) });
  return Array.from({ length: Math.min(carried?.width ?? widthOf(dialect, rows), MAX_COLUMNS) }, (_, index) =>
    infoOn(
      index + 1,
      names?.[index],
      carried ? top(carried.column(index + 1)) : columnOf(table, rows, index + 1),
    ),
  );
}

/** A step finds a column by its name wherever earlier steps have put it. One without a name of its own keeps its number. */
export function byTheirNames(columns: readonly ColumnInfo[]): ColumnInfo[] {
  const names = columns.map(({ name }) => name);
  return columns.map((column, index) =>
    column.name?.trim() && names.indexOf(column.name) === index
      ? { ...column, reference: column.name }
      : column,
  );
}

/** The number of the column that the cursor is in, or the path of its property. */
export function columnAtCursor({ source, selections, cursor }: Input & { cursor: number }): number | string {
  const regions = cut(source, inDocumentOrder(selections), asTable({ unit: 'auto' }));
  const items = regions.findLast(({ region }) => region.start <= cursor) ?? regions[0];
  const slot = lastAtOrBefore(items.slots.starts, cursor);
  if (items.kind !== 'rows') {
    const { label } = fieldOf(items, Math.max(0, slot));
    return (
      (areRecords(items) ? pathAt(items, cursor) : undefined) ?? (label && cursor > label.end + 1 ? 2 : 1)
    );
  }
  const column = cellAt(items, cursor);
  if (!column) throw new InputError('The cursor is on an empty line. Put it in the column to sort by.');
  return column;
}
