import { knownFrom, previewSort } from '../../src/engine/preview.ts';
import { previewTransform } from '../../src/engine/transform-preview.ts';
import { parseOrder, parseSteps } from '../../src/typed/read.ts';

const PICKERS = {
  typedSort: { command: 'sort', subject: 'order', parse: parseOrder, start: { unit: 'auto' } },
  typedTransform: {
    command: 'transform',
    subject: 'steps',
    parse: parseSteps,
    start: { steps: [], perStep: true },
  },
};

/** A picker that has just opened, and what a line typed into it may refer to. Without selections, all is selected. */
export function opened(name, source, selections = [{ start: 0, end: source.text.length }]) {
  const { start, ...picker } = PICKERS[name];
  const input = { source, selections, visible: 0 };
  const preview =
    name === 'typedSort'
      ? previewSort({ ...input, spec: start })
      : previewTransform({ ...input, pipeline: start });
  return { ...picker, start, known: knownFrom(preview, input) };
}

/** The command and arguments that a line typed into a picker stands for. */
export const TYPED = Object.fromEntries(
  Object.keys(PICKERS).map((name) => [
    name,
    (line, source, selections) => {
      const { command, parse, known, start } = opened(name, source, selections);
      return { command, args: parse(line, known, start) };
    },
  ]),
);
