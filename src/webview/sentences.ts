import { count } from './format';
import type { Player, Step } from './player';

export function isPartitioning(step: Step | undefined): step is Step {
  return step?.kind === 'partition' || step?.kind === 'partitionEqual';
}

/** The present step of a replay, in plain words. */
export function sentenceOf(player: Player): string {
  const { step, context, order, replay } = player;
  if (!step)
    return `${count(replay.items)} items as they came. The taller a bar, the later its item belongs.`;
  const { a, b, c } = step;
  const name = (place: number): string => (replay.labels ? `“${replay.labels[order[place]]}”` : 'the pivot');
  const range = `items ${count(a + 1)} to ${count(b)}`;
  const inPartition = isPartitioning(context);
  switch (step.kind) {
    case 'compare':
      if (context?.kind === 'ties') return `See whether ${name(a)} and ${name(b)} still tie.`;
      return inPartition
        ? `Compare ${name(a)} with the pivot, ${name(b)}.`
        : `Compare ${name(a)} with ${name(b)}.`;
    case 'swap':
      if (context?.kind === 'pivot') return `Swap ${name(a)} to the front, to be the pivot.`;
      if (inPartition && a === context.a) return `Swap the pivot, ${name(b)}, between the two sides.`;
      return `Swap ${name(a)} and ${name(b)}${inPartition ? ': each was on the wrong side' : ''}.`;
    case 'move':
      return `Move ${name(b)} to place ${count(b + 1)}.`;
    case 'partitioned':
      return `Of ${range}, ${count(c - a)} are now before ${name(c)} and ${count(b - c - 1)} after it.`;
    case 'scan':
      return `Check whether ${range} are in order already.`;
    case 'reverse':
      return `As ${range} only fall, turn them round, keeping equal ones in order.`;
    case 'merge':
      return 'Most items were in order, so merge the few at the end into them.';
    case 'prefixes':
      return `Pack the next part of the key into one number each for ${range}, and sort by those.`;
    case 'comparator':
      return `Sort ${range} by comparing their whole keys.`;
    case 'stabilise':
      return `As ${range} are equal, put them back in the order they came in.`;
    case 'ties':
      return `Look for neighbours that still tie among ${range}.`;
    case 'pivot':
      return `Choose a pivot for ${range}: the median of a few samples.`;
    case 'partition':
      return `Part ${range} into those smaller than ${name(a)} and the rest.`;
    case 'partitionEqual':
      return `The pivot equals the item before ${range}, so gather all its equals and be done with them.`;
    case 'scatter':
      return `That partition was lopsided, so mix up the next pivot samples in ${range}.`;
    case 'insertion':
      return `Finish ${range} by insertion sort, as they are few.`;
    case 'heapsort':
      return `Too many partitions were lopsided, so heapsort finishes ${range}.`;
    case 'verify':
      return `The packed keys were a guess, so check ${range} with the real comparator.`;
    case 'done':
      return 'Sorted.';
  }
}
