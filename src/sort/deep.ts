import { addCounts, noCounts } from '../core/trace';
import { forPlainValues, type SortSpec } from '../order/spec';
import { MAX_NESTING } from '../order/validate';
import { viewOf, type Items, type List } from '../read/items';
import { opened } from '../read/lists/selected';
import { firstLinesOf } from '../read/lists/tape-list';
import { applyEdits, mapRanges, type Edit } from '../text/edits';
import { InputError } from '../text/input-error';
import { lineNumber } from '../text/lines';
import { slice, trimmed, type Range } from '../text/ranges';
import { rangeAt, spansAt, textAt, type Spans } from '../text/spans';
import { arrange } from '../write/arrange';
import type { Arrangement, InnerEdit } from '../write/arrangement';
import { Shapes } from './shapes';
import { movedCount, readKeys, sortKeyed, type Sorted } from './sort-items';

/** In a longer document, lists of one shape share a sort, and the inspector is not told of each. */
const LARGE_DOCUMENT = 50_000;

/** Sorts the lists within items, from the inside out, on the text as it was read. */
export class DeepSort {
  readonly counts = { items: 0, moved: 0, removed: 0, ...noCounts() };
  /** How each inner list of a short document was sorted. */
  readonly sorts = new Map<Arrangement, Sorted>();
  private readonly spec: SortSpec;
  private readonly isLarge: boolean;
  private readonly shapes: Shapes | undefined;

  constructor(
    outermost: readonly List[],
    spec: SortSpec,
    private readonly selections: readonly Range[],
  ) {
    // A property is one of the outer records. The lists inside them sort by their own items.
    this.spec = { ...spec, by: spec.by?.filter(({ column }) => typeof column !== 'string') };
    this.isLarge = outermost.some(({ text }) => text.length >= LARGE_DOCUMENT);
    if (!this.isLarge || !Shapes.suit(this.spec)) return;
    const shapes = (this.shapes = new Shapes(this.spec));
    const collect = (list: List, depth: number): void =>
      this.forEachInner(list, depth, (inner, isSorted) => {
        collect(inner, depth + 1);
        if (isSorted) shapes.add(inner);
      });
    for (const list of outermost) collect(list, 0);
    addCounts(this.counts, shapes.sortAll());
  }

  /** The outermost lists within a list's items that were sorted, each with those within it. */
  within(list: List, depth = 0, found: InnerEdit[] = []): InnerEdit[] {
    this.forEachInner(list, depth, (inner, isSorted) => {
      const edit = isSorted
        ? this.sorted(inner, this.within(inner, depth + 1))
        : void this.within(inner, depth + 1, found);
      if (edit) found.push(edit);
    });
    return found;
  }

  /** Members are sorted, and with `arrays` also arrays of plain values. Statements are not even looked into. */
  private forEachInner(list: List, depth: number, visit: (inner: List, isSorted: boolean) => void): void {
    for (let item = 0; item < list.count; item++) {
      for (const child of list.childrenAt(item)) {
        if (child.role === 'statements') continue;
        if (depth === MAX_NESTING) throw tooDeep(list.text, child.start);
        const inner = opened(child);
        visit(
          inner,
          inner.count > 1 &&
            (child.role === 'members' || (!!this.spec.arrays && !!child.isArray && isPlain(inner))),
        );
      }
    }
  }

  /** Nothing, in a large document, for a list that stays as it is. */
  private sorted(list: List, inner: InnerEdit[]): InnerEdit | undefined {
    const { spec, counts } = this;
    let sorted: Sorted | undefined;
    let order = this.shapes?.nextOrder();
    if (!order) {
      const own = list.names || !spec.arrays ? spec : forPlainValues(spec);
      ({ order } = sorted = sortKeyed(readKeys(asRearranged(list, inner), this.selections, own), spec));
      addCounts(counts, sorted.counters);
    }
    const moved = movedCount(order, list.count);
    counts.items += list.count;
    counts.moved += moved;
    counts.removed += list.count - order.length;
    const dropBlankLines = spec.blankLines === 'remove';
    if (this.isLarge && moved + inner.length === 0 && order.length === list.count && !dropBlankLines)
      return undefined;
    const arrangement = arrange(list, order, { dropBlankLines, inner });
    if (!this.isLarge) this.sorts.set(arrangement, sorted!);
    // Only what has a layout is read back list by list.
    return {
      start: list.region.start,
      end: list.region.end,
      text: arrangement.text,
      arrangement: list.layout && arrangement,
    };
  }
}

function isPlain(list: List): boolean {
  for (let item = 0; item < list.count; item++) if (list.childrenAt(item).length > 0) return false;
  return true;
}

function tooDeep(text: string, offset: number): InputError {
  return new InputError(
    `Line ${lineNumber(text, offset)} is nested more than ${MAX_NESTING} levels deep. Sort without "deep", or select an inner part.`,
  );
}

/** The keys of a list once the lists within it are sorted, since the key of a block on one line includes its children. */
export function asRearranged(list: List, inner: readonly Edit[]): Items {
  const { region, slots, fences } = list;
  const shifted = <T extends Range>(range: T): T => ({
    ...range,
    start: range.start - region.start,
    end: range.end - region.start,
  });
  const edits = inner.filter((edit) => edit.text !== slice(list.text, edit)).map(shifted);
  if (edits.length === 0) return list;
  const text = applyEdits(slice(list.text, region), edits);
  const mapped = (spans: Spans): Spans =>
    spansAt(
      text,
      mapRanges(
        Array.from(spans.starts, (_, item) => shifted(rangeAt(spans, item))),
        edits,
      ).map((range) => trimmed(text, range)),
    );
  // A head that ends within an inner list has grown to the end of that list.
  const heads = mapped(list.heads);
  const firstLines = firstLinesOf(heads);
  heads.ends.forEach(
    (_, item) =>
      textAt(heads, item) === textAt(list.heads, item) || (heads.ends[item] = firstLines.ends[item]),
  );
  return viewOf(list, {
    slots,
    fences,
    heads,
    bodies: mapped(list.bodies),
    names: list.names && mapped(list.names),
  });
}
