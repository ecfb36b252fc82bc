import fc from 'fast-check';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { History } from '../../src/editor/inspector/history.ts';
import { analyse } from '../../src/engine/inspect/analysis.ts';
import { Inspection } from '../../src/engine/inspect/inspection.ts';
import { bubbleSort, race, textbookQuicksort } from '../../src/engine/inspect/race.ts';
import { record } from '../../src/engine/inspect/record.ts';
import { lineOfRow, rowsFrom } from '../../src/engine/inspect/rows.ts';
import { sampleJob } from '../../src/engine/inspect/samples.ts';
import { Player } from '../../src/webview/player.ts';
import { sentenceOf } from '../../src/webview/sentences.ts';
import * as any from '../support/arbitraries.mjs';
import { SEEDED, seededRandom, sortWhole } from '../support/engine.mjs';

const inspect = (text, spec = {}, fileName) =>
  new Inspection({ source: { text, fileName }, selections: [], spec });
const random = seededRandom(9);
const numbers = (count, limit) => Array.from({ length: count }, () => random(limit));

function checkReplay(lines, spec) {
  const { text, stats } = sortWhole(lines.join('\n'), spec);
  const inspection = inspect(lines.join('\n'), spec);
  const player = new Player(record(inspection));
  const seen = { compare: 0, swap: 0, move: 0, partitioned: 0, insertion: 0, heapsort: 0 };
  while (player.position < player.length) {
    player.seek(player.position + 1);
    if (player.step.kind in seen) seen[player.step.kind]++;
    if (player.position < 300) assert.doesNotMatch(sentenceOf(player), /undefined|NaN/);
  }
  const filled = (all) => all.filter((line) => line.trim());
  const items = filled(lines);
  assert.deepEqual(
    Array.from(player.order, (item) => items[item]),
    filled(text.split('\n')),
  );
  assert.deepEqual(Object.values(seen), [
    stats.comparisons,
    stats.swaps,
    stats.merged,
    stats.partitions,
    stats.insertionSorts,
    stats.heapsorts,
  ]);
  assert.equal(
    analyse(inspection).depths.reduce((sum, { swaps }) => sum + swaps, 0),
    stats.swaps,
  );
  player.seek(0);
  assert.deepEqual([...player.order], [...items.keys()]);
}

describe('the replay', () => {
  it('leads from any input to its output and back, with the counts of the statistics', () => {
    fc.assert(fc.property(any.lines, any.lineSpec, checkReplay), SEEDED);
  });

  it('does so for merges, reversals and many partitions', () => {
    const rising = numbers(400, 200).sort((a, b) => a - b);
    for (const values of [[...rising, 7, 150, 7], rising.toReversed(), numbers(2000, 500)])
      checkReplay(values.map(String), {});
  });

  it('stays within its memory bound for a large sort, and ends sorted', () => {
    const replay = record(inspect(numbers(200_000, 1e6).join('\n')));
    assert.ok(replay.steps.byteLength + replay.frames.byteLength <= replay.megabytes * 1e6);
    const player = new Player(replay);
    assert.notDeepEqual(player.heights, player.heights.toSorted());
    player.seek(Infinity);
    assert.ok(player.length > 200);
    assert.deepEqual(player.heights, player.heights.toSorted());
  });
});

describe('why this order', () => {
  it('gives each key as it was read, and the one that decided', () => {
    const rows = rowsFrom(
      inspect('b $1,200\nc ?\na 1200\nd -3\na 1.2e3', {
        header: false,
        by: [{ column: 2, as: 'number' }, { column: 1 }],
      }),
      0,
    );
    assert.deepEqual(
      rows.map(({ from, to, keys, reason }) => [from, to, ...keys, reason]),
      [
        [4, 1, '-3', 'd', 'first'],
        [3, 2, '1200', 'a', 0],
        [5, 3, '1200', 'a', 'tie'],
        [1, 4, '1200', 'b', 1],
        [2, 5, null, 'c', 0],
      ],
    );
  });

  it('finds the line of every item after a deep sort', () => {
    const inspection = inspect(
      '# z\nz:\n  d:\n    f: 1\n    e: 2\n  c: 3\na:\n  y: 4\n  x: 5',
      { deep: true },
      'a.yaml',
    );
    const rows = rowsFrom(inspection, 0);
    assert.equal(rows.length, 8);
    rows.forEach(({ text }, index) => assert.equal(lineOfRow(inspection, index).text.trim(), text));
  });

  it('counts runs and inversions', () => {
    const { runs, inversions, pairs } = analyse(inspect('3\n4\n1\n2\n2'));
    assert.deepEqual([runs, inversions, pairs], [2, 6, 10]);
  });
});

describe('the race', () => {
  const lanes = (inspection) =>
    race(inspection).runners.map(({ comparisons, swaps }) => [comparisons, swaps]);

  it('shows the textbook quicksort going quadratic on the sorted sample', () => {
    assert.deepEqual(lanes(new Inspection(sampleJob('Sorted'))), [
      [119, 0],
      [(120 * 119) / 2, 0],
      [119, 0],
      [119, null],
      [119, 0],
    ]);
  });

  it('stops quadratic sorts at the budget, and says so', () => {
    const { budget, runners } = race(inspect([...Array(5000).keys()].reverse().join('\n')));
    assert.deepEqual(
      runners.map(({ stopped }) => stopped),
      [false, true, true, false, false],
    );
    assert.deepEqual([runners[1].comparisons, runners[2].comparisons], [budget, budget]);
  });

  it('has rivals that really sort', () => {
    for (const rival of [textbookQuicksort, bubbleSort]) {
      const order = Uint32Array.from(numbers(200, 50));
      const wanted = order.toSorted();
      rival(
        order,
        (a, b) => a - b,
        () => {},
      );
      assert.deepEqual(order, wanted);
    }
  });
});

describe('the history', () => {
  it('is bounded in entries and in text, but keeps the newest sort', () => {
    const history = new History();
    const add = (length) => history.add({ job: { source: { text: 'x'.repeat(length) } } });
    for (let i = 0; i < 30; i++) add(10);
    assert.equal(history.entries.length, 20);
    const newest = add(30_000_000);
    assert.deepEqual(history.entries, [newest]);
  });
});
