import type { Compare } from './ordering';
import { noCounts, type Counters, type Trace } from './trace';

/** The arrays being sorted, and the counted operations on them that every part of the sort shares. */
export class Workspace {
  readonly counters: Counters = noCounts();
  prefixes = new Float64Array(0);
  /** Where a partition lists the positions that belong on each side. */
  sides = new Uint32Array(0);
  /** Whether the current pass asks the comparator, rather than comparing prefixes. */
  asksComparator = true;
  /** Whether the comparator has found two items equal since this was last cleared. */
  sawTie = false;

  constructor(
    readonly order: Uint32Array,
    readonly comparator: Compare,
    readonly trace: Trace | undefined,
  ) {}

  /** Put off until items move, so that sorted input allocates nothing. */
  allocate(): void {
    if (this.prefixes.length > 0) return;
    this.prefixes = new Float64Array(this.order.length);
    this.sides = new Uint32Array(this.order.length);
  }

  compare(i: number, j: number): number {
    this.counters.comparisons++;
    this.trace?.compare(i, j);
    if (!this.asksComparator) {
      const { prefixes } = this;
      return prefixes[i] < prefixes[j] ? -1 : prefixes[i] > prefixes[j] ? 1 : 0;
    }
    const result = this.comparator(this.order[i], this.order[j]);
    if (result === 0) this.sawTie = true;
    return result;
  }

  less(i: number, j: number): boolean {
    return this.compare(i, j) < 0;
  }

  swap(i: number, j: number): void {
    if (i === j) return;
    this.counters.swaps++;
    this.trace?.swap(i, j);
    exchange(this.order, this.prefixes, i, j);
  }
}

export function exchange(order: Uint32Array, prefixes: Float64Array, i: number, j: number): void {
  const item = order[i];
  const prefix = prefixes[i];
  order[i] = order[j];
  prefixes[i] = prefixes[j];
  order[j] = item;
  prefixes[j] = prefix;
}
