import * as v from 'valibot';
import { inputOrder } from '../../core/quicksort';
import { field } from '../../order/spec';
import { countOf } from '../../read/items';
import { skipSpace } from '../../text/spans';
import { counter, countingFields } from '../counting';
import { defineStep, textsOf, typedNumber, typedText, typedWidth } from '../step';

export const numberLines = defineStep({
  does: 'Numbers the items, after their indentation. Blank lines stay blank.',
  fields: {
    ...countingFields,
    after: field(v.string(), 'What follows the number. The default is ". ".'),
    before: field(v.string(), 'What comes before the number.'),
  },
  on: 'text',
  describe: ({ start = 1, format }) => `number each from ${start}${format ? ` in ${format}` : ''}`,
  run({ before = '', after = '. ', ...counting }, scope) {
    const numberAt = counter(counting);
    const growth = scope.growth();
    const [opening, ending] = [before, after].map((text) => scope.withLineBreaks(text));
    let index = 0;
    scope.rearrange(scope.items(), (items) => ({
      order: inputOrder(countOf(items)),
      texts: textsOf(items).map((text) => {
        const label = opening + numberAt(index++) + ending;
        const indent = skipSpace(text, 0, text.length);
        growth.add(label.length);
        return indent === 0 ? label + text : text.slice(0, indent) + label + text.slice(indent);
      }),
    }));
  },
  offers: [
    { id: 'number', label: 'Number the lines', description: '1. 2. 3.', fields: () => ({}) },
    {
      id: 'numberFrom',
      label: 'Number the lines from…',
      asks: [
        { text: 'The first number, with any leading zeros, such as 001' },
        { text: 'The text after the number', ifEmpty: 'a period and a space' },
      ],
      fields: (start, after) => ({
        start: typedNumber(start),
        width: typedWidth(start),
        after: typedText(after) || undefined,
      }),
    },
  ],
});
