import { PHASES, type Phase } from '../../core/trace';
import { shorten } from '../../text/input-error';
import { lastAtOrBefore, textAt } from '../../text/spans';
import { STEP, STEP_SIZE, type Replay } from '../../webview/protocol';
import type { Inspection, RegionTrace } from './inspection';

const MEGABYTES = 8;
const MAX_STEPS = (MEGABYTES * 1e6) / (STEP_SIZE * Int32Array.BYTES_PER_ELEMENT);
/** More bars than this cannot be told apart. */
const MAX_ITEMS_IN_FULL = 5000;
const BARS = 500;
const MAX_FRAMES = Math.floor((MEGABYTES * 1e6) / ((BARS + STEP_SIZE) * Int32Array.BYTES_PER_ELEMENT));
const LABEL_LENGTH = 30;

/** Records the core at work: every step if that fits the memory bound, else the large partitions. */
export function record(inspection: Inspection): Replay {
  const sorted = inspection.unsorted();
  inspection.runCore(sorted);
  const heights = inspection.placesIn(sorted, true);
  const common = { items: inspection.count, phases: PHASES, megabytes: MEGABYTES };
  const full = inspection.count <= MAX_ITEMS_IN_FULL ? recordInFull(inspection) : undefined;
  return full ? { ...common, heights, ...full } : { ...common, ...recordPartitions(inspection, heights) };
}

function recordInFull(inspection: Inspection): Pick<Replay, 'steps' | 'labels'> | undefined {
  const steps: number[] = [];
  const isFull = (): boolean => steps.length >= (MAX_STEPS - 1) * STEP_SIZE;
  inspection.runCore(inspection.unsorted(), new Steps((...step) => isFull() || steps.push(...step)));
  if (isFull()) return undefined;
  const labels = inspection.regions.flatMap(({ items: { heads } }) =>
    Array.from(heads.starts, (_, item) => shorten(textAt(heads, item).trim(), LABEL_LENGTH)),
  );
  return { steps: Int32Array.from([...steps, STEP.done, 0, 0, 0]), labels };
}

const COARSE_PHASES: Phase[] = [
  'scan',
  'reverse',
  'merge',
  'prefixes',
  'comparator',
  'stabilise',
  'heapsort',
  'verify',
];
const COARSE_KINDS = new Set([STEP.partitioned, ...COARSE_PHASES.map(kindOf)]);

function recordPartitions(
  inspection: Inspection,
  heights: Uint32Array,
): Pick<Replay, 'steps' | 'heights' | 'frames'> {
  const { count, offsets } = inspection;
  const order = inspection.unsorted();
  const positions = Uint32Array.from({ length: Math.min(BARS, count) }, (_, bar) =>
    Math.floor((bar * count) / Math.min(BARS, count)),
  );
  const regionStarts = positions.map((position) => offsets[lastAtOrBefore(offsets, position)]);
  const snapshot = (): Uint32Array =>
    positions.map((position, bar) => heights[regionStarts[bar] + order[position]]);

  const before = snapshot();
  const steps: number[] = [];
  const frames = new Uint32Array(MAX_FRAMES * positions.length);
  const add = (...step: number[]): void => {
    frames.set(snapshot(), (steps.length / STEP_SIZE) * positions.length);
    steps.push(...step);
  };
  const addIfLarge = (kind: number, start: number, end: number, third: number): void => {
    const hasRoom = steps.length < (MAX_FRAMES - 1) * STEP_SIZE;
    if (COARSE_KINDS.has(kind) && end - start >= (2 * count) / BARS && hasRoom) add(kind, start, end, third);
  };
  inspection.runCore(order, new Steps(addIfLarge));
  add(STEP.done, 0, 0, 0);
  return {
    steps: Int32Array.from(steps),
    heights: before,
    frames: frames.slice(0, (steps.length / STEP_SIZE) * positions.length),
  };
}

function kindOf(phase: Phase): number {
  return STEP.firstPhase + PHASES.indexOf(phase);
}

/** Turns a trace into steps of four numbers. */
class Steps implements RegionTrace {
  private offset = 0;

  constructor(private readonly add: (kind: number, a: number, b: number, c: number) => unknown) {}

  startRegion(offset: number): void {
    this.offset = offset;
  }

  phase(phase: Phase, start: number, end: number, depth: number): void {
    this.addAt(kindOf(phase), start, end, depth);
  }

  compare(i: number, j: number): void {
    this.addAt(STEP.compare, i, j);
  }

  swap(i: number, j: number): void {
    this.addAt(STEP.swap, i, j);
  }

  move(from: number, to: number): void {
    this.addAt(STEP.move, from, to);
  }

  partitioned(start: number, end: number, split: number): void {
    this.addAt(STEP.partitioned, start, end, this.offset + split);
  }

  private addAt(kind: number, a: number, b: number, c = 0): void {
    this.add(kind, this.offset + a, this.offset + b, c);
  }
}
