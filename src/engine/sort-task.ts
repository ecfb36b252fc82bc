import { countOf, listOf, stayingIn, type Items } from '../read/items';
import { reportOn, unreadIn } from '../sort/report';
import { longText, shortText } from '../sort/report-text';
import { sortDraft, type Stats } from '../sort/sort-draft';
import type { Edit } from '../text/edits';
import { InputError, pluralOf } from '../text/input-error';
import { draftOf, type Outcome, type SortJob } from './job';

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
  return {
    edits,
    selections: draft.selections,
    headline: shortText(report),
    summary: longText(report),
    unread: report.unread > 0 ? unreadIn(run) : undefined,
    warning: run.warning,
    report,
  };
}

/** Edits take less time on their way back from a worker than a text does that is mostly unchanged. */
export function sortText(job: SortJob): { edits: Edit[]; stats: Stats; warning?: string } {
  const draft = draftOf(job, true);
  const { stats, warning } = sortDraft(draft, job.spec);
  return { edits: draft.edits(), stats, warning };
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
