import * as v from 'valibot';
import { inputOrder } from '../../core/quicksort';
import { field } from '../../order/spec';
import { countOf } from '../../read/items';
import { quote } from '../../text/input-error';
import { columnField, rewriteCells } from '../cells';
import { defineStep, textsOf, typedText } from '../step';

export const affix = defineStep({
  does: 'Writes text before and after each item. Blank lines stay blank.',
  fields: {
    prefix: field(v.string(), 'The text to add before each item.'),
    suffix: field(v.string(), 'The text to add after each item.'),
    column: columnField,
  },
  on: 'items',
  describe: ({ prefix = '', suffix = '' }) => `make each ${quote(`${prefix}…${suffix}`)}`,
  run({ prefix = '', suffix = '', column }, scope) {
    const growth = scope.growth();
    const [before, after] = [prefix, suffix].map((text) => scope.withLineBreaks(text));
    if (column !== undefined)
      return rewriteCells(scope, column, (texts) => texts.map((text) => text && before + text + after));
    scope.rearrange(scope.items(), (items) => {
      growth.add(countOf(items) * (before.length + after.length));
      return {
        order: inputOrder(countOf(items)),
        texts: textsOf(items).map((text) => before + text + after),
      };
    });
  },
  words: {
    prefix: (line) => ({ prefix: line.literal('the text to add') }),
    suffix: (line) => ({ suffix: line.literal('the text to add') }),
  },
  offers: [
    {
      label: 'Add a prefix and a suffix…',
      asks: ['The prefix, or leave empty', 'The suffix, or leave empty'],
      fields: (prefix, suffix) => ({ prefix: typedText(prefix), suffix: typedText(suffix) }),
    },
  ],
});
