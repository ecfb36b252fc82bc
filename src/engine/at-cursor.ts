import { cut } from '../choose/choose';
import { countOf } from '../read/items';
import { describeItems } from '../sort/describe';
import { unlessRefused } from '../text/input-error';
import { cellAt } from './columns';
import { inDocumentOrder, type Input } from './job';
import { chooseRemembering } from './preview';

// What Smart Sort would make of the place where the user is, without sorting.

/** Such as "12 members". Nothing, if Smart Sort would refuse. */
export function listAt({ source, selections }: Input): string | undefined {
  const regions = unlessRefused(() => cut(source, inDocumentOrder(selections), { unit: 'auto' })) ?? [];
  return regions.some((items) => countOf(items) > 1)
    ? describeItems(regions).replace(/ [A-Z]{3,4} /, ' ')
    : undefined;
}

/** The column that a bare cursor is in, if it is in a table. */
export function startingColumn(input: Input): number | undefined {
  const [{ start: cursor }] = input.selections;
  // Outside a table, the picker's first preview needs this very cut.
  const { items, warning } = unlessRefused(() => chooseRemembering(input, { unit: 'auto' }))?.at(0) ?? {};
  return items?.kind === 'rows' && !warning ? cellAt(items, cursor) : undefined;
}
