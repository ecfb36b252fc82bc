import { inputOrder } from '../../core/quicksort';
import { countOf } from '../../read/items';
import { usualDelimiter } from '../../read/tables/detect-dialect';
import { defineStep, textsOf } from '../step';

const SPACE_BUT_TABS = /^[^\S\t]+|(?<![^\S\t])[^\S\t]+$/g;

export const trim = defineStep({
  does: 'Removes white space from both ends of each item, but no tab that parts cells.',
  fields: {},
  on: 'items',
  describe: () => 'trim',
  run: (_step, scope) =>
    scope.rearrange(scope.items(true), (items) => {
      const tabsPartCells = (items.table?.dialect.delimiter ?? usualDelimiter(scope.draft.source)) === '\t';
      return {
        order: inputOrder(countOf(items)),
        texts: textsOf(items).map((text) => (tabsPartCells ? text.replace(SPACE_BUT_TABS, '') : text.trim())),
      };
    }),
  offers: [{ label: 'Trim', description: 'white space at both ends', fields: () => ({}) }],
});
