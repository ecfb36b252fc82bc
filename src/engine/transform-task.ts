import { cut, type Choice } from '../choose/choose';
import { syntaxOf } from '../languages';
import { countOf, tableOf, type CutOptions } from '../read/items';
import { WHOLE_PARSE_LENGTH } from '../read/code-at';
import { describeItems } from '../sort/describe';
import { reportOn } from '../sort/report';
import { headlineOf } from '../sort/report-text';
import { counted, pluralOf, unlessRefused } from '../text/input-error';
import { lineSpans, wholeLines } from '../text/lines';
import { asOneEdit } from '../text/edits';
import { slice, type Range } from '../text/ranges';
import { lastAtOrBefore, textAt } from '../text/spans';
import { describePipeline, STEP_TYPES, worksOnItems, type Pipeline } from '../transform/pipeline';
import { detectionAt, runPipeline, takingOf } from '../transform/run';
import { detected } from '../transform/detect';
import type { Scope } from '../transform/scope';
import { isBroken } from '../write/breakage';
import { columnsOf, type ColumnInfo } from './columns';
import { draftOf, type Input, type Outcome } from './job';
import {
  chooseRemembering,
  columnsIfAny,
  explainingErrors,
  namesOf,
  NO_PREVIEW,
  notesOn,
  RESULT_LENGTH,
  RESULTS_SHOWN,
  SAMPLE_SIZE,
  type Preview,
} from './preview';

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
    summary: [`${lead}: ${describePipeline(job.pipeline)}`, ...scope.notes].join('; '),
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
    const { choices, options } = choicesOf(job);
    const regions = choices.map(({ items }) => items);
    const [items] = regions;
    const hasItemSteps = worksOnItems(pipeline);
    Object.assign(preview, { unit: items.unit, hasHeader: tableOf(items)?.names !== undefined });
    if (hasItemSteps) Object.assign(preview, notesOn(choices));
    preview.subject = hasItemSteps ? describeItems(regions) : undefined;
    preview.columns = columnsIfAny(job, choices[0], options);
    preview.names = namesOf(items);
    const reshaping = pipeline.steps.findIndex(({ op }) => STEP_TYPES[op].reshapes);
    const reshapes = reshaping >= 0;
    // After such a step, the columns are others.
    if (!reshapes || reshaping === pipeline.steps.length - 1)
      preview.sentence = describePipeline(withNames(pipeline, preview.columns));

    // Steps such as counting need neighbours, so the sample is one stretch, where the user is looking.
    const { starts, ends } = items.slots;
    const isSampled =
      countOf(items) > 2 * SAMPLE_SIZE &&
      items.unit !== 'selection' &&
      !pipeline.steps.some(({ op }) => STEP_TYPES[op].needsAll) &&
      (hasItemSteps || job.selections.some(({ start, end }) => end > start));
    const first = Math.max(0, Math.min(lastAtOrBefore(starts, job.visible), starts.length - SAMPLE_SIZE));
    const sample = {
      start: first > 0 ? starts[first] : items.region.start,
      end: ends[first + SAMPLE_SIZE - 1],
    };
    const runOn = (selections: readonly Range[], doomed?: Range[]): Scope =>
      runPipeline(draftOf({ ...job, selections, anyway: true }, true), pipeline, doomed);
    const scope = runOn(isSampled ? [sample] : job.selections, preview.marked);
    const { draft } = scope;
    if (isSampled) preview.sampleSize = SAMPLE_SIZE;
    preview.subject = [preview.subject, ...scope.notes].filter(Boolean).join('; ') || undefined;
    if (scope.isEmptied && (!isSampled || runOn(job.selections).isEmptied))
      preview.warning ??= `This deletes all of the ${pluralOf(scope.noun)}.`;
    if (!pipeline.to && breaksSyntax(job, scope)) preview.warning ??= 'The result would have a syntax error.';
    const isIdle = pipeline.steps.length > 0 && !pipeline.to && !isSampled && draft.text === job.source.text;
    if (isIdle) preview.warning ??= 'This changes nothing.';
    if (reshapes) preview.columns = columnsAfter(scope, pipeline);
    const shown: readonly Range[] = scope.cursors() ?? scope.ranges();
    preview.first = shown
      .slice(0, RESULTS_SHOWN)
      .flatMap((range) => firstLines(draft.text, range))
      .slice(0, RESULTS_SHOWN);
  });
}

/** What the first step on items gets, or else the first step. */
function choicesOf(job: TransformJob): { choices: Choice[]; options: CutOptions } {
  const { pipeline, source, selections } = job;
  const index = pipeline.steps.findIndex((step) => takingOf(pipeline, step) === 'detected');
  const { options, prefersLines } = detectionAt(pipeline, Math.max(0, index));
  const chooseWith = (own: CutOptions): Choice[] => chooseRemembering(job, own);
  const isOpen = pipeline.perStep && !pipeline.unit;
  if (!isOpen) return { choices: chooseWith(options), options };
  const isDetected = index >= 0 || pipeline.steps.length === 0;
  return {
    choices: isDetected
      ? detected(source, selections, options, prefersLines, chooseWith)
      : chooseWith({ unit: 'line' }),
    options,
  };
}

function breaksSyntax({ source }: Input, { draft }: Scope): boolean {
  const edits = source.text.length <= WHOLE_PARSE_LENGTH && !syntaxOf(source).isPlain ? draft.edits() : [];
  return edits.length > 0 && isBroken(source, draft.source, asOneEdit(source.text, edits, draft.text));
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
