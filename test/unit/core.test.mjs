import fc from 'fast-check';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { byComparator } from '../../src/core/ordering.ts';
import { inputOrder, quicksort } from '../../src/core/quicksort.ts';
import { byKey } from '../../src/order/combinators.ts';
import { SEEDED, seededRandom } from '../support/engine.mjs';

const nLgN = (n) => n * Math.log2(n);
const stableOrder = (values) => [...values.keys()].sort((a, b) => values[a] - values[b]);
const PATHS = {
  comparator: (values) => byComparator((a, b) => values[a] - values[b]),
  prefixes: (values) => byKey(values),
};

function run(values, orderingOf, options) {
  const order = inputOrder(values.length);
  return { order, ...quicksort(order, orderingOf(values), options) };
}

function* battery(n) {
  const random = seededRandom(n);
  for (let m = 1; m < 2 * n; m *= 2) {
    let even = 0;
    let odd = 1;
    const shapes = {
      sawtooth: (i) => i % m,
      random: () => random(m),
      stagger: (i) => (i * m + i) % n,
      plateau: (i) => Math.min(i, m),
      shuffle: () => (random(m) ? (even += 2) : (odd += 2)),
    };
    for (const [shape, at] of Object.entries(shapes)) {
      const values = Array.from({ length: n }, (_, i) => at(i));
      const [front, back] = [values.slice(0, n >> 1), values.slice(n >> 1)];
      const variants = {
        plain: values,
        reversed: values.toReversed(),
        frontReversed: [...front.toReversed(), ...back],
        backReversed: [...front, ...back.toReversed()],
        sorted: values.toSorted((a, b) => a - b),
        dithered: values.map((value, i) => value + (i % 5)),
      };
      for (const [variant, input] of Object.entries(variants)) yield [`${shape} ${variant} m=${m}`, input];
    }
  }
}

for (const [path, orderingOf] of Object.entries(PATHS)) {
  describe(`the core, by ${path}`, () => {
    for (const n of [100, 1023, 1024, 1025]) {
      it(`sorts the Bentley-McIlroy battery of ${n} stably, within budget`, () => {
        for (const [name, values] of battery(n)) {
          const { order, comparisons, swaps } = run(values, orderingOf);
          assert.deepEqual([...order], stableOrder(values), name);
          assert.ok(comparisons <= 2.1 * nLgN(n), `${name}: ${comparisons / nLgN(n)} n lg n comparisons`);
          assert.ok(swaps <= 1.5 * nLgN(n), `${name}: ${swaps / nLgN(n)} n lg n swaps`);
        }
      });
    }

    it('is linear on sorted, equal and reversed input, and on a short appended tail', () => {
      const rising = Array.from({ length: 10_000 }, (_, i) => i >> 1);
      for (const values of [rising, rising.map(() => 7), rising.toReversed()]) {
        const { order, comparisons, partitions } = run(values, orderingOf);
        assert.deepEqual([[...order], comparisons, partitions], [stableOrder(values), 9999, 0]);
      }
      const appended = [...rising, 70, 3, 70, 4000];
      const { order, comparisons, merged } = run(appended, orderingOf);
      assert.deepEqual([[...order], merged], [stableOrder(appended), 4]);
      assert.ok(comparisons < 10_100);
    });

    it('keeps items within their bounds', () => {
      assert.deepEqual(
        [...run([5, 4, 3, 2, 1], orderingOf, { bounds: [0, 2, 2, 5] }).order],
        [1, 0, 4, 3, 2],
      );
    });

    it('agrees with a stable reference sort', () => {
      const arrays = fc.array(fc.integer({ min: -30, max: 30 }), { maxLength: 400, size: 'max' });
      fc.assert(
        fc.property(arrays, (values) =>
          assert.deepEqual([...run(values, orderingOf).order], stableOrder(values)),
        ),
        SEEDED,
      );
    });
  });
}

describe('the core, against hostile comparators', () => {
  it('partitions equal keys out instead of comparing them again', () => {
    const random = seededRandom(1);
    const values = Array.from({ length: 20_000 }, () => random(3));
    let calls = 0;
    run(values, () => byComparator((a, b) => (calls++, values[a] - values[b])));
    assert.ok(calls < 5 * values.length, `${calls} calls`);
  });

  it("holds McIlroy's adversary to 4 n lg n by falling back to heapsort", () => {
    const n = 10_000;
    const gas = n;
    const values = Array(n).fill(gas);
    // Down and then up, so that neither scan for a sorted run gets far.
    values.splice(0, 3, 1, 0, 2);
    let solid = 3;
    let candidate = 0;
    let calls = 0;
    const adversary = (a, b) => {
      calls++;
      if (values[a] === gas && values[b] === gas) values[a === candidate ? a : b] = solid++;
      if (values[a] === gas) candidate = a;
      else if (values[b] === gas) candidate = b;
      return values[a] - values[b];
    };
    const { order, comparisons, heapsorts } = run(values, () => byComparator(adversary));
    assert.ok(heapsorts > 0);
    assert.equal(comparisons, calls);
    assert.ok(calls <= 4 * nLgN(n), `${calls / nLgN(n)} n lg n`);
    assert.deepEqual([...order], stableOrder(values));
  });

  it('loses no item and stays in range when the comparator lies or throws', () => {
    const random = seededRandom(2);
    const liars = [
      () => -1,
      () => 1,
      () => NaN,
      () => random(3) - 1,
      (a, b) => ((a + b) % 3) - 1,
      () => (random(50) ? -1 : 1),
    ];
    for (const n of [2, 17, 100, 2000]) {
      for (const [liar, throwsAfter] of liars.flatMap((each) =>
        [Infinity, 1, n, 3 * n].map((limit) => [each, limit]),
      )) {
        const order = inputOrder(n);
        let calls = 0;
        const compare = (a, b) => {
          assert.ok(a < n && b < n, 'an item out of range');
          if (++calls > throwsAfter) throw new RangeError('gave up');
          return liar(a, b);
        };
        try {
          quicksort(order, byComparator(compare));
        } catch (error) {
          assert.equal(error.message, 'gave up');
        }
        assert.deepEqual(order.toSorted(), inputOrder(n));
      }
    }
  });

  it('lets the comparator overrule stages that guessed wrong', () => {
    const random = seededRandom(3);
    const values = Array.from({ length: 300 }, () => random(40));
    const guess = byKey(values.map((value) => value % 7));
    const { order } = run(values, () => ({
      ...PATHS.comparator(values),
      stages: guess.stages,
      guessed: true,
    }));
    assert.deepEqual([...order], stableOrder(values));
  });
});
