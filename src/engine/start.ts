import type { PresetKind } from '../order/presets';
import { InputError } from '../text/input-error';
import { correctionsOf } from '../typed/correct';
import { nearestTo } from '../typed/nearest';
import { argsAfter, attempt, isPipeline, readLine, type Args, type Start } from '../typed/read';
import { startingOrder } from './at-cursor';
import { withDefaultLocale, type Input } from './job';
import { previewSort, type Preview } from './preview';
import { previewTransform } from './transform-preview';

// How a typed line becomes the arguments of a command. The pickers do it in two halves, so that a keystroke needs only the second.

/** What a picker has before anything is picked or typed. */
export const EMPTY_ARGS = {
  sort: { unit: 'auto' },
  transform: { steps: [], perStep: true },
} satisfies Record<PresetKind, Args>;

/** Each keystroke searches the text many times, so of a long document only this much. */
const TEXT_SEARCHED = 400_000;

export interface ArgsJob extends Input {
  args: Args;
  /** The first offset on screen. */
  visible?: number;
}

export interface Opened<Built extends Args = Args> {
  args: Built;
  preview: Preview;
  isFound?: boolean;
}

export function preview({ args, visible = 0, ...input }: ArgsJob): Preview {
  return isPipeline(args)
    ? previewTransform(withDefaultLocale({ ...input, visible, pipeline: args }))
    : previewSort(withDefaultLocale({ ...input, visible, spec: args }));
}

/** An order starts from the one that the list has, or from the cursor's column. */
export function open(job: ArgsJob): Opened {
  const isFound = !isPipeline(job.args);
  const args = isFound ? { ...job.args, ...startingOrder(job), ...job.args } : job.args;
  return { args, isFound, preview: preview({ ...job, args }) };
}

export function startOf<Built extends Args>(
  { args, isFound, preview: { columns, unit, names, detected } }: Opened<Built>,
  { source, selections }: Input,
): Start<Built> {
  const from = Math.max(0, (selections.at(0)?.start ?? 0) - TEXT_SEARCHED / 2);
  const text = source.text.slice(from, from + TEXT_SEARCHED);
  return {
    args,
    isFound,
    known: { columns, names, text, isTable: unit === 'row', type: detected.at(0)?.type },
  };
}

export interface Misread {
  args?: undefined;
  fault: string;
  /** The line was given as an order, and is steps. */
  isSteps: boolean;
  corrections: string[];
  /** Examples of similar steps or orders. */
  nearest: string[];
}

/** What a line means in a picker that has just opened. */
export function argsOfLine(job: ArgsJob & { line: string }): { args: Args } | Misread {
  const start = startOf(open(job), job);
  const read = readLine(job.line, start);
  try {
    return { args: argsAfter(read, start) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      fault: error.message,
      isSteps: read.subject === 'order' && !read.value && !!attempt('steps', job.line, start.known).value,
      corrections: correctionsOf(read).map(({ line }) => line),
      nearest: nearestTo(read).map(({ label }) => label),
    };
  }
}
