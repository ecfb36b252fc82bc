import { fewestMoves } from '../core/rising-run';
import { keysOf, type SortSpec } from '../order/spec';
import { countMissing } from '../order/types/key-type';
import { stayingIn } from '../read/items';
import { detectedIn } from '../read/key-source';
import { describeStaying } from '../sort/describe';
import { briefOrder, headlineOf } from '../sort/headline';
import { headsAfter, type SortRun } from '../sort/sort-draft';
import { counted, withCommas } from '../text/input-error';
import type { Range } from '../text/ranges';
import type { Outcome, SortReport } from './job';

const MAX_UNREAD = 1000;

/** What a sort tells the user: briefly, in full, and where the items are whose first key was not read. */
export function statusOf(
  run: SortRun,
  spec: SortSpec,
  { subject, chain }: SortReport,
  isChanged: boolean,
): Pick<Outcome, 'headline' | 'summary' | 'unread'> {
  const { outer, stats, warning } = run;
  const regions = outer.map((region) => region.items);
  // The elements of an array have no names, and a sort of all keys is not about them.
  const isOfKeys = spec.deep && spec.by?.[0]?.part === 'name';
  const unread = isOfKeys ? 0 : outer.reduce((sum, { keys }) => sum + countMissing(keys[0].values), 0);
  const fixed = regions.reduce((sum, items) => sum + stayingIn(items), 0);
  const kept = describeStaying(regions);
  const lead = isChanged ? 'Sorted' : warning ? 'Nothing changed in' : 'Already sorted:';
  const own = ownOrderKept(run, isChanged);
  const summary = [
    own?.join('') ?? `${lead} ${subject}, ${chain}`,
    unread > 0 && `${counted(unread, 'has', 'have')} no value`,
    stats.removed > 0 && `removed ${counted(stats.removed, 'duplicate')}`,
    kept && `${kept} kept`,
    fixed > 0 && `${counted(fixed, 'stays', 'stay')} in place`,
  ];
  const [done, order] = own ?? [`${lead} ${subject}`, briefOrderOf(run, spec)];
  const warnings = [
    warning && 'see the warning',
    unread > 0 && `${counted(unread, 'value')} not read`,
    stats.removed > 0 && `${counted(stats.removed, 'duplicate')} deleted`,
  ];
  return {
    headline: headlineOf(done.replace(/ [A-Za-z]+ (rows?)\b/, ' $1'), order, warnings),
    summary: summary.filter(Boolean).join('; '),
    unread: unread > 0 ? unreadIn(run) : undefined,
  };
}

function briefOrderOf({ outer: [first] }: SortRun, spec: SortSpec): string {
  if (first.found?.tool) return ` in ${first.found.tool} order`;
  // A table's rows get a tie-break that nobody chose.
  const chosen = first.keys.slice(0, keysOf({ by: first.found?.by ?? spec.by }).length);
  return briefOrder(
    chosen.map(({ key }) => key),
    detectedIn(first),
  );
}

/** Such as "Moved 1 of 42 imports" and " (kept code-point order)", if every list showed its order. */
function ownOrderKept({ outer, subject, stats }: SortRun, isChanged: boolean): [string, string] | undefined {
  const isPlain = stats.items === outer.reduce((sum, { order }) => sum + order.length, 0);
  if (!isPlain || !outer.every(({ found }) => found?.isShown)) return undefined;
  const orders = new Set(outer.map(({ found }) => found!.best[0].describe()));
  const kept = orders.size > 1 ? 'the order of each' : [...orders][0].replace(/^\w+$/, '$& order');
  if (!isChanged) return [`Already sorted: ${subject}`, ` (${kept})`];
  const moved = outer.reduce((sum, { order }) => sum + fewestMoves(order), 0);
  return [`Moved ${withCommas(moved)} of ${subject}`, ` (kept ${kept})`];
}

/** In the text after the sort. */
function unreadIn({ outer }: SortRun): Range[] {
  const ranges: Range[] = [];
  for (const region of outer) {
    const { keys, order } = region;
    const { missing } = keys[0].values;
    if (!missing) continue;
    const headAt = headsAfter(region);
    for (let place = 0; place < order.length && ranges.length < MAX_UNREAD; place++)
      if (missing[order[place]]) ranges.push(headAt(place));
  }
  return ranges;
}
