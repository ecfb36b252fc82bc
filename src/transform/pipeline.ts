import * as v from 'valibot';
import { describeKey } from '../order/describe';
import { cutFields, field, MAX_KEYS, type Key } from '../order/spec';
import { validate } from '../order/validate';
import { required, type Offer, type StepType } from './step';
import { STEP_GROUPS } from './steps';

/** Far above real use. Each step may rewrite the whole text. */
export const MAX_STEPS = MAX_KEYS;

type Groups = typeof STEP_GROUPS;
type StepOf<Types> = {
  [Op in keyof Types]: Types[Op] extends StepType<infer Entries>
    ? { op: Op } & v.InferOutput<v.StrictObjectSchema<Entries, undefined>>
    : never;
}[keyof Types];
export type Step = { [Group in keyof Groups]: StepOf<Groups[Group]> }[keyof Groups];

export const STEP_TYPES = Object.assign({}, ...Object.values(STEP_GROUPS)) as Record<Step['op'], StepType>;

export type StepOffer = Offer<object> & { op: Step['op'] };

export const OFFERS: ReadonlyMap<string, StepOffer> = new Map(
  Object.entries(STEP_TYPES).flatMap(([op, { offers }]) =>
    offers.map((offer) => [offer.id, { ...offer, op: op as Step['op'] }] as const),
  ),
);

const stepSchema = v.variant(
  'op',
  Object.entries(STEP_TYPES).map(([op, { does, fields }]) =>
    v.strictObject({ op: required(v.literal(op), does), ...fields }),
  ),
) as unknown as v.GenericSchema<Step>;

export const pipelineSchema = v.strictObject({
  steps: required(
    v.pipe(
      v.array(stepSchema),
      v.minLength(1, 'must contain at least one step'),
      v.maxLength(MAX_STEPS, `can contain at most ${MAX_STEPS} steps`),
    ),
    'The steps to run, in order. If one fails, nothing changes.',
  ),
  ...cutFields,
  perStep: field(
    v.boolean(),
    'If "unit" is not set, steps on items get the members, values or rows that Smart Sort would find, and steps on text get every line. The picker sets this.',
  ),
  to: field(v.picklist(['newEditor', 'clipboard']), 'Where to send the result. The document is not changed.'),
});

export type Pipeline = v.InferOutput<typeof pipelineSchema>;

export function validatePipeline(value: unknown): Pipeline {
  return validate(pipelineSchema, value);
}

export function describePipeline({ steps }: Pipeline): string {
  return steps
    .map(
      (step) =>
        STEP_TYPES[step.op].describe(step) +
        keysOfCell(step)
          .map((key) => ` in ${describeKey(key)}`)
          .join('') +
        (STEP_TYPES[step.op].describeGroups?.(step) ?? ''),
    )
    .join(', then ');
}

/** Gives each random step a seed, unless it has one. */
export function withSeed(pipeline: Pipeline, seed: number): Pipeline {
  const steps = pipeline.steps.map((step, index) =>
    'seed' in STEP_TYPES[step.op].fields ? { seed: seed + index, ...step } : step,
  );
  return { ...pipeline, steps };
}

/** The column that a rewriting step is narrowed to, if it is. */
export function keysOfCell(step: Step): Key[] {
  return 'column' in step && step.column !== undefined ? [{ column: step.column }] : [];
}

/** Whether a step names a column, or a key to group by. */
export function hasKeys(step: Step): boolean {
  return keysOfCell(step).length > 0 || ('by' in step && !!step.by?.length);
}

/** Whether any step works on items, rather than on exactly what is selected. */
export function worksOnItems({ steps }: Pipeline): boolean {
  return steps.some((step) => STEP_TYPES[step.op].on !== 'selection' || hasKeys(step));
}
