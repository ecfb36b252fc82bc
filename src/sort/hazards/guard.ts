import { hazardOf } from './find';
import { permissionWithHazard, type Permission } from '../../choose/permissions';
import { isClearlyKept } from '../../infer/own-order';
import type { SortSpec } from '../../order/spec';
import type { Asker, Items } from '../../read/items';
import { InputError } from '../../text/input-error';
import { isEmpty } from '../../text/ranges';
import type { Source } from '../../text/source';
import type { Draft } from '../../write/draft';
import type { SortedAsFound } from '../inferred';

type Reordered = Pick<SortedAsFound, 'items' | 'order' | 'found'>;

const VERBS = { sort: ['Sorting', 'Sorted'], reorder: ['Reordering', 'Reordered'] };

export function hazardIn(sorted: Reordered, source: Source, asker?: Asker): string | undefined {
  return hazardOf(sorted.items, sorted.order, { source, asker, isKeptSorted: isClearlyKept(sorted.found) });
}

/** Turns a hazard into a warning, a refusal or a list that is left as it is, as the table of permissions says. */
export class HazardGuard {
  /** What the new order can break, where that only gets a warning. */
  hazard: string | undefined;
  private readonly source: Source;
  private readonly asker: Asker;
  private readonly permission: Permission;

  constructor(
    { source, selections, anyway }: Pick<Draft, 'source' | 'selections' | 'anyway'>,
    { unit, deep }: Pick<SortSpec, 'unit' | 'deep'>,
    asker?: Asker,
    private readonly verb: keyof typeof VERBS = 'sort',
  ) {
    // An order that names its unit has said what to sort, as a selection does. It has not named the lists within.
    const isNamed = !deep && (unit === 'list' || unit === 'block');
    const isCursor = selections.length > 0 && selections.every(isEmpty) && !isNamed;
    this.source = source;
    this.asker = asker ?? (isCursor ? 'cursor' : 'selection');
    this.permission = anyway ? 'yes' : permissionWithHazard(this.asker);
  }

  get warning(): string | undefined {
    const done = VERBS[this.verb][1];
    return (
      this.hazard && `${done} as you asked, but this can ${this.hazard}. Undo to get the old order back.`
    );
  }

  /** For the list that was pointed at. Returns why it is to be left as it is, if it is. */
  check(sorted: Reordered): string | undefined {
    const reason = this.reasonFor(() => hazardIn(sorted, this.source, this.asker));
    if (reason && this.permission === 'ask')
      throw new InputError(
        `${reason}. Nothing was changed. To ${this.verb} the items anyway, select them first.`,
        'order',
      );
    return reason;
  }

  /** The same for a list within it, about which nobody is asked. */
  checkInner(items: Items, order: Uint32Array): string | undefined {
    return this.reasonFor(() => hazardOf(items, order, { source: this.source, asker: this.asker }));
  }

  private reasonFor(find: () => string | undefined): string | undefined {
    const hazard = this.permission !== 'yes' && this.hazard === undefined ? find() : undefined;
    if (hazard && this.permission !== 'warn') return `${VERBS[this.verb][0]} would ${hazard}`;
    this.hazard ??= hazard;
    return undefined;
  }
}
