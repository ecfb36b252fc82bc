import { inputOrder } from '../../core/quicksort';
import type { CutOptions, Rows } from '../../read/items';
import { cutRows } from '../../read/tables/cut-rows';
import { isRule, piped, QUOTATION } from '../../read/tables/dialect';
import { otherRowsOf, type OtherRow } from '../../read/tables/other-rows';
import { headerStartIn } from '../../read/tables/recut-rows';
import { columnsIn, widthOf } from '../../read/tables/table';
import { linesAround, lineSpans } from '../../text/lines';
import { clamped, slice } from '../../text/ranges';
import type { Source } from '../../text/source';
import { rangeAt, spansAt, textAt, valueAt, type Column, type Spans } from '../../text/spans';
import { ALIGNED, delimitedBy, markdownAfter } from './formats';
import type { FixedRow, Table, TableColumn } from './table';

const WITH_CELLS: readonly OtherRow['kind'][] = ['header', 'header row', 'total', 'empty row'];

/** One selection may hold several Markdown tables, each with columns of its own. */
export function separateTables(source: Source, rows: Rows, options: CutOptions): Rows[] {
  if (rows.table.dialect !== piped) return [rows];
  const { text } = source;
  const lines = lineSpans(text, rows.region);
  const isHeader = (line: number): boolean =>
    line + 1 < lines.starts.length &&
    /^[^+]*\|[^+]*$/.test(textAt(lines, line + 1)) &&
    isRule(textAt(lines, line + 1));
  const blocks = new Map<number, Rows['region']>();
  for (let line = 0; line < lines.starts.length; line++) {
    if (!isHeader(line) || !textAt(lines, line).includes('|')) continue;
    const block = clamped(
      linesAround(text, lines.starts[line], (each) => slice(text, each).includes('|')),
      rows.region,
    );
    blocks.set(block.start, block);
  }
  const [first] = blocks.keys();
  const above = Array.from(rows.slots.starts).findLastIndex((start) => start < first);
  const parts = [
    ...(above < 0 ? [] : [{ start: rows.region.start, end: rangeAt(rows.slots, above).end }]),
    ...blocks.values(),
  ];
  return parts.length > 1 ? parts.map((part) => cutRows(source, part, { ...options })) : [rows];
}

function joined(first: Spans, second: Spans): Spans {
  const both = (side: 'starts' | 'ends'): Uint32Array => {
    const all = new Uint32Array(first[side].length + second[side].length);
    all.set(first[side]);
    all.set(second[side], first[side].length);
    return all;
  };
  return { text: first.text, starts: both('starts'), ends: both('ends') };
}

/** Between spaces, the words that a row has more than the header are all its last cell. */
export const namedWidthOf = ({ table: { dialect, names } }: Rows): number | undefined =>
  dialect.delimiter || dialect === piped ? undefined : names?.length;

/** Each pass over the rows reads more columns than the one before. A step on one column reads only that, and a wide table takes few passes. */
function cellFinder(
  numbers: readonly number[],
  read: (numbers: number[]) => Column[],
): (number: number) => Column {
  const known: Column[] = [];
  let count = 0;
  return (number) => {
    if (known[number]) return known[number];
    const some = [...numbers.slice(number - 1), ...numbers.slice(0, number - 1)]
      .filter((each) => !known[each])
      .slice(0, 1 + 4 * count);
    read(some).forEach((column, index) => (known[some[index]] = column));
    count += some.length;
    return known[number];
  };
}

export function tableOfRows(origin: Rows): Table {
  const { slots, region, noun } = origin;
  const { text } = slots;
  const { dialect, names, decimalMark } = origin.table;
  const rowCount = slots.starts.length;
  let nextId = rowCount;
  const others = otherRowsOf(origin);
  const fixedRows = others.map((row): FixedRow => {
    if (!WITH_CELLS.includes(row.kind)) return row;
    return {
      ...row,
      id: nextId++,
      start: row.kind === 'header' ? headerStartIn(text, row, names?.[0]) : row.start,
    };
  });
  const all = joined(
    slots,
    spansAt(
      text,
      fixedRows.filter(({ id }) => id !== undefined),
    ),
  );
  const header = fixedRows.find(({ kind }) => kind === 'header');
  const named = namedWidthOf(origin);
  const width = named ?? Math.max(widthOf(dialect, all), names?.length ?? 0);
  const numbers = Array.from({ length: width }, (_, place) => place + 1);
  const headings =
    header && columnsIn(dialect, spansAt(text, [header]), numbers, named).map((cell) => valueAt(cell, 0));
  const cellsOf = cellFinder(numbers, (some) => columnsIn(dialect, all, some, named));
  const columns = numbers.map((number, place): TableColumn => {
    const name = names?.at(place);
    const heading = headings && name !== undefined ? headings[place] : name;
    return { name, heading, headingAsRead: heading, place, cells: () => cellsOf(number) };
  });

  const own = others.filter(({ kind }) => kind === 'rule' || WITH_CELLS.includes(kind));
  const start = Math.min(own.at(0)?.start ?? region.end, slots.starts.at(0) ?? region.end);
  const range = { start, end: Math.max(start, own.at(-1)?.end ?? 0, slots.ends.at(-1) ?? 0) };
  const ownFormat =
    dialect === piped
      ? markdownAfter(QUOTATION.exec(slice(text, range))?.[0] ?? '')
      : dialect.delimiter
        ? delimitedBy(dialect.delimiter)
        : ALIGNED;
  const rows = inputOrder(rowCount);
  return {
    text,
    region,
    range,
    origin,
    ownFormat,
    hasMarkup: dialect === piped,
    decimalMark,
    noun,
    hasNames: !!names,
    columns,
    rows,
    rowCount,
    fixedRows,
  };
}
