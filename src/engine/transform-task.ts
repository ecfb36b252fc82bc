import { cut } from '../choose/choose';
import { countOf, tableOf } from '../read/items';
import { describeItems } from '../sort/describe';
import { headlineOf } from '../sort/headline';
import { counted, unlessRefused } from '../text/input-error';
import { lineSpans, wholeLines } from '../text/lines';
import { slice, type Range } from '../text/ranges';
import { lastAtOrBefore, textAt } from '../text/spans';
import { describePipeline, STEP_TYPES, worksOnItems, type Pipeline } from '../transform/pipeline';
import { cutOptionsAt, runPipeline } from '../transform/run';
import type { Scope } from '../transform/scope';
import { columnsOf, type ColumnInfo } from './columns';
import { draftOf, type Input, type Outcome } from './job';
import {
  chooseRemembering,
  columnsIfAny,
  explainingErrors,
  NO_PREVIEW,
  notesOn,
  RESULT_LENGTH,
  RESULTS_SHOWN,
  SAMPLE_SIZE,
  type Preview,
} from './preview';
import { reportOn } from './sort-task';

export interface TransformJob extends Input {
  pipeline: Pipeline;
}

export function transform(job: TransformJob): Outcome {
  const draft = draftOf(job, true);
  const scope = runPipeline(draft, job.pipeline);
  const { removed, noun, lastSort } = scope;
  const edits = draft.edits();
  const { to } = job.pipeline;
  if (to) {
    const text = scope
      .ranges()
      .map((range) => slice(draft.text, range))
      .join(scope.lineBreak);
    const summary = `${to === 'clipboard' ? 'Copied' : 'Opened'} the result: ${describePipeline(job.pipeline)}`;
    return { edits, selections: draft.selections, summary, output: { to, text } };
  }
  const lead =
    edits.length === 0 ? 'Nothing changed' : removed > 0 ? `Deleted ${counted(removed, noun)}` : 'Done';
  const outcome = {
    edits,
    selections: draft.selections,
    summary: `${lead}: ${describePipeline(job.pipeline)}`,
  };
  if (!lastSort) return outcome;
  const { run, ...sortJob } = lastSort;
  const headline =
    run.warning && headlineOf(lead, `: ${describePipeline(job.pipeline)}`, ['see the warning']);
  return { ...outcome, headline, warning: run.warning, sortJob, report: reportOn(run, sortJob.spec) };
}

export function transformText(job: TransformJob): { text: string } {
  const draft = draftOf(job, false);
  runPipeline(draft, job.pipeline);
  return { text: draft.text };
}

export function previewTransform(job: TransformJob & { visible: number }): Preview {
  const { pipeline } = job;
  const preview: Preview = { ...NO_PREVIEW, marked: [], sentence: describePipeline(pipeline) };
  return explainingErrors(preview, () => {
    const options = cutOptionsAt(pipeline, 0);
    const choices = chooseRemembering(job, options);
    const regions = choices.map(({ items }) => items);
    const [items] = regions;
    const hasItemSteps = worksOnItems(pipeline);
    Object.assign(preview, { unit: items.unit, hasHeader: tableOf(items)?.names !== undefined });
    if (hasItemSteps) Object.assign(preview, notesOn(choices));
    preview.subject = hasItemSteps ? describeItems(regions) : undefined;
    preview.columns = columnsIfAny(job, choices[0], options);
    const reshapes = pipeline.steps.some(({ op }) => STEP_TYPES[op].on === 'reshapedItems');
    if (!reshapes) preview.sentence = describePipeline(withNames(pipeline, preview.columns));

    // Steps such as counting need neighbours, so the sample is one stretch, where the user is looking.
    let { selections } = job;
    const { starts, ends } = items.slots;
    const isLarge = countOf(items) > 2 * SAMPLE_SIZE && items.unit !== 'selection';
    if (isLarge && (hasItemSteps || selections.some(({ start, end }) => end > start))) {
      const first = Math.max(0, Math.min(lastAtOrBefore(starts, job.visible), starts.length - SAMPLE_SIZE));
      selections = [
        { start: first > 0 ? starts[first] : items.region.start, end: ends[first + SAMPLE_SIZE - 1] },
      ];
      preview.sampleSize = SAMPLE_SIZE;
    }
    const draft = draftOf({ ...job, selections, anyway: true }, false);
    const scope = runPipeline(draft, pipeline, preview.marked);
    if (reshapes) preview.columns = columnsAfter(scope, pipeline);
    const shown: readonly Range[] = scope.cursors() ?? scope.ranges();
    preview.first = shown
      .slice(0, RESULTS_SHOWN)
      .flatMap((range) => firstLines(draft.text, range))
      .slice(0, RESULTS_SHOWN);
  });
}

/** The picker keeps columns by their numbers, but people know them by their names. */
function withNames(pipeline: Pipeline, columns: readonly ColumnInfo[]): Pipeline {
  const named = (field: string, value: unknown): unknown =>
    (field === 'column' && columns.find(({ reference }) => reference === value)?.name) || value;
  return JSON.parse(JSON.stringify(pipeline, named)) as Pipeline;
}

/** After a step such as `count`, the next one finds other columns than the document has. */
function columnsAfter(scope: Scope, { delimiter, locale }: Pipeline): ColumnInfo[] {
  const found = unlessRefused(() => {
    const rows = cut(scope.draft.source, scope.ranges(), { unit: 'row', delimiter }).at(0);
    const columns = rows ? columnsOf(rows, locale) : [];
    return columns.length > 1 ? columns : [];
  });
  return found ?? [];
}

function firstLines(text: string, { start, end }: Range): string[] {
  const lines = lineSpans(
    text,
    start === end
      ? wholeLines(text, { start, end })
      : { start, end: Math.min(end, start + RESULTS_SHOWN * RESULT_LENGTH) },
  );
  return Array.from(lines.starts, (_, line) => textAt(lines, line).slice(0, RESULT_LENGTH));
}
