import type { CutOptions } from '../read/items';
import type { Draft } from '../write/draft';
import { keysOfCell, STEP_TYPES, worksOnItems, type Pipeline, type Step } from './pipeline';
import { Scope } from './scope';

/** Runs the steps on a draft. With `doomed`, collects there the items that the first removal takes. */
export function runPipeline(draft: Draft, pipeline: Pipeline, doomed?: Scope['doomed']): Scope {
  const scope = new Scope(draft, worksOnItems(pipeline));
  scope.doomed = doomed;
  pipeline.steps.forEach((step, index) => {
    const type = STEP_TYPES[step.op];
    scope.options = cutOptionsAt(pipeline, index);
    scope.reshapes = type.on === 'reshapedItems';
    type.run(step, scope);
    if (scope.reshapes) scope.markReshaped();
  });
  return scope;
}

/** Steps work on the same items until one reshapes them, so a filter keeps the header that a later sort needs. */
export function cutOptionsAt({ steps, ...fields }: Pipeline, index: number): CutOptions {
  const reshapes = (step: Step): boolean => STEP_TYPES[step.op].on === 'reshapedItems';
  const first = steps.slice(0, index).findLastIndex(reshapes) + 1;
  const last = steps.findIndex((step, at) => at >= index && reshapes(step));
  const by = steps
    .slice(first, last < 0 ? undefined : last + 1)
    .flatMap((step) => STEP_TYPES[step.op].keys?.(step) ?? keysOfCell(step));
  const step: Step | undefined = steps[index];
  const own = step?.op === 'sort' ? step : { deep: undefined, infer: undefined };
  const options = { ...fields, ...own, by };
  return {
    unit: options.unit,
    delimiter: options.delimiter,
    header: options.header,
    everyRow: options.everyRow,
    locale: options.locale,
    deep: options.deep,
    infer: options.infer,
    by,
  };
}
