import { boundsOf } from '../../read/bounds';
import type { Rows } from '../../read/items';
import { delimited } from '../../read/tables/dialect';
import { columnOf } from '../../read/tables/table';
import { lazily } from '../../text/lazily';
import { shownText } from '../../text/markdown';
import { rangeAt, spansOf, type Column, type Spans } from '../../text/spans';
import { rowWriterFor } from './formats';
import { hasNewCells, textsOfRows } from './row-text';
import { indexOf, leftOf, namesOf, readerOf, type Reference, type Table } from './table';

// A table as the items that sorts, filters and totals read. An item is a place in the table's present order.

const isAscending = (ids: Uint32Array): boolean =>
  ids.every((id, place) => place === 0 || ids[place - 1] < id);

function picked<Cells extends Column>(cells: Cells, ids: Uint32Array): Cells {
  const { starts, ends, absent } = cells;
  const lacking = absent && Uint8Array.from(ids, (id) => absent[id]);
  return {
    ...cells,
    starts: ids.map((id) => starts[id]),
    ends: ids.map((id) => ends[id]),
    absent: lacking?.includes(1) ? lacking : undefined,
  };
}

/** The cells of one column. Keys take them to stand in the text in their order, so any others are put into a text of their own. */
export function columnIn(table: Table, reference: Reference): Column {
  const { rows, origin } = table;
  // As in Sort…, column -1 is each row's own last cell, and a row between spaces has as many columns as words.
  const isAsRead = origin && !table.format && !hasNewCells(table) && typeof reference === 'number';
  const column = isAsRead
    ? { cells: () => columnOf(origin.table, origin.slots, reference) }
    : table.columns[indexOf(table, reference)];
  if (!('changed' in column && column.changed) && isAscending(rows))
    return withMarkup(table, picked(column.cells(), rows));
  const read = readerOf(column);
  const absent = new Uint8Array(rows.length);
  const values = Array.from(rows, (id, place) => read(id) ?? ((absent[place] = 1), ''));
  return withMarkup(table, { ...spansOf(values), absent: absent.includes(1) ? absent : undefined });
}

const withMarkup = ({ hasMarkup }: Table, cells: Column): Column => ({
  ...cells,
  shown: hasMarkup ? shownText : undefined,
});

/** Rows as they would be written, or for records as CSV. */
function rowTextsOf(table: Table): Spans {
  const { rows, origin, format } = table;
  if (!origin || format) return spansOf(Array.from(rows, rowWriterFor(table, format?.delimiter ?? ',')));
  if (!hasNewCells(table) && isAscending(rows)) return picked(origin.slots, rows);
  const textAt = textsOfRows(
    table,
    rows.length,
    (place) => ({ ...rangeAt(origin.slots, rows[place]), id: rows[place] }),
    () => {},
  );
  return spansOf(Array.from(rows, (_, place) => textAt(place)));
}

/** With `inSections`, blank lines part the rows as totals do. */
export function itemsOf(table: Table, inSections = false): Rows {
  const { origin, region, noun, rows, decimalMark, fixedRows } = table;
  const texts = lazily(() => rowTextsOf(table));
  const bounds = origin
    ? boundsOf(origin, { blankLines: inSections ? 'sections' : undefined }).slice(1, -1)
    : [];
  return {
    kind: 'rows',
    unit: 'row',
    noun,
    shortNoun: 'row',
    region,
    removal: 'lines',
    count: rows.length,
    fences: leftOf(table, bounds),
    get slots() {
      return texts();
    },
    get heads() {
      return texts();
    },
    get bodies() {
      return texts();
    },
    table: {
      dialect: origin?.table.dialect ?? delimited(','),
      names: namesOf(table)?.map((name = '') => name),
      decimalMark,
      staying: fixedRows.length > 0 ? origin?.table.staying : undefined,
      carried: {
        width: table.columns.length,
        numberOf: (reference) => indexOf(table, reference) + 1,
        column: (reference) => columnIn(table, reference),
      },
    },
  };
}
