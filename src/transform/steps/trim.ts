import { inputOrder } from '../../core/quicksort';
import { countOf } from '../../items/items';
import { defineStep, textsOf } from '../step';

export const trim = defineStep({
  does: 'Removes white space from both ends of each item.',
  fields: {},
  on: 'items',
  describe: () => 'trim',
  run: (_step, scope) =>
    scope.rearrange(scope.items(true), (items) => ({
      order: inputOrder(countOf(items)),
      texts: textsOf(items).map((text) => text.trim()),
    })),
  offers: [{ label: 'Trim', description: 'white space at both ends', fields: () => ({}) }],
});
