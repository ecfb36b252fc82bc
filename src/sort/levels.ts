import { MAX_NESTING } from '../order/validate';
import { countOf, layoutOf, listOf, type Items, type List } from '../read/items';
import { cutInside } from '../read/lists/selected';
import { InputError } from '../text/input-error';
import { lineNumber } from '../text/lines';
import type { Range } from '../text/ranges';

/** The lists of members inside the given items, and with `arrays` those of plain values, level by level from the outside in, each in document order. */
export function levelsWithin(outermost: readonly Items[], arrays = false): Range[][] {
  const levels: Range[][] = [];
  for (let parents = outermost; parents.length > 0;) {
    const children = parents.flatMap((items) =>
      Array.from(layoutOf(items) ? items.slots.starts : [], (_, item) => listOf(items)!.childrenAt(item))
        .flat()
        .filter(({ role }) => role !== 'statements')
        .map((child) => ({ ...child, code: layoutOf(items)!.code })),
    );
    if (levels.length === MAX_NESTING && children.length > 0) {
      throw new InputError(
        `Line ${lineNumber(children[0].code.text, children[0].start)} is nested more than ${MAX_NESTING} levels deep. ` +
          'Sort without "deep", or select an inner part.',
      );
    }
    const lists = children.map(({ code, start, end }) => cutInside(code, { start, end }));
    levels.push(
      lists
        .filter(
          (list, index) =>
            countOf(list) > 1 &&
            (children[index].role === 'members' || (arrays && children[index].isArray && isPlain(list))),
        )
        .map(({ region }) => region),
    );
    parents = lists;
  }
  return levels.filter((level) => level.length > 0);
}

function isPlain(list: List): boolean {
  return list.slots.starts.every((_, item) => list.childrenAt(item).length === 0);
}
