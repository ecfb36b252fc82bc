import { field, keySchema } from '../order/spec';
import { tableOf } from '../read/items';
import { keySourceOf } from '../read/key-source';
import { styleOf, type ValueColumn } from '../read/records/values';
import { detectDialect } from '../read/tables/detect-dialect';
import { piped, spaced, type Dialect } from '../read/tables/dialect';
import type { Table } from '../read/tables/table';
import { decoded, type ValueStyle } from '../syntax/value-style';
import { growthOf, type Edit } from '../text/edits';
import { InputError, quote } from '../text/input-error';
import { lineNumber } from '../text/lines';
import { slice, type Range } from '../text/ranges';
import { rangeAt, textAt, type Column, type Spans } from '../text/spans';
import { withInner } from '../write/arrangement';
import { checkChanges } from '../write/check';
import { isPlainString, respelled } from './literals';
import type { Scope } from './scope';

export const columnField = field(
  keySchema.entries.column.wrapped,
  'Change only this cell of each row, or this property of each record. The header is not changed.',
);

/** Gets the plain text of each cell, and where the cells stand. Returns their new texts. */
export type CellChange = (texts: string[], cells: Spans, table: Table | undefined) => string[];

/** How the cells of a column are read for a step, and how a new text is written in place of one. */
interface CellForm {
  read(row: number): string;
  write(row: number, value: string): string;
}

/** Rewrites one column. A cell is quoted or escaped where its new text needs that, and every other character stays. */
export function rewriteCells(scope: Scope, column: number | string, change: CellChange): void {
  const growth = scope.growth();
  const { text, selections } = scope.draft;
  const changes = scope.items().map((items) => {
    const cells = keySourceOf(items, selections, scope.options).column(column);
    const table = tableOf(items);
    const form =
      'openerAt' in cells
        ? valueForm(cells as ValueColumn, styleOf(items))
        : tableForm(cells, table?.dialect ?? detectDialect(items.heads, scope.options));
    const before = Array.from(cells.starts, (_, row) => form.read(row));
    const after = change(before.slice(), cells, table);
    const edits: Edit[] = [];
    for (let row = 0; row < before.length; row++) {
      if (cells.absent?.[row] || after[row] === before[row]) continue;
      edits.push({ start: cells.starts[row], end: cells.ends[row], text: form.write(row, after[row]) });
      growth.add(growthOf(edits.at(-1)!));
    }
    return { items, edits, isOfValues: 'openerAt' in cells };
  });
  scope.apply(changes.flatMap(({ edits }) => edits));
  const inLists = changes.filter(({ items }) => items.kind === 'list');
  checkChanges(
    inLists.map(({ items, edits, isOfValues }) => ({
      items,
      isOfValues: isOfValues && typeof column === 'string',
      edit: { ...items.region, text: withInner(text, edits).slice(items.region.start, items.region.end) },
    })),
    scope.draft.source,
  );
}

function tableForm(cells: Column, dialect: Dialect): CellForm {
  const { text, starts, unescape } = cells;
  const plain = (raw: string, row: number): string =>
    dialect === piped ? raw.replaceAll('\\|', '|') : (unescape?.(raw, starts[row]) ?? raw);
  return {
    read: (row) => plain(textAt(cells, row), row),
    write: (row, value) => asCell(value, text, rangeAt(cells, row), dialect),
  };
}

function valueForm(cells: ValueColumn, { quotingOf, bare }: ValueStyle): CellForm {
  const { text, starts } = cells;
  return {
    read(row) {
      const quoting = quotingOf(cells.openerAt(row));
      return quoting ? decoded(textAt(cells, row), quoting) : textAt(cells, row);
    },
    write(row, value) {
      const [raw, opener] = [textAt(cells, row), cells.openerAt(row)];
      const quoting = quotingOf(opener);
      const refusal = (reason: string): InputError => cannotHold(value, text, rangeAt(cells, row), reason);
      if (quoting && !isPlainString(raw, quoting)) throw refusal(NO_LITERAL);
      const inside = quoting ? respelled(raw, value, quoting) : value;
      if (inside === undefined) throw refusal('this kind of string cannot contain that text');
      const written = quoting && opener ? inside : bare(raw, inside, text[starts[row] - 1]);
      if (written === undefined) throw refusal(NO_LITERAL);
      return written;
    },
  };
}

const NO_LITERAL = 'it is an expression or a block, not a number or simple string';

/** Whether a cell's text stands between these quotes. */
export function isWithin(mark: string, text: string, { start, end }: Range): boolean {
  return text[start - 1] === mark && text[end] === mark;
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
