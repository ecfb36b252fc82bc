/** Milliseconds. */
export interface StageTimes {
  cut: number;
  keys: number;
  sort: number;
  write: number;
}

export type Stopwatch = <T>(stage: keyof StageTimes, work: () => T) => T;

export function stopwatch(): [StageTimes, Stopwatch] {
  const times: StageTimes = { cut: 0, keys: 0, sort: 0, write: 0 };
  const timed: Stopwatch = (stage, work) => {
    const start = performance.now();
    const result = work();
    times[stage] += performance.now() - start;
    return result;
  };
  return [times, timed];
}
