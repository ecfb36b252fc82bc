import * as v from 'valibot';
import { readKey } from '../../order/compile';
import { describeSpec } from '../../order/describe';
import { field, keysSchema, type Key } from '../../order/spec';
import { countOf, type Items } from '../../read/items';
import { keySourceOf } from '../../read/key-source';
import { decoratorsOf, contentBeyondKeys } from '../../sort/beyond-keys';
import { hasBlankLine } from '../../text/lines';
import { textAt } from '../../text/spans';
import type { Scope } from '../scope';
import { defineStep, keptItems } from '../step';

const by = field(
  keysSchema,
  'Items are duplicates if these keys are equal. By default, their text is compared, ignoring trailing white space.',
);

const adjacent = field(v.boolean(), 'Only adjacent items count as duplicates, as with uniq.');

interface Sameness {
  by?: Key[];
  adjacent?: boolean;
}

/** For the first item of each group of equals, or the last, how many the group has. 0 for the others. */
function groupSizes(
  items: Items,
  { by: keys, adjacent: isAdjacent }: Sameness,
  scope: Scope,
  fromEnd = false,
): Uint32Array {
  const identityOf = identities(items, keys, scope);
  const sizes = new Uint32Array(countOf(items));
  if (isAdjacent) return runSizes(items, identityOf, fromEnd);
  const leaders = new Map<string | number | undefined, number>();
  for (let seen = 0; seen < sizes.length; seen++) {
    const item = fromEnd ? sizes.length - 1 - seen : seen;
    const identity = identityOf(item);
    const leader = leaders.get(identity);
    if (leader === undefined) leaders.set(identity, item);
    sizes[leader ?? item]++;
  }
  return sizes;
}

/** A blank line between two lines parts them too. */
function runSizes(
  { slots, unit, gap }: Items,
  identityOf: (item: number) => unknown,
  fromEnd: boolean,
): Uint32Array {
  const { text, starts, ends } = slots;
  const sizes = new Uint32Array(starts.length);
  let previous = starts.length > 0 ? identityOf(0) : undefined;
  for (let first = 0, item = 1; item <= starts.length; item++) {
    const identity = item < starts.length ? identityOf(item) : undefined;
    if (
      item < starts.length &&
      identity === previous &&
      !(unit === 'line' && !gap && hasBlankLine(text, ends[item - 1], starts[item]))
    )
      continue;
    sizes[fromEnd ? item - 1 : first] = item - first;
    first = item;
    previous = identity;
  }
  return sizes;
}

function identities(
  items: Items,
  keys: Key[] | undefined,
  { draft, options }: Scope,
): (item: number) => string | number | undefined {
  const spans = items.bodies;
  if (!keys?.length) return (item) => decoratorsOf(items, item) + textAt(spans, item).trimEnd();
  const source = keySourceOf(items, draft.selections, options);
  const read = keys.map((key) => readKey(key, source, options.locale));
  const readers = read.map(
    ({ values }) =>
      (item: number) =>
        values.missing?.[item] ? undefined : values.identity(item),
  );
  const contentOf = contentBeyondKeys(items, read);
  if (contentOf) readers.push(contentOf);
  return readers.length === 1
    ? readers[0]
    : (item) => JSON.stringify(readers.map((identityOf) => identityOf(item)?.toString()));
}

function keepGroups(
  scope: Scope,
  sameness: Sameness,
  isKept: (size: number) => boolean,
  fromEnd = false,
): void {
  scope.rearrange(scope.items(), (items) => {
    const sizes = groupSizes(items, sameness, scope, fromEnd);
    return { order: keptItems(sizes.length, (item) => isKept(sizes[item])) };
  });
}

const common = { on: 'items', keys: (step: { by?: Key[] }) => step.by ?? [] } as const;

function withKeys(words: string, { by: keys, adjacent: isAdjacent }: Sameness): string {
  return (
    words +
    (isAdjacent ? ' among neighbours' : '') +
    (keys?.length ? ` by ${describeSpec({ by: keys })}` : '')
  );
}

export const unique = defineStep({
  ...common,
  does: 'Keeps one of each group of equal items.',
  fields: {
    by,
    adjacent,
    keep: field(v.picklist(['first', 'last']), 'Which copy to keep. The default is the first.'),
  },
  describe: (step) =>
    withKeys(step.keep === 'last' ? 'delete duplicates but the last' : 'delete duplicates', step),
  run: (step, scope) => keepGroups(scope, step, (size) => size > 0, step.keep === 'last'),
  offers: [
    { label: 'Delete duplicates', description: 'unique: keeps the first copy', fields: () => ({}) },
    { label: 'Delete duplicates, keep the last', fields: () => ({ keep: 'last' as const }) },
    { label: 'Delete adjacent duplicates', description: 'as uniq does', fields: () => ({ adjacent: true }) },
  ],
});

export const duplicates = defineStep({
  ...common,
  does: 'Keeps one copy of each item that occurs more than once, and nothing else.',
  fields: { by, adjacent },
  describe: (step) => withKeys('keep only duplicated', step),
  run: (step, scope) => keepGroups(scope, step, (size) => size > 1),
  offers: [
    { label: 'Keep only duplicated items', description: 'one copy of each', fields: () => ({}) },
    {
      label: 'Keep only adjacent duplicates',
      description: 'as uniq -d does',
      fields: () => ({ adjacent: true }),
    },
  ],
});

export const singles = defineStep({
  ...common,
  does: 'Keeps only the items that occur once.',
  fields: { by },
  describe: (step) => withKeys('keep only singles', step),
  run: (step, scope) => keepGroups(scope, step, (size) => size === 1),
  offers: [{ label: 'Keep only singles', description: 'items that occur once', fields: () => ({}) }],
});

export const count = defineStep({
  ...common,
  does: 'Writes each distinct item once, after its count and a tab, in order of first occurrence.',
  fields: { by, adjacent },
  reshapes: true,
  prefersLines: () => true,
  describe: (step) => withKeys('count', step),
  run(step, scope) {
    const growth = scope.growth();
    scope.rearrange(scope.items(), (items) => {
      const sizes = groupSizes(items, step, scope);
      const order = keptItems(sizes.length, (item) => sizes[item]);
      const spans = items.bodies;
      growth.add(
        sizes.reduce((sum, size, item) => sum + (size ? 2 : spans.starts[item] - spans.ends[item]), 0),
      );
      return { order, texts: Array.from(order, (item) => `${sizes[item]}\t${textAt(spans, item)}`) };
    });
  },
  offers: [
    { label: 'Count', description: 'how often each item occurs', fields: () => ({}) },
    {
      label: 'Count runs',
      description: 'of equal adjacent items, as uniq -c does',
      fields: () => ({ adjacent: true }),
    },
  ],
});
