import { hazardsOf } from '../languages';
import { listOf, type Items } from '../read/items';
import { baseNameOf, type Source } from '../text/source';
import { ListReordering } from './reordering';

/** What giving some items this order would do to the program, in words that complete "Sorting would…". */
export function hazardOf(
  items: Items,
  order: Uint32Array,
  source: Source,
  isKeptSorted = false,
): string | undefined {
  const list = listOf(items);
  if (!list || order.every((item, place) => place === 0 || order[place - 1] < item)) return undefined;
  const fileName = baseNameOf(source);
  let reordering: ListReordering | undefined;
  for (const { of, fileNames, head, owner, isWeak, consequence } of hazardsOf(
    list.syntax,
    list.form === 'elements',
  )) {
    if (
      (of && (of === 'members') !== list.isNamed) ||
      (isWeak && isKeptSorted) ||
      fileNames?.test(fileName) === false
    )
      continue;
    reordering ??= new ListReordering(list, order, fileName);
    const found =
      head?.test(reordering.head) !== false &&
      owner?.test(reordering.owner) !== false &&
      consequence(reordering);
    if (found) return found;
  }
  return undefined;
}
