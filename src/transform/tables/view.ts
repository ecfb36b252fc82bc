import { boundsOf } from '../../read/bounds';
import type { Rows } from '../../read/items';
import { delimited } from '../../read/tables/dialect';
import { columnOf } from '../../read/tables/table';
import { lazily } from '../../text/lazily';
import { shownText } from '../../text/markdown';
import { spansOf, type Column, type Spans } from '../../text/spans';
import { rowWriterFor } from './formats';
import { dataRowAt, hasNewCells, textsOfRows } from './row-text';
import { indexOf, leftOf, namesOf, readerOf, type Reference, type Table } from './table';

// A table as the items that sorts, filters and totals read. An item is a place in the table's present order.

function isAscending(ids: Uint32Array): boolean {
  for (let place = 1; place < ids.length; place++) if (ids[place - 1] > ids[place]) return false;
  return true;
}

/** For ascending ids. */
function picked(cells: Column, ids: Uint32Array): Column {
  const [starts, ends, absent] = [
    new Uint32Array(ids.length),
    new Uint32Array(ids.length),
    new Uint8Array(ids.length),
  ];
  for (let place = 0; place < ids.length; place++) {
    starts[place] = cells.starts[ids[place]];
    ends[place] = cells.ends[ids[place]];
    absent[place] = cells.absent?.[ids[place]] ?? 0;
  }
  return { ...cells, starts, ends, absent: absent.includes(1) ? absent : undefined };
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
    (place) => dataRowAt(table, place),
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
