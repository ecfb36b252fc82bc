import * as v from 'valibot';
import { field } from '../../order/spec';
import { countOf } from '../../read/items';
import { InputError } from '../../text/input-error';
import { countSchema, defineStep, keptItems, typedNumber } from '../step';

const startOf = ({ from, every, to }: { from?: number; every?: number; to?: number }): number | undefined =>
  from ?? every ?? (to && 1);

export const position = defineStep({
  does: 'Keeps items by their position. Blank lines count as lines.',
  fields: {
    first: field(countSchema, 'So many from the top.'),
    last: field(countSchema, 'So many from the bottom.'),
    every: field(countSchema, 'One in so many.'),
    from: field(countSchema, 'The first that is taken. With "every", the default is that number itself.'),
    to: field(countSchema, 'The last that is taken.'),
    delete: field(v.boolean(), 'Delete those items, and keep the others.'),
  },
  on: 'items',
  needsAll: true,
  takesBlankLines: true,
  describe(step) {
    const { first, last, every, to, delete: deletes } = step;
    const from = startOf(step);
    const parts = [
      first && `the first ${first}`,
      last && `the last ${last}`,
      from &&
        `${every ? `one in ${every} from ` : ''}number ${from}${to === from || (every && !to) ? '' : ` to ${to ?? 'the last'}`}`,
    ];
    return `${deletes ? 'delete' : 'keep'} ${parts.filter(Boolean).join(' and ')}`;
  },
  pick(step) {
    const { first = 0, last = 0, every = 1, to = Infinity, delete: deletes = false } = step;
    const from = startOf(step);
    if (!first && !last && !from)
      throw new InputError('No position is given. Set "first", "last", "from" or "every".');
    return (items) => {
      const count = countOf(items);
      const isTaken = (item: number): boolean =>
        item < first ||
        item >= count - last ||
        (!!from && item + 1 >= from && item < to && (item + 1 - from) % every === 0);
      return { order: keptItems(count, (item) => isTaken(item) !== deletes) };
    };
  },
  offers: [
    {
      id: 'keepFirst',
      label: 'Keep the first…',
      description: 'head',
      asks: [{ text: 'How many' }],
      fields: (count) => ({ first: typedNumber(count) }),
    },
    {
      id: 'keepLast',
      label: 'Keep the last…',
      description: 'tail',
      asks: [{ text: 'How many' }],
      fields: (count) => ({ last: typedNumber(count) }),
    },
    {
      id: 'keepEvery',
      label: 'Keep one in every…',
      asks: [{ text: 'One in how many' }],
      fields: (count) => ({ every: typedNumber(count) }),
    },
    {
      id: 'keepOdd',
      label: 'Keep the odd items',
      description: '1, 3, 5',
      fields: () => ({ every: 2, from: 1 }),
    },
    { id: 'keepEven', label: 'Keep the even items', description: '2, 4, 6', fields: () => ({ every: 2 }) },
  ],
});
