import type { CellChange } from '../cell-change';
import { ascendingIn, indexOf, readerOf, type Reference, type Table, type TableColumn } from './table';

// Steps on the cells of one column.

/** The table with other columns in the places of some. */
export function withColumns(
  table: Table,
  change: (column: TableColumn, index: number) => TableColumn,
): Table {
  return { ...table, columns: table.columns.map(change) };
}

function changedIn(table: Table, column: TableColumn, ids: Uint32Array, change: CellChange): TableColumn {
  const read = readerOf(column);
  const before = new Array<string>(ids.length);
  for (let index = 0; index < ids.length; index++) before[index] = read(ids[index]) ?? '';
  const cells = column.cells();
  const offsetOf = (index: number): number =>
    cells.text === table.text ? cells.starts[ids[index]] : table.range.start;
  const after = change(before.slice(), { text: table.text, offsetOf, decimalMark: table.decimalMark });
  let changed: (string | undefined)[] | undefined;
  for (let index = 0; index < ids.length; index++)
    if (after[index] !== before[index])
      (changed ??= column.changed?.slice() ?? new Array<string | undefined>(table.rowCount))[ids[index]] =
        after[index];
  return changed ? { ...column, changed } : column;
}

/** The rows whose cell a reference means, for each column. From the end, that differs where rows differ in length. */
function rowsMeant(table: Table, reference: Reference): (index: number) => Uint32Array | undefined {
  const [{ columns }, rows] = [table, ascendingIn(table)];
  const has = (index: number, id: number): boolean =>
    index < columns.length &&
    (!columns[index].cells().absent?.[id] || columns[index].changed?.[id] !== undefined);
  const meant = indexOf(table, reference);
  if (typeof reference === 'string' || reference > 0 || table.isReshaped || !table.origin)
    return (index) =>
      index !== meant
        ? undefined
        : columns[index].cells().absent
          ? rows.filter((id) => has(index, id))
          : rows;
  return (index) => rows.filter((id) => has(index - reference - 1, id) && !has(index - reference, id));
}

/** A row that lacks the cell stays as it is. `trimmed` says on which sides the padding goes too. */
export function withCellsChanged(
  table: Table,
  reference: Reference,
  change: CellChange,
  trimmed?: TableColumn['trimmed'],
): Table {
  const idsIn = rowsMeant(table, reference);
  return withColumns(table, (column, index) => {
    const ids = idsIn(index);
    if (!ids?.length) return column;
    return {
      ...changedIn(table, column, ids, change),
      ...(trimmed && { trimmed: [...(column.trimmed ?? []), ...trimmed] }),
    };
  });
}

/** The same for one column or all that have a name, where a cell that a short row lacks counts as empty. */
export function withEveryCellChanged(
  table: Table,
  reference: Reference | undefined,
  change: CellChange,
): Table {
  const meant = reference === undefined ? undefined : indexOf(table, reference);
  return withColumns(table, (column, index) =>
    (meant === undefined ? !table.hasNames || column.name !== undefined : index === meant)
      ? changedIn(table, column, ascendingIn(table), change)
      : column,
  );
}
