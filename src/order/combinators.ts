import { ALL_TIE, ASK_COMPARATOR, LAST_PREFIX, type Ordering, type Stage } from '../core/ordering';
import { sameText, type Spans } from '../text/spans';

/** Orders items by one number each. */
export function byKey(keys: ArrayLike<number>): Ordering {
  const stage: Stage = (order, prefixes, start, end) => {
    for (let at = start; at < end; at++) prefixes[at] = keys[order[at]];
    return LAST_PREFIX;
  };
  return { compare: (a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0), stages: [stage] };
}

/** `second` breaks the ties of `first`. */
export function thenBy(first: Ordering, second: Ordering): Ordering {
  const compareFirst = first.compare;
  const compareSecond = second.compare;
  return {
    compare: (a, b) => compareFirst(a, b) || compareSecond(a, b),
    stages: [...first.stages, ...second.stages],
    guessed: first.guessed || second.guessed,
  };
}

/** Negates the three-way result, so ties stay ties and keep their order. */
export function reversed({ compare, stages, guessed }: Ordering): Ordering {
  return { compare: (a, b) => 0 - compare(a, b), stages: stages.map(negated), guessed };
}

function negated(stage: Stage): Stage {
  return (order, prefixes, start, end, offset) => {
    const next = stage(order, prefixes, start, end, offset);
    if (next >= LAST_PREFIX) for (let at = start; at < end; at++) prefixes[at] = -prefixes[at];
    return next;
  };
}

/** Items flagged 1 tie with each other, whatever `ordering` says. It must not be asked about mixed pairs. */
export function tiedWhere(flags: Uint8Array, { compare, stages, guessed }: Ordering): Ordering {
  const unlessFlagged = (stage: Stage): Stage => {
    return (order, prefixes, start, end, offset) =>
      flags[order[start]] ? ALL_TIE : stage(order, prefixes, start, end, offset);
  };
  return { compare: (a, b) => (flags[a] ? 0 : compare(a, b)), stages: stages.map(unlessFlagged), guessed };
}

export function missingLast(missing: Uint8Array | undefined, ordering: Ordering): Ordering {
  return missing ? thenBy(byKey(missing), tiedWhere(missing, ordering)) : ordering;
}

/** The last stage of a key whose prefixes leave fine distinctions out: identical text is equal under any key. */
export function identicalOrComparator(spans: Spans): Stage {
  return (order, _prefixes, start, end) => {
    for (let at = start + 1; at < end; at++)
      if (!sameText(spans, order[start], order[at])) return ASK_COMPARATOR;
    return ALL_TIE;
  };
}
