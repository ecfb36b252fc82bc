import { field, keySchema } from '../order/spec';
import { tableOf } from '../read/items';
import { keySourceOf } from '../read/key-source';
import { styleOf } from '../read/records/values';
import { detectDialect } from '../read/tables/detect-dialect';
import { piped, spaced, type Dialect } from '../read/tables/dialect';
import type { Table } from '../read/tables/table';
import type { Edit } from '../text/edits';
import { InputError, quote } from '../text/input-error';
import { lineNumber } from '../text/lines';
import { isWithin, slice, type Range } from '../text/ranges';
import { textAt, type Spans } from '../text/spans';
import type { Scope } from './scope';

export const columnField = field(
  keySchema.entries.column.wrapped,
  'Change only this cell of each row, or this property of each record. The header stays.',
);

/** Gets the plain text of each cell, and where the cells stand. Returns their new texts. */
export type CellChange = (texts: string[], cells: Spans, table: Table | undefined) => string[];

/** Rewrites one column. A cell is quoted or escaped where its new text needs that, and every other character stays. */
export function rewriteCells(scope: Scope, column: number | string, change: CellChange): void {
  const growth = scope.growth();
  const { text, selections } = scope.draft;
  const regions = scope.items();
  const edits = regions.flatMap((items) => {
    const cells = keySourceOf(items, selections, scope.options).column(column);
    const { starts, ends, absent, unescape } = cells;
    const table = tableOf(items);
    const dialect =
      table?.dialect ?? (items.kind === 'list' ? undefined : detectDialect(items.slots, scope.options));
    const isPiped = dialect === piped;
    const before = Array.from(starts, (start, row) => {
      const raw = textAt(cells, row);
      return isPiped ? raw.replaceAll('\\|', '|') : (unescape?.(raw, start) ?? raw);
    });
    const after = change(before.slice(), cells, table);
    const own: Edit[] = [];
    for (let row = 0; row < starts.length; row++) {
      if (absent?.[row] || after[row] === before[row]) continue;
      const cell = { start: starts[row], end: ends[row] };
      const written = dialect
        ? asCell(after[row], text, cell, dialect)
        : styleOf(items).written(after[row], text, cell);
      if (written === undefined) throw cannotHold(after[row], text, cell, 'it is no number or simple string');
      growth.add(written.length - (cell.end - cell.start));
      own.push({ start: cell.start, end: cell.end, text: written });
    }
    return own;
  });
  scope.apply(edits);
}

function asCell(value: string, text: string, cell: Range, dialect: Dialect): string {
  const { delimiter, quoting } = dialect;
  if (quoting) {
    const { quote: mark, backslash } = quoting;
    const escaped = backslash
      ? value.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`)
      : value.replaceAll(mark, mark + mark);
    if (isWithin(mark, text, cell)) return escaped;
    return escaped !== value || value.includes(delimiter!) || /[\r\n]/.test(value)
      ? mark + escaped + mark
      : value;
  }
  const parting = dialect === piped ? /[\r\n]/ : dialect === spaced ? /^$|\S\s+\S/ : /^$|[\r\n\t]|\S {2,}\S/;
  if (parting.test(value)) throw cannotHold(value, text, cell, 'this table has no way to quote it');
  return dialect === piped ? value.replaceAll('|', '\\|') : value;
}

function cannotHold(value: string, text: string, cell: Range, reason: string): InputError {
  return new InputError(
    `${quote(slice(text, cell))} on line ${lineNumber(text, cell.start)} cannot become ${quote(value)}: ${reason}. Change it by hand, or choose another column.`,
  );
}
