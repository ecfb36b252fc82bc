import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import * as v from 'valibot';
import { field } from '../order/spec';

export const seedField = field(
  v.pipe(v.number(), v.safeInteger('must be a whole number')),
  'The same seed gives the same result.',
);

export const newSeed = (): number => Math.floor(Math.random() * 2 ** 31);

/** Unbiased whole numbers from 0 up to, but without, a limit. */
export function randomBelow(seed = newSeed()): (limit: number) => number {
  const generator = mersenne(seed);
  return (limit) => uniformInt(generator, 0, limit - 1);
}
