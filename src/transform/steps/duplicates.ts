import * as v from 'valibot';
import { readKey } from '../../order/compile';
import { describeSpec } from '../../order/describe';
import { field, keysSchema, type Key } from '../../order/spec';
import { countOf, type Items } from '../../read/items';
import { keySourceOf } from '../../read/key-source';
import { decoratorsOf, remaindersOf } from '../../sort/remainders';
import { textAt } from '../../text/spans';
import type { Scope } from '../scope';
import { defineStep, keptItems } from '../step';

const by = field(
  keysSchema,
  'Items are the same if these keys tie. The default is equal text, trailing space aside.',
);

/** For the first item of each group of equals, or the last, how many the group has. 0 for the others. */
function groupSizes(items: Items, keys: Key[] | undefined, scope: Scope, fromEnd = false): Uint32Array {
  const identityOf = identities(items, keys, scope);
  const sizes = new Uint32Array(countOf(items));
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

function identities(
  items: Items,
  keys: Key[] | undefined,
  { draft, options }: Scope,
): (item: number) => string | number | undefined {
  const spans = items.bodies ?? items.slots;
  if (!keys?.length) return (item) => decoratorsOf(items, item) + textAt(spans, item).trimEnd();
  const source = keySourceOf(items, draft.selections, options);
  const read = keys.map((key) => readKey(key, source, options.locale));
  const readers = read.map(
    ({ values }) =>
      (item: number) =>
        values.missing?.[item] ? undefined : values.identity(item),
  );
  const remainderOf = remaindersOf(items, read);
  if (remainderOf) readers.push(remainderOf);
  return readers.length === 1
    ? readers[0]
    : (item) => JSON.stringify(readers.map((identityOf) => identityOf(item)?.toString()));
}

function keepGroups(
  scope: Scope,
  keys: Key[] | undefined,
  isKept: (size: number) => boolean,
  fromEnd = false,
): void {
  scope.rearrange(scope.items(), (items) => {
    const sizes = groupSizes(items, keys, scope, fromEnd);
    return { order: keptItems(sizes.length, (item) => isKept(sizes[item])) };
  });
}

const common = { on: 'items', keys: (step: { by?: Key[] }) => step.by ?? [] } as const;

function withKeys(words: string, keys: Key[] | undefined): string {
  return keys?.length ? `${words} by ${describeSpec({ by: keys })}` : words;
}

export const unique = defineStep({
  ...common,
  does: 'Keeps one of each group of equal items.',
  fields: {
    by,
    keep: field(v.picklist(['first', 'last']), 'Which of them stays. The default is the first.'),
  },
  describe: (step) =>
    withKeys(step.keep === 'last' ? 'delete duplicates but the last' : 'delete duplicates', step.by),
  run: (step, scope) => keepGroups(scope, step.by, (size) => size > 0, step.keep === 'last'),
  offers: [
    { label: 'Delete duplicates', description: 'unique: the first stays', fields: () => ({}) },
    { label: 'Delete duplicates, keep the last', fields: () => ({ keep: 'last' as const }) },
  ],
});

export const duplicates = defineStep({
  ...common,
  does: 'Keeps one copy of each item that occurs more than once, and nothing else.',
  fields: { by },
  describe: (step) => withKeys('keep only duplicated', step.by),
  run: (step, scope) => keepGroups(scope, step.by, (size) => size > 1),
  offers: [{ label: 'Keep only duplicated items', description: 'one copy of each', fields: () => ({}) }],
});

export const singles = defineStep({
  ...common,
  does: 'Keeps only the items that occur once.',
  fields: { by },
  describe: (step) => withKeys('keep only singles', step.by),
  run: (step, scope) => keepGroups(scope, step.by, (size) => size === 1),
  offers: [{ label: 'Keep only singles', description: 'items that occur once', fields: () => ({}) }],
});

export const count = defineStep({
  ...common,
  does: 'Writes each distinct item once, after its count and a tab, in first-seen order.',
  fields: { by },
  on: 'reshapedItems',
  describe: (step) => withKeys('count', step.by),
  run(step, scope) {
    const growth = scope.growth();
    scope.rearrange(scope.items(), (items) => {
      const sizes = groupSizes(items, step.by, scope);
      const order = keptItems(sizes.length, (item) => sizes[item]);
      const spans = items.bodies ?? items.slots;
      growth.add(
        sizes.reduce((sum, size, item) => sum + (size ? 2 : spans.starts[item] - spans.ends[item]), 0),
      );
      return { order, texts: Array.from(order, (item) => `${sizes[item]}\t${textAt(spans, item)}`) };
    });
  },
  offers: [{ label: 'Count', description: 'how often each item occurs', fields: () => ({}) }],
});
