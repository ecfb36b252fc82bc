import { ALL_TIE, ASK_COMPARATOR, LAST_PREFIX, type Stage } from './ordering';
import { sortPass } from './pass';
import type { Workspace } from './workspace';

/** A range that a pass has sorted, still to be searched for ties from `position` on. */
interface SortedRange {
  position: number;
  end: number;
  byComparator: boolean;
  /** Where to go on with items that tie. */
  stage: number;
  offset: number;
}

/** Sorts by the first prefixes, then each tied range by the next ones, and at last by input position. */
export function refine(work: Workspace, stages: readonly Stage[], start: number, end: number): void {
  work.allocate();
  const pending: SortedRange[] = [];
  sortByStage(work, stages, pending, start, end, 0, 0);
  while (pending.length > 0) {
    const range = pending[pending.length - 1];
    const tieStart = findTie(work, range);
    if (range.position >= range.end) pending.pop();
    if (tieStart >= 0)
      sortByStage(work, stages, pending, tieStart, range.position, range.stage, range.offset);
  }
}

function sortByStage(
  work: Workspace,
  stages: readonly Stage[],
  pending: SortedRange[],
  start: number,
  end: number,
  firstStage: number,
  firstOffset: number,
): void {
  for (let stage = firstStage, offset = firstOffset; stage < stages.length; stage++, offset = 0) {
    const next = stages[stage](work.order, work.prefixes, start, end, offset);
    if (next === ALL_TIE) continue;
    const byComparator = next === ASK_COMPARATOR;
    work.asksComparator = byComparator;
    work.sawTie = false;
    work.trace?.phase(byComparator ? 'comparator' : 'prefixes', start, end, 0);
    sortPass(work, start, end);
    // A sort compares every pair that ends up side by side, so if it met no tie there is none.
    if (byComparator && !work.sawTie) return;
    const nextStage = byComparator ? stages.length : next === LAST_PREFIX ? stage + 1 : stage;
    pending.push({ position: start, end, byComparator, stage: nextStage, offset: Math.max(next, 0) });
    return;
  }
  stabilise(work, start, end);
}

/** Puts equal items back in input order. */
function stabilise(work: Workspace, start: number, end: number): void {
  const { order, prefixes } = work;
  for (let at = start; at < end; at++) prefixes[at] = order[at];
  work.asksComparator = false;
  work.trace?.phase('stabilise', start, end, 0);
  sortPass(work, start, end);
}

/** Advances the range past its next run of tied items and returns where that run starts, or -1. */
function findTie(work: Workspace, range: SortedRange): number {
  const { prefixes, trace } = work;
  const { position, end } = range;
  trace?.phase('ties', position, end, 0);
  let at = position + 1;
  let tied: number;
  if (range.byComparator) {
    work.asksComparator = true;
    while (at < end && work.compare(at - 1, at) !== 0) at++;
    tied = at++;
    while (at < end && work.compare(at - 1, at) === 0) at++;
  } else {
    while (at < end && prefixes[at - 1] !== prefixes[at]) at++;
    tied = at++;
    while (at < end && prefixes[at - 1] === prefixes[at]) at++;
    const lastCompared = Math.min(at, end - 1);
    work.counters.comparisons += lastCompared - position;
    if (trace) for (let i = position; i < lastCompared; i++) trace.compare(i, i + 1);
  }
  range.position = at;
  return tied < end ? tied - 1 : -1;
}
