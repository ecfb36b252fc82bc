import type { Rule } from '../../order/rule';
import { countOf } from '../../read/items';
import { describeItems } from '../../sort/describe';
import type { SortRun } from '../../sort/sort-draft';
import { counted, quote } from '../../text/input-error';
import { emptyAt, type Range } from '../../text/ranges';

/** Something that was out of order, or was refused. */
export interface Finding {
  readonly range: Range;
  readonly message: string;
  readonly isRefused: boolean;
}

export const startOf = ({ outer: [{ items }] }: SortRun): Range =>
  emptyAt(items.slots.starts.at(0) ?? items.region.start);

const pathOf = ({ at }: Rule): string => (at ? ` in ${quote(at)}` : '');

/** What a rule has done. */
export function sortedIn(run: SortRun, rule: Rule): Finding {
  const { subject, stats } = run;
  const removed = stats.removed ? `, removing ${counted(stats.removed, 'duplicate')},` : '';
  return {
    range: startOf(run),
    message: `Sorted ${subject}${pathOf(rule)}${removed} by a rule`,
    isRefused: false,
  };
}

/** Each list that a rule would change, at its first item that is not in its place. */
export function unsortedIn(run: SortRun, rule: Rule): Finding[] {
  const finding = (range: Range, message: string): Finding => ({ range, message, isRefused: false });
  const lists = [...run.outer, ...run.inner].flatMap(({ items, order }, index) => {
    const removed = countOf(items) - order.length;
    const moved = order.findIndex((item, place) => item !== place);
    if (moved < 0 && removed === 0) return [];
    const subject = describeItems([items]) + (index < run.outer.length ? pathOf(rule) : '');
    const isInOrder = order.every((item, place) => place === 0 || order[place - 1] < item);
    const faults = [!isInOrder && 'are out of order', removed > 0 && `have ${counted(removed, 'duplicate')}`];
    const range = emptyAt(items.slots.starts[moved < 0 ? order.length : moved]);
    return finding(range, `${subject} ${faults.filter(Boolean).join(' and ')}.`);
  });
  // A long deep sort and a convention keep no record of the lists within, and blank lines may be all that changes.
  return lists.length > 0
    ? lists
    : [finding(startOf(run), `${run.subject}${pathOf(rule)} are not as the rule sorts them.`)];
}
