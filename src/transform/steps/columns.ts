import * as v from 'valibot';
import { keySchema } from '../../order/spec';
import { InputError, quote } from '../../text/input-error';
import { defineStep, required, type Offer } from '../step';
import { editsOfTable, rearrangeRecords, type Plan, type Reference } from '../tables/columns';
import { OF_A_TABLE } from '../tables/replace';

const range = (count: number): number[] => Array.from({ length: count }, (_, column) => column);
const others = (count: number, named: number[]): number[] =>
  range(count).filter((column) => !named.includes(column));

/** The new order, given the columns that are named. */
const ACTIONS = {
  keep: (_count, named) => named,
  drop: others,
  first: (count, named) => [...named, ...others(count, named)],
  swap: (count, [a, b = a]) => range(count).map((column) => (column === a ? b : column === b ? a : column)),
} satisfies Record<string, (count: number, named: number[]) => number[]>;

type Action = keyof typeof ACTIONS;
type Fields = { action: Action; columns: Reference[] };

const VERBS: Record<Action, string> = { keep: 'keep', drop: 'delete', first: 'reorder', swap: 'swap' };
const ACTION_NAMES = Object.keys(ACTIONS) as Action[];

function offer(action: Action, label: string, description: string): Offer<Fields> {
  const referenceOf = (typed: string): Reference => (/^-?\d+$/.test(typed) ? Number(typed) : typed);
  return {
    label,
    description,
    asks: ['Their names or numbers, with commas between them'],
    fields: (answer) => ({ action, columns: answer.split(',').map((typed) => referenceOf(typed.trim())) }),
  };
}

export const columns = defineStep({
  ...OF_A_TABLE,
  does: 'Keeps, deletes or moves the columns of a table, header and totals included, or the properties of records.',
  fields: {
    action: required(
      v.picklist(ACTION_NAMES),
      'Keep only these columns in this order, drop them, put them first, or swap two.',
    ),
    columns: required(
      v.pipe(v.array(keySchema.entries.column.wrapped), v.minLength(1, 'must name a column')),
      'Their numbers or names.',
    ),
  },
  describe: ({ action, columns: named }) =>
    `${VERBS[action]} ${named.length > 1 ? 'columns' : 'column'} ${named.map((each) => (typeof each === 'string' ? quote(each) : each)).join(', ')}`,
  run({ action, columns: named }, scope) {
    if (action === 'swap' && named.length !== 2)
      throw new InputError('A swap needs two columns. Name exactly two.');
    const plan: Plan = (count, find) =>
      ACTIONS[action](
        count,
        [...new Set(named.map(find))].filter((column) => column >= 0),
      );
    const regions = scope.items();
    const growth = scope.growth();
    const lists = regions.filter((items) => items.kind === 'list');
    const tables = regions.filter((items) => items.kind === 'rows');
    if (lists.length > 0) return rearrangeRecords(scope, lists, plan);
    if (tables.length < regions.length)
      throw new InputError('These items have no columns. This step needs a table or a list of records.');
    scope.apply(
      tables.flatMap((items) =>
        editsOfTable(items, plan, (length) => growth.check(length - (items.region.end - items.region.start))),
      ),
    );
  },
  offers: [
    offer('keep', 'Keep columns…', 'in the order given'),
    offer('drop', 'Delete columns…', 'or properties'),
    offer('first', 'Reorder columns…', 'these go first'),
    offer('swap', 'Swap columns…', 'two change places'),
  ],
});
