import type { SortJob } from '../job';

const SIZE = 120;

/** A fixed scramble, so that a sample is the same each time. */
function scrambled(index: number): number {
  const mixed = Math.imul(index + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 12;
}

const SHAPES: Record<string, (index: number) => number> = {
  Random: (index) => 1 + (scrambled(index) % 999),
  Sorted: (index) => index + 1,
  Reversed: (index) => SIZE - index,
  'Few distinct': (index) => 1 + (scrambled(index) % 4),
};

export const SAMPLE_NAMES = Object.keys(SHAPES);

export function sampleJob(name: string): SortJob {
  const text = Array.from({ length: SIZE }, (_, index) => SHAPES[name](index)).join('\n');
  return { source: { text }, selections: [], spec: { by: [{ as: 'number' }] } };
}
