import type { Workspace } from './workspace';

export function heapsort(work: Workspace, start: number, end: number, depth: number): void {
  work.counters.heapsorts++;
  work.trace?.phase('heapsort', start, end, depth);
  const size = end - start;
  for (let root = (size >>> 1) - 1; root >= 0; root--) siftDown(work, start, root, size);
  for (let last = size - 1; last > 0; last--) {
    work.swap(start, start + last);
    siftDown(work, start, 0, last);
  }
}

function siftDown(work: Workspace, base: number, root: number, size: number): void {
  for (let parent = root, child = 2 * root + 1; child < size; parent = child, child = 2 * child + 1) {
    if (child + 1 < size && work.less(base + child, base + child + 1)) child++;
    if (!work.less(base + parent, base + child)) return;
    work.swap(base + parent, base + child);
  }
}
