import type { SortSpec } from '../order/spec';
import { WHOLE_PARSE_LENGTH } from '../read/code-at';
import { reportOn, type SortReport } from '../sort/report';
import { sortDraft } from '../sort/sort-draft';
import { counted } from '../text/input-error';
import { wholeText } from '../text/ranges';
import type { Pipeline } from '../transform/pipeline';
import { runPipeline } from '../transform/run';
import { isBroken } from '../write/breakage';
import { draftOf, type Input } from './job';

export type FilterJob = Input & ({ spec: SortSpec; pipeline?: undefined } | { pipeline: Pipeline });

export interface Filtered {
  /** Left out if it is unchanged, to spare its way back from a worker. */
  text?: string;
  warnings: string[];
  /** Of the last sort. */
  report?: SortReport;
}

/** A whole text in and out, with all that the editor would warn of. */
export function filter(job: FilterJob): Filtered {
  const { source } = job;
  const draft = draftOf(job, false);
  const sort = job.pipeline
    ? runPipeline(draft, job.pipeline).lastSort
    : { run: sortDraft(draft, job.spec), spec: job.spec };
  const report = sort && reportOn(sort.run, sort.spec);
  const isChanged = draft.text !== source.text;
  const breaks =
    isChanged &&
    source.text.length <= WHOLE_PARSE_LENGTH &&
    isBroken(source, draft.source, wholeText(source.text));
  const warnings = [
    report?.warning,
    report?.unread && `${counted(report.unread, 'item has', 'items have')} no value to sort by.`,
    report?.state === 'tied' && 'Nothing moved, because all keys are equal.',
    breaks && 'The result has a syntax error.',
  ];
  return {
    text: isChanged ? draft.text : undefined,
    warnings: warnings.filter((each) => typeof each === 'string'),
    report,
  };
}
