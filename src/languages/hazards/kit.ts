import type { Member } from '../../syntax/hazard';
import { quote } from '../../text/input-error';

// What hazards are put together from.

export type Pair = readonly [above: Member, below: Member];

export const hasMoved = ({ from, to }: Member): boolean => from !== to;

/** The first of some items that would change places with one below it, where that matters. */
export function swapped(
  items: readonly Member[],
  matters: (above: Member, below: Member) => unknown,
): Pair | undefined {
  for (const [index, above] of items.entries()) {
    const below = items.find((item, other) => other > index && item.to < above.to && matters(above, item));
    if (below) return [above, below];
  }
  return undefined;
}

/** Such as `"a" and "b"`, or `"a", "b" and 3 more`. */
export function allCited(items: readonly Member[]): string {
  const names = items.slice(0, items.length > 3 ? 2 : 3).map(cited);
  const last = items.length > 3 ? `${items.length - 2} more` : names.pop()!;
  return names.length > 0 ? `${names.join(', ')} and ${last}` : last;
}

export function cited({ name }: Member): string {
  return quote(name.replace(/^(["'`])([^]*)\1$/, '$2'));
}

/** The consequence of swapping an item with one above it that it uses. */
export function useTooEarly(pair: Pair | false | undefined): string | false | undefined {
  return pair && `put ${cited(pair[1])} before ${cited(pair[0])}, which it uses`;
}

/** Whether the first argument in some brackets is given without a name. `after` starts within them. */
export function startsByPosition(after: string, named: RegExp): boolean {
  return !/^\s*(?:[)}]|$)/.test(after) && !named.test(after.trimStart());
}
