import { cut } from '../read/cut';
import { countOf, type Items } from '../read/items';
import { describeItems } from '../sort/describe';
import { InputError } from '../text/input-error';
import { cellAt } from './columns';
import { inDocumentOrder, type Input } from './job';

// What Smart Sort would make of the place where the user is, without sorting.

function cutIfAny({ source, selections }: Input): Items[] {
  try {
    return cut(source, inDocumentOrder(selections), { unit: 'auto' });
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** Such as "12 members". Nothing, if Smart Sort would refuse. */
export function listAt(input: Input): string | undefined {
  const regions = cutIfAny(input);
  return regions.some((items) => countOf(items) > 1)
    ? describeItems(regions).replace(/ [A-Z]{3,4} /, ' ')
    : undefined;
}

/** The column that a bare cursor is in, if it is in a table. */
export function startingColumn(input: Input): number | undefined {
  const [{ start: cursor }] = input.selections;
  const items = cutIfAny(input).at(0);
  return items?.table ? cellAt(items, cursor) : undefined;
}
