import { html } from '../dom';
import { count, milliseconds, nLgN, percent, scaled } from '../format';
import type { Analysis } from '../protocol';
import { barTable, figure, oldAgainstNew, partitionsByDepth, swapsByDepth } from './charts';
import type { View } from './view';

type Counter = [name: string, value: number, meaning: string, scale?: string];

export function statisticsView(_id: string, analysis: Analysis): View {
  const { stats, times, runs, inversions, pairs } = analysis;
  const n = stats.items;
  const work: Counter[] = [
    [
      'Comparisons',
      stats.comparisons,
      'Two keys, or packed parts of them, were compared.',
      scaled(stats.comparisons, n),
    ],
    [
      'Swaps',
      stats.swaps,
      'Two items changed places. Each step of an insertion is one.',
      scaled(stats.swaps, n),
    ],
    ['Partitions', stats.partitions, 'A range was parted around a pivot.'],
    [
      'Depth',
      stats.maxDepth,
      'The most partitions nested in each other.',
      `lg n = ${Math.log2(n || 1).toFixed(1)}`,
    ],
    ['Insertion sorts', stats.insertionSorts, 'A short range was finished without a pivot.'],
    ['Heapsorts', stats.heapsorts, 'The fallback took over after too many lopsided partitions.'],
    ['Merged', stats.merged, 'Items placed straight into a long sorted start.'],
  ];
  const input: Counter[] = [
    ['Moved', stats.moved, 'Items that ended in another slot.', percent(stats.moved / (n || 1))],
    ['Removed', stats.removed, 'Duplicates that were deleted.'],
    ['Runs', runs, 'Stretches that were in order already. Sorted input has one.'],
    [
      'Inversions',
      inversions,
      'Pairs in the wrong order. Shuffled input has half.',
      `${percent(inversions / (pairs || 1))} of pairs`,
    ],
  ];
  const stages = {
    'Cut into items': times.cut,
    'Read keys': times.keys,
    Sort: times.sort,
    'Build text': times.write,
  };
  const stageRows = Object.entries(stages).map(([name, ms]): [string, number, string] => [
    name,
    ms,
    milliseconds(ms),
  ]);
  return {
    element: html(
      'div',
      { class: 'cards' },
      figure(
        'What the core did',
        `For scale: n·lg n is ${count(nLgN(n))} for these ${count(n)} items.`,
        counters(work),
      ),
      partitionsByDepth(analysis),
      swapsByDepth(analysis),
      oldAgainstNew(analysis),
      figure('How sorted the input was', 'Equal items count as in order.', counters(input)),
      figure(
        'Time per stage',
        'The editor’s own time to apply the edit comes on top.',
        barTable(['Stage', 'Time'], stageRows),
      ),
    ),
  };
}

function counters(rows: Counter[]): HTMLElement {
  const groups = rows.map(([name, value, meaning, scale = '']) =>
    html(
      'div',
      {},
      html('dt', {}, name),
      html('dd', { class: 'value' }, count(value)),
      html('dd', { class: 'hint' }, meaning),
      html('dd', { class: 'hint scale' }, scale),
    ),
  );
  return html('dl', { class: 'counters' }, ...groups);
}
