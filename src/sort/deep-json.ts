import { inputOrder } from '../core/quicksort';
import { addCounts, noCounts, type Counters } from '../core/trace';
import { forPlainValues, keysOf, type SortSpec } from '../order/spec';
import { viewOf } from '../read/items';
import { firstLinesOf, TapeList } from '../read/lists/tape-list';
import { childrenOf, hasSeveral, isList, isObject, type Tape } from '../syntax/tape';
import { fromCodeUnits } from '../text/code-units';
import type { Edit } from '../text/edits';
import { slice, type Range } from '../text/ranges';
import { spansOf } from '../text/spans';
import { ordersOfShapes, shapesIn } from './json-shapes';
import { readKeys, sortKeyed } from './sort-items';

// The inner levels of a deep sort of large JSON, written once and not level by level.

export interface InnerSorts {
  edit: Edit;
  counts: Counters & { items: number; moved: number };
}

const BY_NAME_ALONE = ['auto', 'natural', 'text', 'locale'];

/** Whether `sortWithinJson` gives what sorting level by level would. */
export function suitsJson(spec: SortSpec): boolean {
  const [key, ...later] = keysOf(spec);
  const isElsewhere =
    key.column !== undefined || key.match !== undefined || key.selected || key.order || key.part === 'value';
  return (
    later.length === 0 &&
    !isElsewhere &&
    BY_NAME_ALONE.includes(key.as ?? 'auto') &&
    !spec.unique &&
    (spec.blankLines ?? 'keep') === 'keep'
  );
}

/** Sorts the lists inside the items, and leaves those in their order. */
export function sortWithinJson({ tape, list: outer, region }: TapeList, spec: SortSpec): InnerSorts {
  const counts = { ...noCounts(), items: 0, moved: 0 };
  const { examples, shapeOf } = shapesIn(tape, outer);
  const orderOfShape = ordersOfShapes(tape, examples, spec, counts);

  /** For each slot, the value that goes there. */
  const placed = inputOrder(tape.count);
  // Backwards, since a list that is sorted by its text needs those inside it sorted first.
  for (let list = tape.nexts[outer] - 1; list > outer; list--) {
    const shape = shapeOf[list];
    if (!shape && !(spec.arrays && isPlainArray(tape, list))) continue;
    const values = childrenOf(tape, list);
    const order =
      (shape ? orderOfShape(shape - 1) : undefined) ?? orderOfOne(tape, list, placed, spec, counts);
    for (let place = 0; place < values.length; place++) {
      placed[values[place]] = values[order[place]];
      counts.moved += Number(order[place] !== place);
    }
    counts.items += values.length;
  }
  return { edit: { ...region, text: written(tape, placed, outer, region) }, counts };
}

function isPlainArray(tape: Tape, list: number): boolean {
  return (
    hasSeveral(tape, list) &&
    !isObject(tape, list) &&
    !childrenOf(tape, list).some((value) => isList(tape, value))
  );
}

function orderOfOne(
  tape: Tape,
  list: number,
  placed: Uint32Array,
  spec: SortSpec,
  counts: Counters,
): Uint32Array {
  const items = new TapeList(tape, list);
  const { values } = items;
  const own = isObject(tape, list) ? spec : forPlainValues(spec);
  const asWritten = (value: number): string =>
    written(tape, placed, value, { start: tape.starts[value], end: tape.ends[value] });
  const heads = values.some((value) => isList(tape, value))
    ? firstLinesOf(spansOf(values.map(asWritten)))
    : items.heads;
  const { order, counters } = sortKeyed(
    readKeys(viewOf(items, { slots: items.slots, bodies: items.bodies, names: items.names, heads }), [], own),
    own,
  );
  addCounts(counts, counters);
  return order;
}

/** The text of a range that holds all the children of a value, with every value in it in its new slot. */
function written(
  { text, starts, ends, nexts }: Tape,
  placed: Uint32Array,
  root: number,
  range: Range,
): string {
  const size = range.end - range.start;
  const units = /[^\0-\xff]/.test(slice(text, range)) ? new Uint16Array(size) : new Uint8Array(size);
  const copy = (start: number, end: number, to: number): number => {
    let length = to;
    for (let at = start; at < end; at++) units[length++] = text.charCodeAt(at);
    return length;
  };
  const write = (value: number, start: number, end: number, to: number): number => {
    let at = start;
    let length = to;
    for (let slot = value + 1; slot < nexts[value]; slot = nexts[slot]) {
      length = write(placed[slot], starts[placed[slot]], ends[placed[slot]], copy(at, starts[slot], length));
      at = ends[slot];
    }
    return copy(at, end, length);
  };
  write(root, range.start, range.end, 0);
  return fromCodeUnits(units);
}
