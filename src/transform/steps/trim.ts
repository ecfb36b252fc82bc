import * as v from 'valibot';
import { inputOrder } from '../../core/quicksort';
import { usualDelimiter } from '../../languages';
import { field } from '../../order/spec';
import { countOf, tableOf } from '../../read/items';
import { cellFields } from '../cells';
import { eachText } from '../cell-change';
import { defineStep, textsOf } from '../step';

type Side = 'start' | 'end';

const BUT_TABS = { start: /^[^\S\t]+/, end: /(?<![^\S\t])[^\S\t]+$/ };

function trimmedAt(text: string, side: Side | undefined, keepsTabs = false): string {
  if (!side) return keepsTabs ? text.replace(BUT_TABS.start, '').replace(BUT_TABS.end, '') : text.trim();
  return keepsTabs ? text.replace(BUT_TABS[side], '') : side === 'start' ? text.trimStart() : text.trimEnd();
}

export const trim = defineStep({
  does: 'Removes white space from the ends of each item, except tabs that separate cells.',
  fields: { side: field(v.picklist(['start', 'end']), 'Trim only this end.'), ...cellFields },
  on: 'text',
  describe: ({ side }) => (side ? `trim the ${side}` : 'trim'),
  each: ({ side }) => eachText((text) => trimmedAt(text, side)),
  trims: ({ side }) => (side ? [side] : ['start', 'end']),
  run({ side }, scope) {
    const own = side ?? (scope.isInList() ? 'end' : undefined);
    scope.rearrange(scope.items(true), (items) => {
      const tabsPartCells =
        (tableOf(items)?.dialect.delimiter ?? usualDelimiter(scope.draft.source)) === '\t';
      return {
        order: inputOrder(countOf(items)),
        texts: textsOf(items).map((text) => trimmedAt(text, own, tabsPartCells)),
      };
    });
  },
  offers: [
    { id: 'trim', label: 'Trim', description: 'white space at both ends', fields: () => ({}) },
    {
      id: 'trimStart',
      label: 'Trim the start',
      description: 'removes indentation',
      fields: () => ({ side: 'start' as const }),
    },
    { id: 'trimEnd', label: 'Trim the end', fields: () => ({ side: 'end' as const }) },
  ],
});
