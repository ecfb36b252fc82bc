import type { Key } from '../../order/spec';
import { countOf } from '../../read/items';
import { keySourceOf } from '../../read/key-source';
import { InputError } from '../../text/input-error';
import { spansOf } from '../../text/spans';
import { describePredicate, evaluate, leavesOf, predicateSchema, type Predicate } from '../predicate';
import { defineStep, keptItems, required, typedNumber, typedText, type Offer } from '../step';
import type { Words } from '../typed/words';

/** Deleting what matches is keeping what does not. */
function bothWays(
  what: string,
  question: string,
  where: (answer: string) => Predicate,
): Offer<{ where: Predicate }>[] {
  return [
    {
      label: `Keep only items ${what}…`,
      description: 'filter',
      asks: [question],
      fields: (answer) => ({ where: where(answer) }),
    },
    {
      label: `Delete items ${what}…`,
      asks: [question],
      fields: (answer) => ({ where: { not: where(answer) } }),
    },
  ];
}

const RANGE_QUESTION = 'A range such as 1..10, 5.. or ..0.5, with both ends included';

function typedRange(answer: string, of?: Key): Predicate {
  const ends = answer.split('..');
  if (ends.length > 2) throw new InputError(`${RANGE_QUESTION}.`);
  const [min, max] = [ends[0], ends.at(-1)!].map((end) => (end.trim() === '' ? undefined : typedNumber(end)));
  return { min, max, of };
}

/** A pattern, "blank", a range such as 1..10 or "length ..80", or else text to look for. */
function typedCondition(line: Words): Predicate {
  while (line.peek(1) && line.takes('only', 'lines', 'rows', 'items', 'containing', 'matching'));
  if (!line.peek(1) && line.takes('blank', 'empty')) return { blank: true };
  const of =
    line.peek(1)?.text.includes('..') && line.takes('length') ? ({ as: 'length' } as const) : undefined;
  const next = line.peek();
  if (next?.kind === 'pattern')
    return { matches: line.next('a pattern').text, ...(next.flags.includes('i') && { ignoreCase: true }) };
  if (next?.kind === 'word' && /^(?=.*\d)[-\d.e]*\.\.[-\d.e]*$/.test(next.text))
    return typedRange(line.text('a range'), of);
  return { contains: line.phrase('the text, a /pattern/ or a range such as 1..10') };
}

export const filter = defineStep({
  does: 'Keeps the items that meet a condition.',
  fields: { where: required(predicateSchema, 'The condition.') },
  on: 'items',
  keys: ({ where }) => leavesOf(where).flatMap((leaf) => ('of' in leaf && leaf.of ? [leaf.of] : [])),
  describe: ({ where }) =>
    'not' in where ? `delete what ${describePredicate(where.not)}` : `keep what ${describePredicate(where)}`,
  run({ where }, scope) {
    const { draft, options } = scope;
    // Between rows and blocks, blank lines are no items. They go only if the condition is about them.
    const dropBlankLines = leavesOf(where).some((leaf) => 'blank' in leaf) && !holdsForBlank(where);
    scope.rearrange(scope.items(true), (items) => {
      const holds = evaluate(where, keySourceOf(items, draft.selections, options), options.locale);
      return {
        order: keptItems(countOf(items), (item) => holds[item]),
        dropBlankLines: dropBlankLines && items.unit !== 'line',
      };
    });
  },
  inColumn({ where }, column) {
    const range = 'not' in where ? where.not : where;
    if (!('min' in range)) return undefined;
    const narrowed = { ...range, of: { ...range.of, column } };
    return { where: 'not' in where ? { not: narrowed } : narrowed };
  },
  words: {
    keep: (line) => ({ where: typedCondition(line) }),
    filter: (line) => ({ where: typedCondition(line) }),
    delete: (line) => ({ where: { not: typedCondition(line) } }),
  },
  offers: [
    ...bothWays('containing', 'The text to look for', (answer) => ({ contains: typedText(answer) })),
    ...bothWays('matching a pattern', 'A regular expression', (matches) => ({ matches })),
    ...bothWays('with a number in a range', RANGE_QUESTION, (answer) => typedRange(answer)),
    ...bothWays('with a length in a range', RANGE_QUESTION, (answer) => typedRange(answer, { as: 'length' })),
    { label: 'Delete blank lines', fields: () => ({ where: { not: { blank: true as const } } }) },
  ],
});

function holdsForBlank(where: Predicate): boolean {
  const blank = spansOf(['']);
  return (
    evaluate(
      where,
      { heads: blank, bodies: blank, column: () => blank, selected: () => blank },
      undefined,
    )[0] === 1
  );
}
