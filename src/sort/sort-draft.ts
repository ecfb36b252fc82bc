import { choose } from '../choose/choose';
import { addCounts, noCounts, type Counters } from '../core/trace';
import { forPlainValues, type SortSpec } from '../order/spec';
import { codeAt } from '../read/code-at';
import { countOf, type Items } from '../read/items';
import { cutInside } from '../read/lists/selected';
import { recutJson, TapeList } from '../read/lists/tape-list';
import { mapRanges, type Edit } from '../text/edits';
import { InputError } from '../text/input-error';
import { lastAtOrBefore } from '../text/spans';
import { arrange, type Arrangement } from '../write/arrange';
import type { Draft } from '../write/draft';
import { sortWithinJson, suitsJson, type InnerSorts } from './deep-json';
import { levelsWithin } from './levels';
import { movedCount, readKeys, sortKeyed, type Sorted } from './sort-items';

export interface Stats extends Counters {
  items: number;
  moved: number;
  removed: number;
  ms: number;
}

/** Milliseconds. */
export interface StageTimes {
  cut: number;
  keys: number;
  sort: number;
  write: number;
}

export interface SortedRegion extends Sorted {
  readonly arrangement: Arrangement;
  /** Where the region starts in the finished text. */
  origin: number;
}

export interface SortRun {
  /** The selected regions. */
  readonly outer: SortedRegion[];
  /** The lists inside them, in a deep sort. */
  readonly inner: SortedRegion[];
  /** Why these items were taken, unless a pipeline had settled them. */
  readonly reason?: string;
  readonly stats: Stats;
  readonly times: StageTimes;
}

/** How a pipeline, which has settled its regions already, gives them to a sort and learns of its edits. */
export interface Regions {
  cut(): Items[];
  onEdits(edits: readonly Edit[]): void;
}

/** Sorts what is selected in a draft. */
export function sortDraft(draft: Draft, spec: SortSpec, given?: Regions): SortRun {
  if (spec.arrays && !spec.deep)
    throw new InputError('"arrays" is about the arrays that a deep sort meets. Set "deep" too.');
  const times: StageTimes = { cut: 0, keys: 0, sort: 0, write: 0 };
  const timed = <T>(stage: keyof StageTimes, work: () => T): T => {
    const start = performance.now();
    const result = work();
    times[stage] += performance.now() - start;
    return result;
  };
  let reason: string | undefined;
  const cutSelected = (): Items[] =>
    timed('cut', () => {
      if (given) return given.cut();
      const choices = choose(draft.source, draft.selections, { ...spec, anyway: draft.anyway });
      reason = choices[0].reason;
      return choices.map(({ items }) => items);
    });

  const inner: SortedRegion[] = [];
  const sortRegions = (
    regions: readonly Items[],
    specFor: (items: Items) => SortSpec = () => spec,
  ): { sorted: SortedRegion[]; replacements: Edit[] } => {
    const sorted = regions.map((items): SortedRegion => {
      const keyed = timed('keys', () => readKeys(items, draft.selections, specFor(items)));
      const result = timed('sort', () => sortKeyed(keyed, spec));
      const arrangement = timed('write', () =>
        arrange(items, result.order, { dropBlankLines: spec.blankLines === 'remove' }),
      );
      return { ...result, arrangement, origin: 0 };
    });
    const replacements = timed('write', () => draft.rearrange(sorted.map((region) => region.arrangement)));
    mapRanges(replacements, replacements).forEach(({ start }, index) => (sorted[index].origin = start));
    given?.onEdits(replacements);
    follow(inner, sorted, replacements);
    return { sorted, replacements };
  };

  let regions = cutSelected();
  let within: InnerSorts | undefined;
  if (spec.deep && regions.length === 1 && regions[0] instanceof TapeList && suitsJson(spec)) {
    const before = regions[0];
    within = timed('sort', () => sortWithinJson(before, spec));
    const { edit } = within;
    timed('write', () => draft.apply([edit]));
    given?.onEdits([edit]);
    regions = [timed('cut', () => recutJson(draft.source, before.region))];
  } else if (spec.deep) {
    const byTokens = (items: Items): Items =>
      items instanceof TapeList ? cutInside(codeAt(draft.source, items.region), items.region) : items;
    let levels = timed('cut', () => levelsWithin(regions.map(byTokens), spec.arrays));
    const isNested = levels.length > 0;
    // From the inside out, since the key of a block on one line includes its children.
    for (let level; (level = levels.pop());) {
      const { sorted, replacements } = sortRegions(
        timed('cut', () => level.map((range) => cutInside(codeAt(draft.source, range), range))),
        (items) => innerSpec(items, spec),
      );
      for (const region of sorted) inner.push(region);
      levels = levels.map((ranges) => mapRanges(ranges, replacements));
    }
    if (isNested) regions = cutSelected();
  }
  const outer = sortRegions(regions).sorted;
  return { outer, inner, reason, times, stats: statsOf([...outer, ...inner], times, within?.counts) };
}

/** A property is one of the outer records. The lists inside them sort by their own items. */
function innerSpec({ names }: Items, spec: SortSpec): SortSpec {
  const own = { ...spec, by: spec.by?.filter(({ column }) => typeof column !== 'string') };
  return names || !spec.arrays ? own : forPlainValues(own);
}

/** Keeps track of where lists sorted earlier stand, now that the blocks around them have moved. */
function follow(
  earlier: readonly SortedRegion[],
  later: readonly SortedRegion[],
  replacements: Edit[],
): void {
  if (earlier.length === 0) return;
  const starts = replacements.map((edit) => edit.start);
  const shifted = mapRanges(
    earlier.map(({ origin }) => ({ start: origin, end: origin })),
    replacements,
  );
  const newStarts = later.map(({ order, items, arrangement }) => {
    const offsets = arrangement.offsets();
    const byItem = new Uint32Array(countOf(items));
    order.forEach((item, place) => (byItem[item] = offsets[place]));
    return byItem;
  });
  earlier.forEach((region, index) => {
    const parent = lastAtOrBefore(starts, region.origin);
    const slots = later[parent]?.items.slots;
    const item =
      slots && region.origin <= replacements[parent].end ? lastAtOrBefore(slots.starts, region.origin) : -1;
    region.origin =
      item < 0
        ? shifted[index].start
        : later[parent].origin + newStarts[parent][item] + region.origin - slots.starts[item];
  });
}

function statsOf(regions: readonly Sorted[], times: StageTimes, earlier?: Partial<Stats>): Stats {
  const stats = {
    items: 0,
    moved: 0,
    removed: 0,
    ...noCounts(),
    ...earlier,
    ms: times.cut + times.keys + times.sort + times.write,
  };
  for (const region of regions) {
    addCounts(stats, region.counters);
    stats.items += countOf(region.items);
    stats.moved += movedCount(region);
    stats.removed += countOf(region.items) - region.order.length;
  }
  return stats;
}
