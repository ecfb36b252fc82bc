import * as v from 'valibot';
import { inputOrder } from '../../core/quicksort';
import { field } from '../../order/spec';
import { countOf, listOf, type Items } from '../../read/items';
import type { Edit } from '../../text/edits';
import { InputError, quote } from '../../text/input-error';
import { lineNumber } from '../../text/lines';
import { slice } from '../../text/ranges';
import { checkChanges } from '../../write/check';
import { countSchema, defineStep, required, textsOf, typedNumber, typedText } from '../step';

export const join = defineStep({
  does: 'Joins the items into one.',
  fields: {
    with: required(v.string(), 'What goes between them.'),
    every: field(countSchema, 'Join this many items at a time. The default is all.'),
  },
  on: 'text',
  reshapes: true,
  describe: (step) => `join ${step.every ? `every ${step.every} ` : ''}with ${quote(step.with)}`,
  run(step, scope) {
    const between = scope.withLineBreaks(step.with);
    const growth = scope.growth();
    const regions = scope.items().filter((items) => countOf(items) > 0);
    const { every } = step;
    if (regions[0]?.unit === 'selection') {
      // The text between selections is not ours to remove, so the first takes in the others.
      growth.add(countOf(regions[0]) * between.length);
      return scope.rearrange(regions, (items) => {
        const texts = joined(textsOf(items), between, every);
        return { order: inputOrder(texts.length).map((group) => group * (every ?? 0)), texts };
      });
    }
    const edits = regions.map((items): Edit => {
      growth.add((countOf(items) - 1) * (between.length - 1));
      if (!items.gap) checkNothingBetween(items);
      const range = { start: items.slots.starts[0], end: items.slots.ends.at(-1)! };
      // Where only line breaks part the items, replacing those spares making a string of each.
      if (every) return { ...range, text: withGaps(joined(textsOf(items), between, every), items, every) };
      const text = items.gap
        ? slice(items.slots.text, range).replaceAll(items.gap, between.replaceAll('$', '$$$$'))
        : textsOf(items).join(between);
      return { ...range, text };
    });
    scope.apply(edits);
    checkChanges(
      edits.map((edit, index) => ({ items: regions[index], edit })),
      scope.draft.source,
    );
  },
  offers: [
    {
      id: 'join',
      label: 'Join…',
      description: 'into one line',
      asks: [{ text: 'What goes between the items', ifEmpty: 'nothing' }],
      fields: (between) => ({ with: typedText(between) }),
    },
    {
      id: 'joinGroups',
      label: 'Join in groups…',
      description: 'pairs, triples',
      asks: [
        { text: 'How many items to join at a time' },
        { text: 'What goes between them', ifEmpty: 'nothing' },
      ],
      fields: (every, between) => ({ every: typedNumber(every), with: typedText(between) }),
    },
  ],
});

function joined(texts: string[], between: string, every = texts.length): string[] {
  const groups: string[] = [];
  for (let first = 0; first < texts.length; first += every)
    groups.push(texts.slice(first, first + every).join(between));
  return groups;
}

/** What stood between the last item of a group and the first of the next stays. */
function withGaps(groups: string[], { gap, slots, bodies }: Items, every: number): string {
  if (gap) return groups.join(gap);
  return groups
    .map(
      (group, index) =>
        slots.text.slice(bodies.ends[index * every - 1] ?? slots.starts[0], bodies.starts[index * every]) +
        group,
    )
    .join('');
}

/** Joining keeps only the items' own text, so it must not take comments or what is fixed along with the separators. */
function checkNothingBetween(items: Items): void {
  const { slots, bodies } = items;
  const delimiter = listOf(items)?.delimiter ?? ' ';
  const { text, starts, ends } = bodies;
  for (let item = 0; item <= starts.length; item++) {
    const start = ends[item - 1] ?? slots.starts[0];
    const between = text.slice(start, starts[item] ?? slots.ends.at(-1));
    const lost = between
      .replaceAll(delimiter, ' ')
      .replace(/(?<!\S)(?:[-*+•]|\d+[.)])[ \t]+$/, '')
      .match(/[^\s,;|\\]+.*/);
    if (!lost) continue;
    throw new InputError(
      `Joining would delete ${quote(lost[0].trim())} on line ${lineNumber(text, start + between.indexOf(lost[0][0]))}. ` +
        'Remove it first, or join lines instead.',
    );
  }
}
