import { hazardOf } from '../choose/hazards';
import { isClearlyKept } from '../infer/own-order';
import type { SortSpec } from '../order/spec';
import type { Items } from '../read/items';
import { InputError } from '../text/input-error';
import { markedRegions } from '../text/marked-regions';
import { isEmpty, type Range } from '../text/ranges';
import type { Source } from '../text/source';
import type { Draft } from '../write/draft';
import type { SortedAsFound } from './inferred';
import { outsideRegions } from './marked-order';

export function hazardIn(sorted: SortedAsFound, source: Source): string | undefined {
  return hazardOf(sorted.items, sorted.order, source, isClearlyKept(sorted.found));
}

/**
 * What a hazard leads to: a refusal at a cursor, a warning for a selection, and nothing once the user has been told.
 * A rule, and a deep sort from a cursor, leave such a list as it is.
 */
export class HazardGuard {
  warning: string | undefined;
  private readonly source: Source;
  private readonly asked: 'cursor' | 'selection' | 'rule' | 'anyway';
  private readonly regions: readonly Range[];

  constructor({ source, selections, anyway }: Draft, { unit, deep }: SortSpec, isByRule = false) {
    // An order that names its unit has said what to sort, as a selection does. It has not named the lists within.
    const isNamed = !deep && (unit === 'list' || unit === 'block');
    const isCursor = selections.length > 0 && selections.every(isEmpty) && !isNamed;
    this.source = source;
    this.asked = isByRule ? 'rule' : anyway ? 'anyway' : isCursor ? 'cursor' : 'selection';
    this.regions = isByRule ? markedRegions(source.text) : [];
  }

  /** For the list that the user pointed at. Returns why it is to be left as it is, if it is. */
  check(sorted: SortedAsFound): string | undefined {
    const reason = this.reasonFor(() => hazardIn(sorted, this.source));
    if (reason && this.asked === 'cursor')
      throw new InputError(
        `${reason}. Nothing was changed. To sort the items anyway, select them first.`,
        'sortAnyway',
      );
    return reason;
  }

  /** The same for a list within it. */
  checkInner(items: Items, order: Uint32Array): string | undefined {
    return this.reasonFor(() => hazardOf(items, order, this.source));
  }

  /** A rule leaves keep-sorted regions their own order. */
  allowed(items: Items, order: Uint32Array): Uint32Array {
    return outsideRegions(items, order, this.regions);
  }

  private reasonFor(find: () => string | undefined): string | undefined {
    const hazard = this.asked !== 'anyway' && this.warning === undefined ? find() : undefined;
    if (hazard && this.asked !== 'selection') return `Sorting would ${hazard}`;
    if (hazard) this.warning = `Sorted as you asked, but this can ${hazard}. Undo to get the old order back.`;
    return undefined;
  }
}
