import { field, separatorSchema } from '../../order/spec';
import { graphemes } from '../../text/graphemes';
import { counted, InputError, quote } from '../../text/input-error';
import { isAscii } from '../../text/spans';
import { cellFields } from '../cells';
import { eachText } from '../cell-change';
import { countSchema, defineStep, typedNumber, typedText } from '../step';

function withoutEnds(text: string, first: number, last: number): string {
  if (isAscii(text)) return text.slice(first, Math.max(0, text.length - last));
  return [...graphemes(text)].slice(first, last > 0 ? -last : undefined).join('');
}

export const cut = defineStep({
  does: 'Removes a part of each item. An item without the given text stays as it is.',
  fields: {
    before: field(separatorSchema, 'Remove all up to and with the first occurrence of this text.'),
    after: field(separatorSchema, 'Remove the first occurrence of this text, and all that follows.'),
    first: field(countSchema, 'Remove so many characters from the start.'),
    last: field(countSchema, 'Remove so many characters from the end.'),
    ...cellFields,
  },
  on: 'text',
  describe: ({ before, after, first, last }) =>
    `cut off ${[
      before && `all up to ${quote(before)}`,
      after && `all from ${quote(after)}`,
      first && `the first ${counted(first, 'character')}`,
      last && `the last ${counted(last, 'character')}`,
    ]
      .filter(Boolean)
      .join(' and ')}`,
  each({ before, after, first = 0, last = 0 }) {
    if (!before && !after && !first && !last)
      throw new InputError('Nothing is given to cut off. Set "before", "after", "first" or "last".');
    return eachText((text) => {
      const start = before && text.includes(before) ? text.indexOf(before) + before.length : 0;
      const end = after ? text.indexOf(after, start) : -1;
      const rest = text.slice(start, end < 0 ? undefined : end);
      return first + last > 0 ? withoutEnds(rest, first, last) : rest;
    });
  },
  offers: [
    {
      id: 'cutBefore',
      label: 'Cut off all before…',
      description: 'and that text',
      asks: [{ text: 'The text' }],
      fields: (text) => ({ before: typedText(text) }),
    },
    {
      id: 'cutAfter',
      label: 'Cut off all after…',
      description: 'and that text',
      asks: [{ text: 'The text' }],
      fields: (text) => ({ after: typedText(text) }),
    },
    {
      id: 'cutFirst',
      label: 'Cut off the first characters…',
      asks: [{ text: 'How many' }],
      fields: (count) => ({ first: typedNumber(count) }),
    },
    {
      id: 'cutLast',
      label: 'Cut off the last characters…',
      asks: [{ text: 'How many' }],
      fields: (count) => ({ last: typedNumber(count) }),
    },
  ],
});
