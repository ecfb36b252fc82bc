import type { Preview } from '../../engine/preview';
import type { Runner } from '../../engine/runner';
import { usualDelimiter } from '../../languages';
import type { Key, SortSpec } from '../../order/spec';
import { emptyAt, isEmpty, slice } from '../../text/ranges';
import {
  describePipeline,
  keysOfCell,
  MAX_STEPS,
  OFFERS,
  STEP_TYPES,
  validatePipeline,
  type Pipeline,
  type Step,
} from '../../transform/pipeline';
import { leavesOf } from '../../transform/predicate';
import type { Offer, StepType } from '../../transform/step';
import { STEP_GROUPS } from '../../transform/steps';
import { parseSteps } from '../../typed/read';
import { COMMANDS, type Command } from '../command-table';
import type { Target } from '../target';
import { cutSection } from './cut-choices';
import type { Choice, Flow, Next, Section } from './flow';
import {
  capitalised,
  columnSection,
  compact,
  modifierChoices,
  partSection,
  toggle,
  typeSection,
} from './key-choices';
import { savedSections, type Saved } from './sort-flow';

/** With `only`, the picker just asks the questions of the offer with that label, and then runs it. */
export function transformFlow(
  target: Target,
  runner: Runner,
  saved: Saved<Pipeline>,
  only?: string,
): Flow<Pipeline> {
  const initial: Pipeline = compact({
    steps: [],
    // The commands that ask a question have always worked on lines, or on the rows of a table file.
    ...(only ? { unit: usualDelimiter(target.input.source) ? 'row' : undefined } : { perStep: true }),
    to: target.isReadOnly ? 'newEditor' : undefined,
  });
  const word = (COMMANDS as readonly Command[]).some(
    ({ asks, seeksSelection }) => asks === only && seeksSelection,
  )
    ? takeSelectedWord(target)
    : undefined;
  const label = only && OFFERS.get(only)!.label;
  const opening = offerSections(initial)
    .flatMap(({ choices }) => choices)
    .find((choice) => choice && choice.label === label);
  return {
    verb: 'Apply',
    initial,
    opening: opening && 'ask' in opening.then ? { ...opening.then.ask, value: word } : undefined,
    subject: 'steps',
    typed: parseSteps,
    placeholder: 'Pick a step, or type steps such as: remove duplicates, join with comma',
    markLabel: 'will be deleted',
    title: (pipeline, { sentence = describePipeline(pipeline) }) =>
      label ??
      (capitalised(sentence) || 'Transform') +
        (pipeline.to ? `, to ${pipeline.to === 'clipboard' ? 'the clipboard' : 'a new editor'}` : ''),
    isReady: ({ steps }) => steps.length > 0,
    choices: (pipeline, preview) => [
      ...(pipeline === initial ? savedSections(saved, describePipeline) : []),
      ...(pipeline.steps.length < MAX_STEPS ? offerSections(pipeline) : []),
      ...keySections(pipeline, { ...preview, columns: preview.lastColumns ?? preview.columns }),
      resultSection(pipeline),
      cutSection(pipeline, preview, (changes) => compact({ ...pipeline, ...changes })),
    ],
    preview: (pipeline, signal) =>
      runner.run('previewTransform', { ...target.input, pipeline, visible: target.firstVisible }, signal),
    outcome: (pipeline, signal) =>
      runner.run('transform', { ...target.input, pipeline, accepted: ['order', 'formula'] }, signal),
  };
}

/** Part of one line is what to look for, and not where: the filter then means the whole document. */
function takeSelectedWord(target: Target): string | undefined {
  const { source, selections } = target.input;
  const [selection] = selections;
  if (selections.length > 1 || isEmpty(selection) || slice(source.text, selection).includes('\n'))
    return undefined;
  target.input = { source, selections: [emptyAt(selection.start)] };
  return slice(source.text, selection);
}

function resultSection(pipeline: Pipeline): Section<Pipeline> {
  const sending = (label: string, to: Pipeline['to'], icon: string): Choice<Pipeline> =>
    toggle(label, 'the document is not changed', icon, pipeline.to === to, (on) =>
      compact({ ...pipeline, to: on && to }),
    );
  return {
    heading: 'Result',
    choices: [
      sending('Send to a new editor', 'newEditor', 'new-file'),
      sending('Send to the clipboard', 'clipboard', 'clippy'),
    ],
  };
}

function offerSections(pipeline: Pipeline): Section<Pipeline>[] {
  return Object.entries(STEP_GROUPS).map(([heading, types]) => ({
    heading,
    choices: Object.entries(types as Record<string, StepType>).flatMap(([op, { offers }]) =>
      offers.map((offer) => ({
        label: offer.label,
        description: offer.description,
        then: nextFor(pipeline, op, offer, []),
      })),
    ),
  }));
}

/** Asks the offer's next question, or adds its step once all are answered. */
function nextFor(
  pipeline: Pipeline,
  op: string,
  offer: Offer<object>,
  answers: string[],
): Exclude<Next<Pipeline>, { run: Pipeline }> {
  const question = offer.asks?.[answers.length];
  if (question === undefined) {
    return {
      go: validatePipeline({
        ...pipeline,
        steps: [...pipeline.steps, compact({ op, ...offer.fields(...answers) })],
      }),
    };
  }
  return {
    ask: {
      placeholder: question.text + (question.ifEmpty ? `, or leave empty for ${question.ifEmpty}` : ''),
      allowsEmpty: !!question.ifEmpty,
      answer: (text) => nextFor(pipeline, op, offer, [...answers, text]),
    },
  };
}

/** The choices that refine the key of the last step, if it has one. */
function keySections(pipeline: Pipeline, preview: Preview): Section<Pipeline>[] {
  const step = pipeline.steps.at(-1);
  const withStep = (changed: Step): Pipeline => ({
    ...pipeline,
    steps: [...pipeline.steps.slice(0, -1), changed],
  });
  if (step?.op === 'filter') {
    const [leaf] = leavesOf(step.where);
    const key = 'column' in leaf ? { column: leaf.column } : ('of' in leaf && leaf.of) || {};
    const narrowed = ({ column }: Key): Pipeline =>
      withStep({ ...step, ...STEP_TYPES.filter.inColumn!(step, column) });
    return [columnSection(key, preview, narrowed)];
  }
  if (step && 'column' in STEP_TYPES[step.op].fields) {
    const { choices } = columnSection(keysOfCell(step)[0] ?? {}, preview, ({ column }) =>
      withStep({ ...step, column } as Step),
    );
    if (!('by' in STEP_TYPES[step.op].fields)) return [{ heading: 'Only in', choices }];
    const groups = columnSection((step as SortSpec).by?.[0] ?? {}, preview, ({ column }) =>
      withStep({ ...step, by: [{ column }] } as Step),
    );
    return [
      { heading: 'Only in', choices },
      {
        heading: 'One row for each',
        choices: groups.choices.map(
          (choice) =>
            choice && {
              ...choice,
              label: `By ${choice.label.replace(/^./, (first) => first.toLowerCase())}`,
            },
        ),
      },
    ];
  }
  const keys = step && STEP_TYPES[step.op].keys?.(step);
  if (!step || !keys || !('by' in STEP_TYPES[step.op].fields)) return [];
  const key = keys.at(-1) ?? {};
  const withKeys = (by: Key[]): Pipeline => withStep({ ...step, by } as Step);
  const withKey = (changes: Key): Pipeline =>
    withKeys([...keys.slice(0, -1), compact({ ...key, ...changes })]);
  const modifiers = modifierChoices(keys.length > 0 ? keys : [{}], withKeys, withKey);
  return [
    { heading: 'Key of the last step', choices: step.op === 'sort' ? modifiers : modifiers.slice(1) },
    columnSection(key, preview, withKey),
    typeSection(key, undefined, withKey),
    partSection(key, false, withKey),
  ];
}
