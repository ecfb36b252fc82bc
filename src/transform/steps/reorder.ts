import { inputOrder } from '../../core/quicksort';
import { boundsOf } from '../../read/bounds';
import { countOf } from '../../read/items';
import { randomBelow, seedField } from '../random';
import { defineStep, type Picking } from '../step';

/** Reorders each run of items that nothing fixed stands in. */
function reordering(permute: (run: Uint32Array) => void): Picking {
  return (items) => {
    const order = inputOrder(countOf(items));
    const bounds = boundsOf(items, {});
    for (let i = 1; i < bounds.length; i++) permute(order.subarray(bounds[i - 1], bounds[i]));
    return { order };
  };
}

export const reverse = defineStep({
  does: 'Reverses the order of the items.',
  fields: {},
  on: 'items',
  describe: () => 'reverse',
  pick: () => reordering((run) => run.reverse()),
  offers: [{ id: 'reverse', label: 'Reverse the order', fields: () => ({}) }],
});

export const shuffle = defineStep({
  does: 'Puts the items in a random order. Every order is equally likely.',
  fields: { seed: seedField },
  on: 'items',
  needsAll: true,
  describe: () => 'shuffle',
  pick({ seed }) {
    const below = randomBelow(seed);
    return reordering((run) => {
      for (let last = run.length - 1; last > 0; last--) {
        const other = below(last + 1);
        const item = run[other];
        run[other] = run[last];
        run[last] = item;
      }
    });
  },
  offers: [{ id: 'shuffle', label: 'Shuffle', description: 'random order', fields: () => ({}) }],
});
