import { choose } from '../choose/choose';
import { hazardOf } from './hazards/find';
import { sorted } from '../core/quicksort';
import { longestRisingRun } from '../core/rising-run';
import type { Ranks } from '../infer/score';
import { ITEMS_PER_STRAY, untouchedOrderOf } from '../infer/untouched-order';
import type { SortSpec } from '../order/spec';
import { countOf, layoutOf, type Items } from '../read/items';
import { hasSyntaxError } from '../read/syntax-errors';
import { Changes } from '../text/changes';
import { unlessRefused } from '../text/input-error';
import { hasBlankLine } from '../text/lines';
import { markedRegions } from '../text/marked-regions';
import { emptyAt, type Range } from '../text/ranges';
import type { Source } from '../text/source';
import { lastAtOrBefore, rangeAt, textAt } from '../text/spans';
import { arrange } from '../write/arrange';
import type { Draft } from '../write/draft';
import { withFound } from './inferred';
import { outsideRegions } from './marked-order';
import { readKeys, sortKeyed } from './sort-items';

// Moves the items that were added to sorted lists into their places, and nothing else.

const MAX_PLACES_TRIED = 60;
/** A list within one that has changed too waits for the next round. */
const MAX_ROUNDS = 4;

export interface Move {
  /** The item's name or first line, and the order that its list has, in words. */
  readonly name: string;
  readonly order: string;
  readonly range: Range;
}

interface Plan {
  readonly items: Items;
  readonly order: Uint32Array;
  readonly moves: Move[];
}

export function keepOrder(draft: Draft, saved: string, locale: string | undefined): Move[] {
  const spec: SortSpec = { unit: 'auto', infer: 'order', locale };
  const moves: Move[] = [];
  for (let round = 0, isDone = false; round < MAX_ROUNDS && !isDone; round++) {
    const all = plansFor(draft.source, new Changes(saved, draft.text), spec);
    const plans: Plan[] = [];
    for (const plan of sorted(all, (a, b) => a.items.region.start - b.items.region.start))
      if (plan.items.region.start >= (plans.at(-1)?.items.region.end ?? 0)) plans.push(plan);
    if (plans.length > 0) draft.rearrange(plans.map(({ items, order }) => arrange(items, order)));
    moves.push(...plans.flatMap((plan) => plan.moves));
    isDone = plans.length === all.length;
  }
  return moves;
}

function plansFor(source: Source, changes: Changes, spec: SortSpec): Plan[] {
  const lists: { items: Items; added: number[] }[] = [];
  // What lies within a new item is new as a whole, and shows no habit.
  const isKnown = (place: number): boolean =>
    lists.some(({ items: { slots, bodies }, added }) => {
      const item = lastAtOrBefore(slots.starts, place);
      return place <= slots.ends[item] && (place <= bodies.starts[item] || added.includes(item));
    });
  let tries = 0;
  for (const place of changes.places) {
    if (isKnown(place) || tries++ >= MAX_PLACES_TRIED) continue;
    const items = unlessRefused(() => choose(source, [emptyAt(place)], { ...spec, asker: 'saving' }))?.[0]
      .items;
    const isSame = ({ items: { region } }: (typeof lists)[number]): boolean =>
      region.start === items!.region.start && region.end === items!.region.end;
    if (items && items.kind !== 'log' && !lists.some(isSame))
      lists.push({ items, added: addedTo(items, changes) });
  }
  return lists.flatMap(
    ({ items, added }) => unlessRefused(() => planFor(items, added, source, changes, spec)) ?? [],
  );
}

/** An item without a name goes by its first line of code. */
function nameOf({ names, heads }: Items, item: number): string {
  return textAt(names ?? heads, item)
    .replace(/^[^]*\n\s*/, '')
    .trim();
}

function addedTo(items: Items, changes: Changes): number[] {
  const { ends } = items.names ?? items.heads;
  return Array.from(ends.keys()).filter(
    (item) => changes.isOnNewLine(ends[item] - 1) && !changes.hadName(nameOf(items, item)),
  );
}

/** No item crosses one that stays, nor a blank line unless there is one between each two. */
function boundsOf(items: Items): number[] {
  const { text, starts, ends } = items.slots;
  const belowBlankLines = Array.from(starts.keys()).filter(
    (item) => item > 0 && hasBlankLine(text, ends[item - 1], starts[item]),
  );
  const groups = belowBlankLines.length === starts.length - 1 ? [] : belowBlankLines;
  return sorted([...new Set([0, ...(items.fences ?? []), ...groups, starts.length])], (a, b) => a - b);
}

function planFor(
  items: Items,
  added: readonly number[],
  source: Source,
  changes: Changes,
  spec: SortSpec,
): Plan | undefined {
  if (added.length === 0) return undefined;
  // A comment that was there before is about something else, and must not move away with a new item.
  const ownsComment = (item: number): boolean => {
    const entry = layoutOf(items)?.entries[item];
    return (
      !entry ||
      !/\S/.test(source.text.slice(entry.start, entry.markerStart)) ||
      changes.isOnNewLine(entry.start)
    );
  };
  const bounds = boundsOf(items);
  let order = Array.from({ length: countOf(items) }, (_, item) => item);
  const moves: Move[] = [];
  for (const stretch of new Set(added.map((item) => lastAtOrBefore(bounds, item)))) {
    const [first, end] = [bounds[stretch], bounds[stretch + 1]];
    const own = added.filter((item) => item >= first && item < end);
    const found = untouchedOrderOf(items, [first, end], own, source, spec);
    const moving = found?.misplaced.filter(ownsComment) ?? [];
    if (moving.length === 0) continue;
    const ownSpec = withFound(spec, found!.order);
    const ranks = new Uint32Array(order.length);
    sortKeyed(readKeys(items, [], ownSpec), ownSpec).order.forEach((item, place) => (ranks[item] = place));
    const placed = withInserted(order.slice(first, end), moving, ranks);
    if (!placed) continue;
    order = [...order.slice(0, first), ...placed, ...order.slice(end)];
    const described = found!.order.describe();
    for (const item of moving)
      moves.push({ name: nameOf(items, item), order: described, range: rangeAt(items.slots, item) });
  }
  const result = Uint32Array.from(order);
  const isLeftAlone =
    result.every((item, place) => item === place) ||
    outsideRegions(items, result, markedRegions(source.text)).some((item, place) => item !== result[place]) ||
    hazardOf(items, result, { source, asker: 'saving' }) ||
    hasSyntaxError(items);
  return isLeftAlone ? undefined : { items, order: result, moves };
}

/** Puts each moving item after the last that is in order and does not sort after it. Nothing, if too many are in no order. */
function withInserted(
  stretch: readonly number[],
  moving: readonly number[],
  ranks: Ranks,
): number[] | undefined {
  const isMoving = new Set(moving);
  const staying = stretch.filter((item) => !isMoving.has(item));
  const anchors = Array.from(
    longestRisingRun(Uint32Array.from(staying, (item) => ranks[item])),
    (place) => staying[place],
  );
  if (staying.length - anchors.length > 1 + staying.length / ITEMS_PER_STRAY) return undefined;
  const anchorRanks = anchors.map((item) => ranks[item]);
  const below = new Map<number | undefined, number[]>();
  for (const item of sorted(moving, (a, b) => ranks[a] - ranks[b])) {
    const anchor = anchors[lastAtOrBefore(anchorRanks, ranks[item])] as number | undefined;
    below.set(anchor, [...(below.get(anchor) ?? []), item]);
  }
  return staying.flatMap((item) => [
    ...(item === anchors[0] ? (below.get(undefined) ?? []) : []),
    item,
    ...(below.get(item) ?? []),
  ]);
}
