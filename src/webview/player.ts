import type { Phase } from '../core/trace';
import { STEP, STEP_SIZE, type Replay } from './protocol';

export interface Step {
  kind: Phase | Exclude<keyof typeof STEP, 'firstPhase'>;
  a: number;
  b: number;
  c: number;
}

const KINDS = Object.keys(STEP) as Step['kind'][];

/** A position in a replay. It only applies the recorded steps, and knows nothing of how to sort. */
export class Player {
  /** How many steps have been applied. */
  position = 0;
  readonly length: number;
  /** In a full replay, the item at each place. */
  readonly order: Uint32Array;

  constructor(readonly replay: Replay) {
    this.length = replay.steps.length / STEP_SIZE;
    this.order = replay.heights.map((_, item) => item);
  }

  stepAt(index: number): Step {
    const [kind, a, b, c] = this.replay.steps.subarray(index * STEP_SIZE, (index + 1) * STEP_SIZE);
    return {
      kind: kind < STEP.firstPhase ? KINDS[kind] : this.replay.phases[kind - STEP.firstPhase],
      a,
      b,
      c,
    };
  }

  get step(): Step | undefined {
    return this.position > 0 ? this.stepAt(this.position - 1) : undefined;
  }

  /** The phase, or the finished partition, that the present step is part of. */
  get context(): Step | undefined {
    let index = this.position - 1;
    while (index >= 0 && this.replay.steps[index * STEP_SIZE] <= STEP.move) index--;
    return index >= 0 ? this.stepAt(index) : undefined;
  }

  get heights(): Uint32Array {
    const { heights, frames } = this.replay;
    if (!frames) return this.order.map((item) => heights[item]);
    return this.position > 0
      ? frames.subarray((this.position - 1) * heights.length, this.position * heights.length)
      : heights;
  }

  seek(position: number): void {
    const target = Math.max(0, Math.min(this.length, position));
    while (this.position < target) this.apply(this.position++, true);
    while (this.position > target) this.apply(--this.position, false);
  }

  private apply(index: number, forwards: boolean): void {
    const { order } = this;
    const { steps } = this.replay;
    const a = steps[index * STEP_SIZE + 1];
    const b = steps[index * STEP_SIZE + 2];
    if (steps[index * STEP_SIZE] === STEP.swap) {
      [order[a], order[b]] = [order[b], order[a]];
    } else if (steps[index * STEP_SIZE] === STEP.move) {
      const item = order[forwards ? a : b];
      if (forwards) order.copyWithin(b + 1, b, a);
      else order.copyWithin(b, b + 1, a + 1);
      order[forwards ? b : a] = item;
    }
  }
}
