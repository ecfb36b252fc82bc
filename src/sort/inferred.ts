import type { Choice } from '../choose/choose';
import type { Candidate } from '../infer/candidates';
import { descentsIn } from '../infer/descents';
import { ownOrderOf, type OwnOrder } from '../infer/own-order';
import type { SortSpec } from '../order/spec';
import { countOf } from '../read/items';
import { InputError, pluralOf } from '../text/input-error';
import type { Source } from '../text/source';
import type { Sorted } from './sort-items';

/** A long list is scored again where an order would change it, at most so often. */
const MAX_ROUNDS = 4;

export interface SortedAsFound extends Sorted {
  /** What the items were sorted by, if no keys were given. */
  readonly found?: OwnOrder;
}

/** The order with the keys that were found for it. */
export function withFound(spec: SortSpec, found: Candidate | undefined): SortSpec {
  return found?.by ? { ...spec, by: found.by, locale: found.locale ?? spec.locale } : spec;
}

/** The order that some items are to be sorted by, if that is to be inferred. */
export function orderOf(
  { items, order }: Pick<Choice, 'items' | 'order'>,
  source: Source,
  spec: SortSpec,
): OwnOrder | undefined {
  if (!spec.infer || spec.by?.length) return undefined;
  const found = order ?? ownOrderOf(items, source, spec);
  if (spec.infer === 'order' && !found.isShown) {
    throw new InputError(
      `These ${pluralOf(items.noun)} are not in any recognizable order, so nothing was changed. Use Smart Sort or Sort… to sort them.`,
    );
  }
  return found;
}

/** Sorts by the given keys, or else by the order that the items show. `sortBy` does one sort. */
export function sortAsFound(
  choice: Pick<Choice, 'items' | 'order'>,
  source: Source,
  spec: SortSpec,
  sortBy: (spec: SortSpec) => Sorted,
): SortedAsFound {
  let found = orderOf(choice, source, spec);
  let sorted = sortBy(withFound(spec, found));
  // A sample may lack the few pairs that tell two orders apart.
  const around: number[] = [];
  const isSampled =
    found?.isShown && !choice.order && found.scoredOn.length < countOf(choice.items) && !spec.unique;
  for (let round = 0; isSampled && round < MAX_ROUNDS; round++) {
    const descents = descentsIn(choice.items, sorted.order, spec.infer);
    around.push(...descents);
    const again = descents.length > 0 ? ownOrderOf(choice.items, source, spec, around) : undefined;
    if (!again?.isShown || JSON.stringify(again.by) === JSON.stringify(found!.by)) break;
    found = again;
    sorted = sortBy(withFound(spec, found));
  }
  return { ...sorted, found };
}
