import * as v from 'valibot';
import { field } from '../../order/spec';
import { quote } from '../../text/input-error';
import { cellFields } from '../cells';
import { eachText } from '../cell-change';
import { defineStep, typedText } from '../step';

export const affix = defineStep({
  does: 'Writes text before and after each item. Blank lines stay blank.',
  fields: {
    prefix: field(v.string(), 'The text to add before each item.'),
    suffix: field(v.string(), 'The text to add after each item.'),
    ...cellFields,
  },
  on: 'text',
  describe: ({ prefix = '', suffix = '' }) => `make each ${quote(`${prefix}…${suffix}`)}`,
  each({ prefix = '', suffix = '' }, scope) {
    const [before, after] = [prefix, suffix].map((text) => scope.withLineBreaks(text));
    return eachText((text) => text && before + text + after);
  },
  offers: [
    {
      label: 'Add a prefix and a suffix…',
      asks: ['The prefix, or leave empty', 'The suffix, or leave empty'],
      fields: (prefix, suffix) => ({ prefix: typedText(prefix), suffix: typedText(suffix) }),
    },
  ],
});
