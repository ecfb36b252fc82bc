import { count } from './format';
import type { Player, Step } from './player';

export function isPartitioning(step: Step | undefined): step is Step {
  return step?.kind === 'partition' || step?.kind === 'partitionEqual';
}

/** The present step of a replay, in plain words. */
export function sentenceOf(player: Player): string {
  const { step, context, order, replay } = player;
  if (!step)
    return `${count(replay.items)} items in their original order. The taller a bar, the later its item comes in the sorted list.`;
  const { a, b, c } = step;
  const name = (place: number): string => (replay.labels ? `“${replay.labels[order[place]]}”` : 'the pivot');
  const range = `items ${count(a + 1)} to ${count(b)}`;
  const inPartition = isPartitioning(context);
  switch (step.kind) {
    case 'compare':
      if (context?.kind === 'ties') return `Check whether ${name(a)} and ${name(b)} are still equal.`;
      return inPartition
        ? `Compare ${name(a)} with the pivot, ${name(b)}.`
        : `Compare ${name(a)} with ${name(b)}.`;
    case 'swap':
      if (context?.kind === 'pivot') return `Swap ${name(a)} to the front, to be the pivot.`;
      if (inPartition && a === context.a) return `Swap the pivot, ${name(b)}, between the two sides.`;
      return `Swap ${name(a)} and ${name(b)}${inPartition ? ': each was on the wrong side' : ''}.`;
    case 'move':
      return `Move ${name(b)} to position ${count(b + 1)}.`;
    case 'partitioned':
      return `Of ${range}, ${count(c - a)} are now before ${name(c)} and ${count(b - c - 1)} after it.`;
    case 'scan':
      return `Check whether ${range} are in order already.`;
    case 'reverse':
      return `Reverse ${range}, because they are in descending order. Equal items keep their order.`;
    case 'merge':
      return 'Most items were in order, so merge the few at the end into them.';
    case 'prefixes':
      return `For ${range}, pack the next part of each key into a number, and sort by those numbers.`;
    case 'comparator':
      return `Sort ${range} by comparing their whole keys.`;
    case 'stabilise':
      return `Put ${range} back in their original order, because they are equal.`;
    case 'ties':
      return `Look for adjacent items that are still equal among ${range}.`;
    case 'pivot':
      return `Choose a pivot for ${range}: the median of a few samples.`;
    case 'partition':
      return `Split ${range} into those smaller than ${name(a)} and the rest.`;
    case 'partitionEqual':
      return `The pivot equals the item before ${range}, so group all items equal to the pivot. They need no more sorting.`;
    case 'scatter':
      return `That partition was unbalanced, so shuffle the next pivot samples in ${range}.`;
    case 'insertion':
      return `Finish ${range} by insertion sort, because there are only a few.`;
    case 'heapsort':
      return `Too many partitions were unbalanced, so heapsort finishes ${range}.`;
    case 'verify':
      return `The packed keys were approximate, so check ${range} with the full comparator.`;
    case 'done':
      return 'Sorted.';
  }
}
