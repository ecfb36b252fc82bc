import { hazardOf } from '../choose/hazards';
import { isClearlyKept } from '../infer/own-order';
import type { SortSpec } from '../order/spec';
import type { Items } from '../read/items';
import { InputError } from '../text/input-error';
import { isEmpty } from '../text/ranges';
import type { Source } from '../text/source';
import type { Draft } from '../write/draft';
import type { SortedAsFound } from './inferred';

export function hazardIn(sorted: SortedAsFound, source: Source): string | undefined {
  return hazardOf(sorted.items, sorted.order, source, isClearlyKept(sorted.found));
}

/** What a hazard leads to: a refusal at a cursor, a warning for a selection, and nothing once the user has been told. */
export class HazardGuard {
  warning: string | undefined;

  private readonly source: Source;
  private readonly asked: 'cursor' | 'selection' | 'anyway';

  constructor({ source, selections, anyway }: Draft, { unit, deep }: SortSpec) {
    // An order that names its unit has said what to sort, as a selection does. It has not named the lists within.
    const isNamed = !deep && (unit === 'list' || unit === 'block');
    const isCursor = selections.length > 0 && selections.every(isEmpty) && !isNamed;
    this.source = source;
    this.asked = anyway ? 'anyway' : isCursor ? 'cursor' : 'selection';
  }

  /** For the list that the user pointed at. */
  check(sorted: SortedAsFound): void {
    const hazard = this.isOpen() ? hazardIn(sorted, this.source) : undefined;
    if (hazard && this.asked === 'cursor')
      throw new InputError(
        `Sorting would ${hazard}. Nothing was changed. Select the items if you do want them sorted.`,
        'sortAnyway',
      );
    this.warn(hazard);
  }

  /** Why a list within it is to be left as it is, if it is. */
  checkInner(items: Items, order: Uint32Array): string | undefined {
    const hazard = this.isOpen() ? hazardOf(items, order, this.source) : undefined;
    if (hazard && this.asked === 'cursor') return `Sorting would ${hazard}`;
    this.warn(hazard);
    return undefined;
  }

  private isOpen(): boolean {
    return this.asked !== 'anyway' && this.warning === undefined;
  }

  private warn(hazard: string | undefined): void {
    if (hazard) this.warning = `Sorted as you asked, but this can ${hazard}. Undo to get the old order back.`;
  }
}
