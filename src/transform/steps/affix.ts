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
      id: 'affix',
      label: 'Add a prefix and a suffix…',
      asks: [
        { text: 'The prefix', ifEmpty: 'nothing' },
        { text: 'The suffix', ifEmpty: 'nothing' },
      ],
      fields: (prefix, suffix) => ({ prefix: typedText(prefix), suffix: typedText(suffix) }),
    },
  ],
});
