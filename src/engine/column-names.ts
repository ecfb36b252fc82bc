import type { SortSpec } from '../order/spec';
import { countOf, tableOf, type Items } from '../read/items';
import { numberOfName } from '../read/tables/table';
import { unlessRefused } from '../text/input-error';
import type { Input } from './job';
import { chooseRemembering } from './preview';

/** The name that finds this column, and no other, in each of the tables. */
function nameOf(regions: readonly Items[], column: number): string | undefined {
  const name = tableOf(regions[0])?.names?.[column - 1];
  const finds = (items: Items): boolean =>
    unlessRefused(() => numberOfName(tableOf(items)?.names, name!)) === column;
  return name?.trim() && regions.every(finds) ? name : undefined;
}

/** The same order with its columns by name, so that it means the same when columns have moved. "The last column" stays that. */
export function withColumnNames(job: Input & { order: SortSpec }): SortSpec {
  const { order } = job;
  const regionsOf = (spec: SortSpec): Items[] =>
    unlessRefused(() => chooseRemembering(job, spec).map(({ items }) => items)) ?? [];
  const regions = order.by?.some(({ column }) => typeof column === 'number') ? regionsOf(order) : [];
  if (regions.length === 0) return order;
  const by = order.by!.map((key) =>
    typeof key.column === 'number' ? { ...key, column: nameOf(regions, key.column) ?? key.column } : key,
  );
  // A name also counts when the table is looked for, and must lead to the same rows.
  const again = regionsOf({ ...order, by });
  const isSame = (items: Items, index: number): boolean =>
    items.kind === again[index].kind &&
    countOf(items) === countOf(again[index]) &&
    items.slots.starts[0] === again[index].slots.starts[0] &&
    tableOf(items)?.names?.length === tableOf(again[index])?.names?.length;
  return again.length === regions.length && regions.every(isSame) ? { ...order, by } : order;
}
