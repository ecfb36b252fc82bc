import type { List } from '../../read/items';
import { innerList } from '../../read/records/fields';
import { nameAt } from '../../read/records/values';
import { InputError, quote } from '../../text/input-error';
import { indexOfName } from '../../text/normal-name';
import type { Reference } from './table';

// Records that stay records are changed where they stand, so that their comments and layout stay.

const NAMES_LISTED = 20;

export function namesIn(record: List): string[] {
  return Array.from({ length: record.count }, (_, item) => {
    const label = record.nameAt(item);
    return label ? nameAt(record.text, label) : String(item);
  });
}

const innerLists = (list: List): List[] =>
  Array.from({ length: list.count }, (_, item) => innerList(list, item) ?? []).flat();

/** The records in some lists, or with a path those that are nested there. */
export function recordsAt(lists: readonly List[], path: readonly string[] = []): List[] {
  const top = lists.flatMap(innerLists);
  if (top.some(({ staying }) => staying > 0) || (top.length === 0 && lists.some(({ count }) => count > 0)))
    throw new InputError(
      'These items are not all plain records. This step needs a table or a list of records.',
    );
  const below = (record: List, name: string): List | [] => {
    const item = namesIn(record).indexOf(name);
    return (item >= 0 && innerList(record, item)) || [];
  };
  return path.reduce((records, name) => records.flatMap((record) => below(record, name)), top);
}

const allNamesAt = (lists: readonly List[], path: readonly string[]): string[] => [
  ...new Set(recordsAt(lists, path).flatMap(namesIn)),
];

/** A property of exactly that name, or else the one at that dotted path. */
function follow(lists: readonly List[], above: readonly string[], dotted: string): string[] | undefined {
  const names = allNamesAt(lists, above);
  const whole = names[indexOfName(names, dotted)] as string | undefined;
  if (whole !== undefined) return [...above, whole];
  for (let dot = dotted.indexOf('.'); dot > 0; dot = dotted.indexOf('.', dot + 1)) {
    const outer = indexOfName(names, dotted.slice(0, dot));
    const found = outer >= 0 && follow(lists, [...above, names[outer]], dotted.slice(dot + 1));
    if (found) return found;
  }
  return undefined;
}

/** The names that lead to a property. */
export function pathOf(lists: readonly List[], reference: Reference): string[] {
  const names = allNamesAt(lists, []);
  const numbered = typeof reference === 'number' ? names.at(reference - Number(reference > 0)) : undefined;
  const path = typeof reference === 'string' ? follow(lists, [], reference) : numbered && [numbered];
  if (path) return path;
  throw new InputError(
    `No record has a property ${quote(String(reference))}. Use one of ${names.slice(0, NAMES_LISTED).map(quote).join(', ')}.`,
  );
}
