import type { Items } from '../../read/items';
import type { Edit } from '../../text/edits';
import { slice } from '../../text/ranges';
import { lastAtOrBefore } from '../../text/spans';
import { defineStep } from '../step';

export const squeeze = defineStep({
  does: 'Replaces consecutive blank lines between the items with one blank line.',
  fields: {},
  on: 'text',
  describe: () => 'squeeze blank lines',
  run: (_step, scope) => scope.apply(scope.items().flatMap(surplusIn)),
  offers: [
    { id: 'squeeze', label: 'Squeeze blank lines', description: 'several become one', fields: () => ({}) },
  ],
});

/** A blank line, and as group 1 those that follow it. */
const RUN = /(?:^\ufeff?|\n)[ \t]*(?=\r?\n)((?:\r?\n[ \t]*(?=\r?\n|$))+)/g;

/** Blank lines within an item, such as a quoted cell, are part of it. */
function surplusIn({ slots, region }: Items): Edit[] {
  const edits: Edit[] = [];
  for (const { 0: run, 1: surplus, index } of slice(slots.text, region).matchAll(RUN)) {
    const end = region.start + index + run.length;
    const start = end - surplus.length;
    if (start >= (slots.ends[lastAtOrBefore(slots.starts, start)] ?? 0)) edits.push({ start, end, text: '' });
  }
  return edits;
}
