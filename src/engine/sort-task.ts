import { longestRisingRun } from '../core/rising-run';
import type { SortSpec } from '../order/spec';
import { countOf, listOf, type Items } from '../read/items';
import { describeFound, describeStaying } from '../sort/describe';
import { sortDraft, type SortRun, type Stats } from '../sort/sort-draft';
import { counted, InputError, pluralOf } from '../text/input-error';
import { draftOf, type Outcome, type SortJob, type SortReport } from './job';

export function sort(job: SortJob): Outcome {
  const draft = draftOf(job, true);
  const run = sortDraft(draft, job.spec);
  const edits = draft.edits();
  const regions = run.outer.map((region) => region.items);
  const isTrivial =
    !run.isGroup && run.inner.length === 0 && regions.every((items) => countOf(items) + stayingIn(items) < 2);
  // To a deep sort, one block whose lists are arrays or have one member is simply in order.
  const holdsList = (items: Items): unknown =>
    countOf(items) > 0 &&
    listOf(items)
      ?.childrenAt(0)
      .some(({ role }) => role !== 'statements');
  const holdsLists =
    job.spec.deep && (run.warning || regions.length > draft.selections.length || regions.some(holdsList));
  if (isTrivial && !holdsLists && edits.length === 0) throw nothingToSort(regions);

  const report = reportOn(run, job.spec);
  const removed = run.stats.removed > 0 ? `; removed ${counted(run.stats.removed, 'duplicate')}` : '';
  const unread = run.outer.reduce(
    (sum, { keys }) => sum + (keys[0].values.missing?.reduce((count, flag) => count + flag, 0) ?? 0),
    0,
  );
  // The elements of an array have no names, and a sort of all keys is not about them.
  const isOfKeys = job.spec.deep && job.spec.by?.[0]?.part === 'name';
  const missing = unread > 0 && !isOfKeys ? `; ${counted(unread, 'has', 'have')} no value` : '';
  const kept = describeStaying(regions);
  const header = kept ? `; ${kept} kept` : '';
  const fixed = regions.reduce((sum, items) => sum + stayingIn(items), 0);
  const staying = fixed > 0 ? `; ${counted(fixed, 'stays', 'stay')} in place` : '';
  const { warning } = run;
  const lead = edits.length > 0 ? 'Sorted' : warning ? 'Nothing changed in' : 'Already sorted:';
  const summary = `${summaryOfKept(run, edits.length > 0) ?? `${lead} ${report.subject}, ${report.chain}`}${missing}${removed}${header}${staying}`;
  return { edits, selections: draft.selections, summary, warning, report };
}

/** Such as "Moved 1 of 42 imports (kept code-point order)", if every list showed its order. */
function summaryOfKept({ outer, subject, stats }: SortRun, isChanged: boolean): string | undefined {
  const isPlain = stats.items === outer.reduce((sum, { order }) => sum + order.length, 0);
  if (!isPlain || !outer.every(({ found }) => found?.isShown)) return undefined;
  const orders = new Set(outer.map(({ found }) => found!.best[0].describe()));
  const kept = orders.size > 1 ? 'the order of each' : [...orders][0];
  const moved = outer.reduce((sum, { order }) => sum + order.length - longestRisingRun(order).length, 0);
  return isChanged
    ? `Moved ${moved.toLocaleString('en-US')} of ${subject} (kept ${kept})`
    : `Already sorted: ${subject} (${kept})`;
}

/** Text that is unchanged is left out, to spare its way back from a worker. */
export function sortText(job: SortJob): { text?: string; stats: Stats; warning?: string } {
  const draft = draftOf(job, false);
  const { stats, warning } = sortDraft(draft, job.spec);
  return { text: draft.text === job.source.text ? undefined : draft.text, stats, warning };
}

export function reportOn({ outer, subject, stats, times }: SortRun, spec: SortSpec): SortReport {
  return {
    subject,
    chain: describeFound(outer[0], spec),
    stats,
    times,
  };
}

/** How many items of a list may not move. */
function stayingIn(items: Items): number {
  return listOf(items)?.staying ?? 0;
}

function nothingToSort(regions: readonly Items[]): InputError {
  const { noun, unit } = regions[0];
  if (regions.every((items) => countOf(items) === 0)) {
    return new InputError(`There are no ${pluralOf(noun)} here to sort. Select two or more.`);
  }
  if (regions.length > 1) {
    return new InputError(
      `Each selection contains only one ${noun}, and selections are sorted separately. To make them change places, use Smart Sort.`,
    );
  }
  const hint = unit === 'line' ? ', or use Smart Sort for a list within the line' : '';
  return new InputError(`A single ${noun} cannot be sorted. Select two or more ${pluralOf(noun)}${hint}.`);
}
