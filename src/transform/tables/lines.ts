import { SpanList, type Spans } from '../../text/spans';
import { joinItems } from '../../write/join-items';
import { ascendingIn, leftOf, type FixedRow, type Table } from './table';

// What a table has to write in another format, from top to bottom.

/** Some rows of data, a row with cells that stays, the header, or the text of a comment. */
type Part = Uint32Array | number | 'header' | { readonly comment: string };

const isComment = ({ range }: Table, row: FixedRow): boolean =>
  row.id === undefined && row.kind !== 'rule' && row.start >= range.start && row.end <= range.end;

/** The comments and notes among the rows. */
export const commentsIn = (table: Table): string[] =>
  table.fixedRows
    .filter((row) => isComment(table, row))
    .map(({ start, end }) => table.text.slice(start, end));

function partsOf(table: Table): Part[] {
  const { rows, text, hasNames } = table;
  // A row of only delimiters stays as a blank line does. As a record it would seem to have passed a filter.
  const dropsEmpty = table.format?.isOfRecords && rows.length < table.rowCount;
  const fixed = table.fixedRows.filter((row) =>
    row.kind === 'empty row' ? !dropsEmpty : row.id !== undefined || isComment(table, row),
  );
  const places = [
    0,
    ...leftOf(
      table,
      fixed.map(({ rowsAbove }) => rowsAbove),
    ),
  ];
  const parts = fixed.flatMap(({ kind, id, start, end }, index): Part[] => [
    rows.subarray(places[index], places[index + 1]),
    kind === 'header' ? 'header' : (id ?? { comment: text.slice(start, end) }),
  ]);
  const header: Part[] = hasNames && !parts.includes('header') ? ['header'] : [];
  return [...header, ...parts, rows.subarray(places.at(-1))].filter(
    (part) => !(part instanceof Uint32Array) || part.length > 0,
  );
}

/** The ids of all rows with cells but the header: totals and second headers too. */
export const idsOf = (table: Table): number[] =>
  partsOf(table).flatMap((part) =>
    part instanceof Uint32Array ? Array.from(part) : typeof part === 'number' ? part : [],
  );

const ROWS_AT_A_TIME = 4096;

/** Joining a few thousand at a time lets the pieces of each row go early. */
function spansOfRows(
  ids: Uint32Array,
  rowOf: (id: number) => string,
  gap: string,
  check: (length: number) => void,
): Spans {
  const [spans, chunks] = [new SpanList(ids.length), [] as string[]];
  for (let first = 0, length = 0; first < ids.length; first += ROWS_AT_A_TIME) {
    const rows = Array.from(ids.subarray(first, first + ROWS_AT_A_TIME), rowOf);
    for (const row of rows) {
      spans.add(length, length + row.length);
      length += row.length + gap.length;
    }
    check(length);
    chunks.push(rows.join(gap));
  }
  return spans.in(chunks.join(gap));
}

interface LineWriter {
  /** At most two characters. */
  readonly gap: string;
  row(this: void, id: number): string;
  /** A format that has no place for these leaves them out. */
  readonly header?: string;
  readonly hasComments?: boolean;
}

/** Rows are put together in the order in which they were read, and only then moved, since jumping about in a long text is slow. */
export function joinedLines(
  table: Table,
  { gap, row, header, hasComments }: LineWriter,
  check: (length: number) => void,
): string {
  const ids = ascendingIn(table);
  const rows = spansOfRows(ids, row, gap, check);
  const places = new Uint32Array(table.rowCount);
  for (let place = 0; place < ids.length; place++) places[ids[place]] = place;
  const textOf = (part: Part): string | undefined => {
    if (part instanceof Uint32Array)
      return joinItems(
        rows,
        part.map((id) => places[id]),
        gap,
      );
    return typeof part === 'number'
      ? row(part)
      : part === 'header'
        ? header
        : hasComments
          ? part.comment
          : undefined;
  };
  return partsOf(table)
    .flatMap((part) => textOf(part) ?? [])
    .join(gap);
}
