import { listenToPatterns } from '../order/pattern';
import { InputError } from '../text/input-error';
import { listAt } from './at-cursor';
import { hasBroken } from './breakage-task';
import { withColumnNames } from './column-names';
import { columnAtCursor } from './columns';
import { filter } from './filter-task';
import { INSPECTOR_TASKS } from './inspect/tasks';
import { withDefaultLocale } from './job';
import { markersFor } from './markers-task';
import { newRule } from './review/new-rule';
import { review } from './review/review';
import { sort, sortText } from './sort-task';
import { argsOfLine, open, preview } from './start';
import { transform, transformText } from './transform-task';

/** All that the engine does, in this thread or in a worker. */
const TASKS = {
  sort,
  sortText,
  open,
  preview,
  argsOfLine,
  withColumnNames,
  columnAtCursor,
  listAt,
  review,
  hasBroken,
  newRule,
  markersFor,
  transform,
  transformText,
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
  | { type: 'refusal'; message: string; question: InputError['question']; fact: string }
  | { type: 'failure'; message: string }
  /** A sign of life from a user's pattern, or without a source, its end. */
  | { type: 'pattern'; source: string | undefined };

export function perform<Name extends TaskName>({ name, input }: Request<Name>): TaskResult<Name> {
  return (TASKS[name] as (input: TaskInput<Name>) => TaskResult<Name>)(withDefaultLocale(input));
}

/** The worker's side: returns the handler of its requests. */
export function serve(post: (reply: Reply) => void): (request: Request) => void {
  listenToPatterns((source) => post({ type: 'pattern', source }));
  return (request) => {
    try {
      post({ type: 'result', result: perform(request) });
    } catch (error) {
      if (error instanceof InputError)
        post({ type: 'refusal', message: error.message, question: error.question, fact: error.fact });
      else post({ type: 'failure', message: String(error) });
    }
  };
}
