import type { CutOptions, Items } from '../read/items';
import type { Source } from '../text/source';
import { rankAll, scoreAll, type Ranked } from './own-order';
import { Sample } from './sample';
import { straysOf, tiesIn, type Ranks } from './score';

/** Nobody has asked for this sort, so it takes more evidence: so many items that differ, and hardly a stray. */
const FEWEST_UNTOUCHED = 8;
export const ITEMS_PER_STRAY = 20;

export interface UntouchedOrder {
  readonly order: Ranked;
  /** The new items that stand where no order that fits the others would put them. */
  readonly misplaced: number[];
}

/** The order that the items from `first` up to `end` show without the new ones among them. */
export function untouchedOrderOf(
  items: Items,
  [first, end]: readonly [number, number],
  added: readonly number[],
  source: Source,
  options: CutOptions,
): UntouchedOrder | undefined {
  if (end - first - added.length < FEWEST_UNTOUCHED) return undefined;
  const sample = new Sample(items, options, added);
  const isAdded = new Set(added);
  const untouched = sample.chosen.flatMap((item, place) =>
    item >= first && item < end && !isAdded.has(item) ? place : [],
  );
  const within = (ranks: Ranks): Ranks => Uint32Array.from(untouched, (place) => ranks[place]);
  const bounds = [0, untouched.length];
  const all = rankAll(sample, source, 'order');
  const { shown } = scoreAll(
    all.map((each) => ({ ...each, ranks: within(each.ranks) })),
    bounds,
    'order',
  );
  if (
    !shown ||
    tiesIn(shown.ranks).length < FEWEST_UNTOUCHED ||
    shown.strays > untouched.length / ITEMS_PER_STRAY
  )
    return undefined;

  // An order in which most items tie fits any list.
  const fitting = all.filter(
    ({ ranks }) =>
      tiesIn(within(ranks)).length >= FEWEST_UNTOUCHED && straysOf(within(ranks), bounds) <= shown.strays,
  );
  const misplaced = added.filter((item) => {
    const own = sample.chosen.indexOf(item);
    const [above, below] = [
      untouched.findLast((place) => place < own),
      untouched.find((place) => place > own),
    ];
    // Beside a stray, being in order with one neighbour is all that can be asked.
    const fits = ({ ranks }: Ranked): boolean => {
      const [low, high] = [ranks[above ?? -1] ?? 0, ranks[below ?? -1] ?? Infinity];
      return low > high ? ranks[own] >= low || ranks[own] <= high : low <= ranks[own] && ranks[own] <= high;
    };
    return !fitting.some(fits);
  });
  return { order: shown, misplaced };
}
