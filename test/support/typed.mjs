import { previewSort } from '../../src/engine/preview.ts';
import { previewTransform } from '../../src/engine/transform-task.ts';
import { usualDelimiter } from '../../src/languages/index.ts';
import { parseChain } from '../../src/order/typed-chain.ts';
import { parseSteps } from '../../src/transform/typed/parse-steps.ts';

/** The command and arguments that a line typed into a picker stands for, with all of the text selected. */
export const TYPED = {
  typedSort(line, source) {
    const spec = { unit: 'auto' };
    const preview = previewSort({ ...allOf(source), spec });
    return { command: 'sort', args: { ...spec, ...parseChain(line, preview) } };
  },
  typedTransform(line, source) {
    const pipeline = { steps: [], unit: usualDelimiter(source) && 'row' };
    const preview = previewTransform({ ...allOf(source), pipeline });
    return { command: 'transform', args: { ...pipeline, steps: parseSteps(line, preview) } };
  },
};

const allOf = (source) => ({ source, selections: [{ start: 0, end: source.text.length }], visible: 0 });
