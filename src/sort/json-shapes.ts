import { inputOrder, quicksort } from '../core/quicksort';
import { addCounts, type Counters } from '../core/trace';
import { readKey } from '../order/compile';
import { mayHaveType } from '../order/detect-type';
import { keysOf, type SortSpec } from '../order/spec';
import { childrenOf, hasSeveral, isObject, type Tape } from '../syntax/tape';
import { sameText, spansOf } from '../text/spans';

// Objects with the same names in the same order have one shape, and are sorted once. All shapes share one run of the core.

export interface Shapes {
  /** One object of each shape. */
  examples: number[];
  /** For each object of several members, its shape from 1. */
  shapeOf: Uint32Array;
}

export function shapesIn(tape: Tape, outer: number): Shapes {
  const { text, starts, nameEnds, nexts } = tape;
  const examples: number[] = [];
  const shapeOf = new Uint32Array(tape.count);
  const byHash = new Map<number, number>();
  const names = { text, starts, ends: nameEnds };
  const areAlike = (a: number, b: number): boolean => {
    let x = a + 1;
    let y = b + 1;
    for (; x < nexts[a] && y < nexts[b] && sameText(names, x, y); y = nexts[y]) x = nexts[x];
    return x === nexts[a] && y === nexts[b];
  };
  for (let list = outer + 1; list < nexts[outer]; list++) {
    if (!hasSeveral(tape, list) || !isObject(tape, list)) continue;
    let hash = 0;
    for (let member = list + 1; member < nexts[list]; member = nexts[member]) {
      for (let at = starts[member]; at < nameEnds[member]; at++)
        hash = (Math.imul(hash, 31) + text.charCodeAt(at)) & 0x3fffffff;
    }
    const known = byHash.get(hash);
    shapeOf[list] = known && areAlike(examples[known - 1], list) ? known : examples.push(list);
    if (!known) byHash.set(hash, shapeOf[list]);
  }
  return { examples, shapeOf };
}

/** The order of each shape, but for those whose names have a type of their own, or tie so that their values decide. */
export function ordersOfShapes(
  tape: Tape,
  examples: number[],
  spec: SortSpec,
  counts: Counters,
): (shape: number) => Uint32Array | undefined {
  const [{ as = 'auto', part, ...flags }] = keysOf(spec);
  // Otherwise the key is a member's first line, which starts with its name in quotes.
  const isByName = part === 'name' || (spec.unit === 'auto' && as === 'auto');
  const inset = Number(isByName);
  const texts: string[] = [];
  const bounds = [0];
  for (const list of examples) {
    for (const member of childrenOf(tape, list))
      texts.push(tape.text.slice(tape.starts[member] + inset, tape.nameEnds[member] - inset));
    bounds.push(texts.length);
  }
  const names = spansOf(texts);
  const source = { heads: names, bodies: names, column: () => names, selected: () => names };
  const { ordering } = readKey({ ...flags, as: as === 'auto' ? 'natural' : as }, source, spec.locale);
  const order = inputOrder(texts.length);
  addCounts(counts, quicksort(order, ordering, { bounds }));

  const isOnItsOwn = Uint8Array.from(examples, (_, shape) => {
    const own: string[] = [];
    for (let place = bounds[shape]; place < bounds[shape + 1]; place++) {
      own.push(texts[order[place]]);
      order[place] -= bounds[shape];
    }
    return Number(
      isByName
        ? as === 'auto' && mayHaveType(own, spec.locale)
        : own.some((name, place) => place > 0 && mayTie(own[place - 1], name)),
    );
  });
  return (shape) => (isOnItsOwn[shape] ? undefined : order.subarray(bounds[shape], bounds[shape + 1]));
}

/** Whether quoted names may differ only in what breaks ties: case, accents, leading zeros and white space. */
function mayTie(a: string, b: string): boolean {
  const isLetter = (code: number): boolean => code >= 97 && code <= 122;
  let at = 1;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  const [x, y] = [a.charCodeAt(at) | 32, b.charCodeAt(at) | 32];
  if (x !== y && isLetter(x) && isLetter(y)) return false;
  const [one, other] = [a, b].map((name) =>
    name
      .toUpperCase()
      .normalize('NFKD')
      .replace(/[^\p{L}1-9]/gu, ''),
  );
  // Some letters count as two others, as æ does.
  return one === other || /[\u00c6-\u024f]/.test(one + other);
}
