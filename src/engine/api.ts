import type { SortSpec } from '../order/spec';
import { validateSortSpec } from '../order/validate';
import type { Stats } from '../sort/sort-draft';
import { applyEdits } from '../text/edits';
import { InputError } from '../text/input-error';
import { validatePipeline, type Pipeline, type Step } from '../transform/pipeline';
import type { Input } from './job';
import type { Runner } from './runner';

export interface TextContext {
  languageId?: string;
  fileName?: string;
}

/** What `activate` returns to other extensions. */
export interface Api {
  sortText(
    text: string,
    spec?: SortSpec,
    context?: TextContext,
  ): Promise<{ text: string; stats: Stats; warning?: string }>;
  /** To give `unit`, `delimiter`, `header` or `locale`, pass them beside `steps` in one object. */
  transformText(
    text: string,
    steps: Step[] | Pipeline,
    context?: TextContext,
  ): Promise<{ text: string; warning?: string }>;
}

export function createApi(runner: Runner): Api {
  return {
    async transformText(text, steps, context) {
      const pipeline = validatePipeline(Array.isArray(steps) ? { steps } : steps);
      return runner.run('transformText', { ...inputOf(text, context), pipeline });
    },
    async sortText(text, spec, context) {
      const result = await runner.run('sortText', {
        ...inputOf(text, context),
        spec: validateSortSpec(spec),
      });
      const { stats, warning } = result;
      return { text: applyEdits(text, result.edits), stats, ...(warning && { warning }) };
    },
  };
}

function inputOf(text: unknown, context: TextContext | undefined): Input {
  if (typeof text !== 'string') throw new InputError(`The text must be a string, not ${typeof text}.`);
  return { source: { text, languageId: context?.languageId, fileName: context?.fileName }, selections: [] };
}
