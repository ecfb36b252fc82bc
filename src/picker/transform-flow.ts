import type { Input } from '../engine/job';
import type { Preview } from '../engine/preview';
import { EMPTY_ARGS } from '../engine/start';
import { usualDelimiter } from '../languages';
import type { Key, SortSpec } from '../order/spec';
import {
  describePipeline,
  keysOfCell,
  MAX_STEPS,
  OFFERS,
  STEP_TYPES,
  type Pipeline,
} from '../transform/pipeline';
import { leavesOf } from '../transform/predicate';
import { cutSection } from './cut-choices';
import type { Choice, Flow, Section } from './flow';
import {
  capitalised,
  columnSection,
  compact,
  modifierChoices,
  partSection,
  toggle,
  typeSection,
} from './key-choices';
import { offerSections, questionsOf } from './offer-choices';

export function transformFlow(input: Input, isReadOnly = false): Flow<Pipeline> {
  return {
    verb: 'Apply',
    initial: { ...EMPTY_ARGS.transform, ...(isReadOnly && { to: 'newEditor' }) },
    placeholder: 'Pick a step, or type steps such as: remove duplicates, join with comma',
    markLabel: 'will be deleted',
    title: (pipeline) =>
      (capitalised(describePipeline(pipeline)) || 'Transform') +
      (pipeline.to ? `, to ${pipeline.to === 'clipboard' ? 'the clipboard' : 'a new editor'}` : ''),
    describe: describePipeline,
    isReady: ({ steps }) => steps.length > 0,
    choices(pipeline, preview) {
      const [offers, refining] = [
        pipeline.steps.length < MAX_STEPS ? offerSections(pipeline, input, preview) : [],
        keySections(pipeline, { ...preview, columns: preview.lastColumns ?? preview.columns }),
      ];
      const near = refining.filter(({ isNear }) => isNear);
      return [
        ...near,
        ...offers.slice(0, 1),
        ...refining.filter((each) => !near.includes(each)),
        ...offers.slice(1),
        resultSection(pipeline),
        cutSection(pipeline, preview, (changes) => compact({ ...pipeline, ...changes })),
      ];
    },
  };
}

/** For a command that only asks the questions of one offer, and then runs it. `answer` is filled in for the first. */
export function askingFlow(input: Input, id: string, answer?: string): Flow<Pipeline> {
  // These commands work on lines, or on the rows of a table file.
  const initial: Pipeline = { steps: [], ...(usualDelimiter(input.source) && { unit: 'row' }) };
  const offer = OFFERS.get(id)!;
  const first = questionsOf(initial, offer, []);
  return {
    ...transformFlow(input),
    initial,
    opening: 'ask' in first ? { ...first.ask, value: answer } : undefined,
    title: () => offer.label,
  };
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

/** `isNear`: it goes directly below the first row. */
type Refining = Section<Pipeline> & { isNear?: boolean };

const lowerFirst = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

/** The choices that refine the key of the last step, if it has one. Columns come first as long as the step has none. */
function keySections(pipeline: Pipeline, preview: Preview): Refining[] {
  const step = pipeline.steps.at(-1);
  if (!step) return [];
  const type = STEP_TYPES[step.op];
  const withStep = (changes: object | undefined): Pipeline => ({
    ...pipeline,
    steps: [...pipeline.steps.slice(0, -1), compact({ ...step, ...changes })],
  });
  const columnsFor = (key: Key, withKey: (changes: Key) => Pipeline, heading: string): Refining => ({
    ...columnSection(key, preview, withKey),
    heading,
    isNear: key.column === undefined,
  });
  if (step.op === 'filter') {
    const [leaf] = leavesOf(step.where);
    const key = 'column' in leaf ? { column: leaf.column } : ('of' in leaf && leaf.of) || {};
    return [columnsFor(key, ({ column }) => withStep(type.inColumn!(step, column)), 'Look only at')];
  }
  if ('column' in type.fields) {
    const only = columnsFor(keysOfCell(step)[0] ?? {}, ({ column }) => withStep({ column }), 'Only in');
    if (!('by' in type.fields)) return [only];
    const group = (step as SortSpec).by?.[0] ?? {};
    const groups = columnsFor(group, ({ column }) => withStep({ by: [{ column }] }), 'One row for each');
    const choices = groups.choices.map((each) => each && { ...each, label: `By ${lowerFirst(each.label)}` });
    return [only, { ...groups, choices }];
  }
  if (!('by' in type.fields)) return [];
  const keys = (step as SortSpec).by?.length ? (step as SortSpec).by! : [{}];
  const key = keys.at(-1)!;
  const withKeys = (by: Key[]): Pipeline => withStep({ by });
  const withKey = (changes: Key): Pipeline =>
    withKeys([...keys.slice(0, -1), compact({ ...key, ...changes })]);
  const modifiers = modifierChoices(keys, withKeys, withKey);
  return [
    { heading: 'Key of the last step', choices: modifiers.slice(step.op === 'sort' ? 0 : 1), isNear: true },
    columnsFor(key, withKey, 'By'),
    typeSection(key, undefined, withKey),
    partSection(key, false, withKey),
  ];
}
