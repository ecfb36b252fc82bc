import { textAt, type Column } from '../text/spans';
import { byKey, thenBy, tiedWhere } from './combinators';
import type { Values } from './types/key-type';
import { foldCase } from './types/text';

/** Puts the `listed` values first, in their order. An item is listed by the first of `columns` that is. `readOthers` is told which items those are. */
export function withListedFirst(
  listed: readonly string[],
  columns: readonly Column[],
  ignoreCase: boolean,
  readOthers: (isListed: Uint8Array) => Values,
): Values {
  const normal = (text: string): string => (ignoreCase ? foldCase(text) : text).trim().normalize();
  const places = new Map(listed.map((value, place) => [normal(value), place] as const).reverse());
  const rankIn = (column: Column, item: number): number | undefined =>
    column.absent?.[item] ? undefined : places.get(normal(textAt(column, item)));
  const ranks = columns[0].starts.map(
    (_, item) =>
      columns.reduce<number | undefined>((rank, column) => rank ?? rankIn(column, item), undefined) ??
      listed.length,
  );
  const isListed = Uint8Array.from(ranks, (rank) => Number(rank < listed.length));
  const others = readOthers(isListed);
  return {
    ordering: thenBy(byKey(ranks), tiedWhere(isListed, others.ordering)),
    missing: others.missing?.map((missing, item) => (isListed[item] ? 0 : missing)),
    show: (item) =>
      isListed[item] ? `${listed[ranks[item]]} (listed ${ranks[item] + 1})` : others.show(item),
    identity: (item) => (isListed[item] ? `listed ${ranks[item]}` : `other ${others.identity(item)}`),
    note: others.note,
  };
}
