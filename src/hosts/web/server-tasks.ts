import type { Tasks } from '../../engine/pool';
import type { Settings } from '../../engine/review/settings';
import { perform } from '../../engine/tasks';
import { hasPattern } from '../../order/validate';
import { parseWithLezer } from '../../syntax/lezer';
import { LOADERS } from '../../syntax/loaders';
import { provideParsers } from '../../syntax/parsing';

// In a browser the server is a worker, and VS Code lets it start no other. So it runs the engine itself.

provideParsers({ parse: parseWithLezer, ...LOADERS });

/** Nothing could stop a pattern that never ends, so a rule with one is left to saving. */
export const run: Tasks['run'] = (name, input) => {
  const rules = (input as Partial<Settings>).rules?.filter((rule) => !hasPattern(rule));
  return Promise.resolve(perform({ name, input: Object.assign({}, input, { rules }) }));
};
