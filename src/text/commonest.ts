/** The value that occurs most often. Of two such, the larger. */
export function commonest<T extends string | number>(values: readonly T[]): { value?: T; times: number } {
  const times = new Map<T, number>();
  let best: { value?: T; times: number } = { times: 0 };
  for (const value of values) {
    const seen = (times.get(value) ?? 0) + 1;
    times.set(value, seen);
    if (seen > best.times || (seen === best.times && value > best.value!)) best = { value, times: seen };
  }
  return best;
}

/** The share of the values for which something holds, or 0 if there are none. */
export function shareOf<T>(values: readonly T[], holds: (value: T, index: number) => unknown): number {
  return values.length > 0 ? values.filter(holds).length / values.length : 0;
}
