import { asDefaultLocale } from '../order/default-locale';
import { listenToPatterns } from '../order/pattern';
import { InputError } from '../text/input-error';
import { listAt, startingOrder } from './at-cursor';
import { hasBroken } from './breakage-task';
import { columnAtCursor } from './columns';
import type { TransformJob } from './execute';
import { filter } from './filter-task';
import { INSPECTOR_TASKS } from './inspect/tasks';
import type { SortJob } from './job';
import { previewSort } from './preview';
import { placeForRule } from './review/place-for-rule';
import { review } from './review/review';
import { sort, sortText } from './sort-task';
import { previewTransform } from './transform-preview';
import { transform, transformText } from './transform-task';

/** All that the engine does, in this thread or in a worker. */
const TASKS = {
  sort,
  sortText,
  previewSort,
  columnAtCursor,
  startingOrder,
  listAt,
  review,
  hasBroken,
  placeForRule,
  transform,
  transformText,
  previewTransform,
  filter,
  ...INSPECTOR_TASKS,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export interface Request<Name extends TaskName = TaskName> {
  name: Name;
  input: TaskInput<Name>;
}

export type Reply =
  | { type: 'result'; result: unknown }
  | { type: 'refusal'; message: string; question: InputError['question'] }
  | { type: 'failure'; message: string }
  /** A sign of life from a user's pattern, or without a source, its end. */
  | { type: 'pattern'; source: string | undefined };

export function perform<Name extends TaskName>({ name, input }: Request<Name>): TaskResult<Name> {
  return (TASKS[name] as (input: TaskInput<Name>) => TaskResult<Name>)(withDefaultLocale(input));
}

function withDefaultLocale<T>(input: T): T {
  const { locale, spec, pipeline } = (input ?? {}) as Partial<SortJob & TransformJob>;
  if (!locale) return input;
  const filled = (fields?: { locale?: string }): unknown =>
    fields && { ...fields, locale: fields.locale ?? asDefaultLocale(locale) };
  return { ...input, spec: filled(spec), pipeline: filled(pipeline) };
}

/** The worker's side: returns the handler of its requests. */
export function serve(post: (reply: Reply) => void): (request: Request) => void {
  listenToPatterns((source) => post({ type: 'pattern', source }));
  return (request) => {
    try {
      post({ type: 'result', result: perform(request) });
    } catch (error) {
      if (error instanceof InputError)
        post({ type: 'refusal', message: error.message, question: error.question });
      else post({ type: 'failure', message: String(error) });
    }
  };
}
