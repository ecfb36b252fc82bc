/** Three-way comparison of two items, given by their numbers. */
export type Compare = (a: number, b: number) => number;

/** Prefixes are written, and the stage has nothing more to say about items that tie on them. */
export const LAST_PREFIX = -1;
/** Nothing is written: the whole range ties in this stage. */
export const ALL_TIE = -2;
/** Nothing is written: only the comparator can order this range. */
export const ASK_COMPARATOR = -3;

/**
 * Writes one number per item of `order[start..end)` into `prefixes`, smaller for items that come earlier.
 * Returns one of the constants above, or the `offset` to be called with again for items that tie.
 */
export type Stage = (
  order: Uint32Array,
  prefixes: Float64Array,
  start: number,
  end: number,
  offset: number,
) => number;

export interface Ordering {
  /** The definition of the order. */
  readonly compare: Compare;
  /** The tuned path to the same order. Items that tie in every stage are equal. */
  readonly stages: readonly Stage[];
  /** The stages may be wrong, so the comparator checks their result. */
  readonly guessed?: boolean;
}

export function byComparator(compare: Compare): Ordering {
  return { compare, stages: [() => ASK_COMPARATOR] };
}
