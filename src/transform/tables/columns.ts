import type { List, Rows } from '../../read/items';
import { innerList } from '../../read/records/fields';
import { nameAt } from '../../read/records/values';
import { piped } from '../../read/tables/dialect';
import { columnOf, numberOfName } from '../../read/tables/table';
import type { Edit } from '../../text/edits';
import { InputError, quote } from '../../text/input-error';
import { normalName } from '../../text/normal-name';
import type { Scope } from '../scope';
import { isSpaced, padded, piecesOf, rowsOf, type Row } from './rows';

// Gives the cells of each row, or the properties of each record, a new order.

export type Reference = number | string;
/** The new order of `count` columns. `find` gives the index of one, or -1 where a record lacks it. */
export type Plan = (count: number, find: (column: Reference) => number) => number[];

/** The spaces after a delimiter belong to the place, as in "a, b". */
function delimitedRow(pieces: string[], order: number[], delimiter: string): string {
  const cells = order.map(
    (column, place) => /^ */.exec(pieces[place] ?? '')![0] + (pieces[column] ?? '').replace(/^ +/, ''),
  );
  return cells.slice(0, order.findLastIndex((column) => column < pieces.length) + 1).join(delimiter) || '""';
}

/** A cell's padding moves with it, so that an aligned table stays so. A rule may have plus signs where the others have pipes. */
function pipedRow({ text, kind }: Row, orderFor: (count: number) => number[]): string {
  const sign = kind === 'rule' && text.includes('+') ? '+' : '|';
  const row = sign === '+' ? text.replaceAll('+', '|') : text;
  const pieces = piecesOf(piped, row);
  const [left, right] = [/^\s*\|?/.exec(row)![0], /(?:(?<!\\)\|)?\s*$/.exec(row)![0]].map((edge) =>
    edge.replace('|', sign),
  );
  // Without a frame, the outer cells lack the padding that the inner ones have.
  const space = /\s\|/.test(row) ? ' ' : '';
  if (!left.includes(sign)) pieces[0] = space + pieces[0];
  if (!right.includes(sign)) pieces[pieces.length - 1] += space;
  const inside = orderFor(pieces.length)
    .map((column) => pieces[column] ?? ' ')
    .join(sign);
  const shown = left.includes(sign) ? inside : inside.trimStart();
  return left + (right.includes(sign) ? shown : shown.trimEnd()) + right;
}

function spacedRows(rows: Row[], cells: string[][], check: (length: number) => void): string[] {
  const isAligned = rows.some(({ text }) => /\S\s\s+\S|\S\t/.test(text));
  const lines = isAligned
    ? padded(cells, check).map((row) => row.join('  '))
    : cells.map((row) => row.join(' '));
  const indentation = rows.reduce((least, { text }) => Math.min(least, text.search(/\S/)), Infinity);
  return lines.map((line) => rows[0].text.slice(0, indentation) + line.trimEnd());
}

export function editsOfTable(items: Rows, plan: Plan, check: (length: number) => void): Edit[] {
  const { table, slots } = items;
  const { dialect, names } = table;
  const piecesIn = (row: Row): string[] => piecesOf(dialect, row.text, names?.length);
  // A rule that is one long line has no columns.
  const rows = rowsOf(items).filter(
    (row) => row.kind !== 'note' && (row.kind !== 'rule' || dialect === piped || piecesIn(row).length > 1),
  );
  const width = names?.length ?? rows.reduce((most, row) => Math.max(most, piecesIn(row).length), 0);
  const find = (column: Reference): number => {
    // This throws for a column that is not there.
    columnOf(table, slots, column);
    return typeof column === 'string'
      ? numberOfName(names, column) - 1
      : column > 0
        ? column - 1
        : width + column;
  };
  const orders = new Map<number, number[]>();
  const orderFor = (cells: number, count = Math.max(cells, width)): number[] =>
    orders.get(count) ?? orders.set(count, plan(count, find)).get(count)!;
  const ordered = (pieces: string[]): string[] =>
    orderFor(pieces.length).map((column) => pieces[column]?.trim() ?? '');
  const lines = isSpaced(dialect)
    ? spacedRows(
        rows,
        rows.map((row) => ordered(piecesIn(row))),
        check,
      )
    : rows.map((row) => {
        if (dialect === piped) return pipedRow(row, orderFor);
        const pieces = piecesIn(row);
        return delimitedRow(pieces, orderFor(pieces.length), dialect.delimiter!);
      });
  return rows.map(({ start, end }, index) => ({ start, end, text: lines[index] }));
}

export function rearrangeRecords(scope: Scope, lists: readonly List[], plan: Plan): void {
  const records = lists.flatMap((list) =>
    Array.from({ length: list.count }, (_, item) => innerList(list, item) ?? []).flat(),
  );
  const namesIn = (record: List): string[] =>
    Array.from({ length: record.count }, (_, item) => {
      const label = record.nameAt(item);
      return label ? nameAt(record.text, label) : String(item);
    });
  const all = [...new Set(records.flatMap(namesIn))];
  const nameOf = (column: Reference): string => {
    const name =
      typeof column === 'number'
        ? all.at(column - Number(column > 0))
        : (all.find((each) => each === column) ??
          all.find((each) => normalName(each) === normalName(column)));
    if (name !== undefined) return name;
    throw new InputError(
      `No record has a property ${quote(String(column))}. Use one of ${all.slice(0, 20).map(quote).join(', ')}.`,
    );
  };
  if (records.length === 0 || records.some(({ staying }) => staying > 0))
    throw new InputError(
      'These items are not all plain records. This step needs a table or a list of records.',
    );
  scope.rearrange(records, (record) => {
    const names = namesIn(record as List);
    const order = Uint32Array.from(plan(names.length, (column) => names.indexOf(nameOf(column))));
    return { order, whenEmpty: (record as List).class?.whenEmpty };
  });
}
