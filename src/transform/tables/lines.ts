import { leftOf, type FixedRow, type Table } from './table';

// What a table has to write in another format, from top to bottom.

/** The id of a row, the header, or the text of a comment. */
export type Line = number | 'header' | { readonly comment: string };

const isComment = ({ range }: Table, row: FixedRow): boolean =>
  row.id === undefined && row.kind !== 'rule' && row.start >= range.start && row.end <= range.end;

/** The comments and notes among the rows. */
export const commentsIn = (table: Table): string[] =>
  table.fixedRows
    .filter((row) => isComment(table, row))
    .map(({ start, end }) => table.text.slice(start, end));

export function linesOf(table: Table): Line[] {
  const { rows, text, hasNames } = table;
  const fixed = table.fixedRows.filter((row) => row.id !== undefined || isComment(table, row));
  const places = leftOf(
    table,
    fixed.map(({ rowsAbove }) => rowsAbove),
  );
  const lines: Line[] = hasNames && !fixed.some(({ kind }) => kind === 'header') ? ['header'] : [];
  let place = 0;
  fixed.forEach(({ kind, id, start, end }, index) => {
    while (place < places[index]) lines.push(rows[place++]);
    lines.push(kind === 'header' ? 'header' : (id ?? { comment: text.slice(start, end) }));
  });
  while (place < rows.length) lines.push(rows[place++]);
  return lines;
}

/** The ids of all rows with cells but the header: totals and second headers too. */
export const idsOf = (table: Table): number[] => linesOf(table).filter((line) => typeof line === 'number');

const LINES_AT_A_TIME = 4096;

/** Joining a few thousand at a time lets the pieces of each line go early. */
export function joinedLines(
  count: number,
  lineAt: (index: number) => string,
  check: (length: number) => void,
  gap = '\n',
): string {
  const parts: string[] = [];
  for (let first = 0, length = 0; first < count; first += LINES_AT_A_TIME) {
    const lines: string[] = [];
    for (let index = first; index < Math.min(count, first + LINES_AT_A_TIME); index++)
      lines.push(lineAt(index));
    check((length += parts[parts.push(lines.join(gap)) - 1].length));
  }
  return parts.join(gap);
}
