import { MAX_NESTING } from '../order/validate';
import { countOf, type Items } from '../read/items';
import { cutInside } from '../read/lists/selected';
import { InputError } from '../text/input-error';
import { lineNumber } from '../text/lines';
import type { Range } from '../text/ranges';

/** The lists of members inside the given items, and with `arrays` those of plain values, level by level from the outside in, each in document order. */
export function levelsWithin(outermost: readonly Items[], arrays = false): Range[][] {
  const levels: Range[][] = [];
  for (let parents = outermost; parents.length > 0;) {
    const children = parents.flatMap(({ slots, children: childrenOf, layout }) =>
      Array.from(layout ? slots.starts : [], (_, item) => childrenOf!(item))
        .flat()
        .filter(({ role }) => role !== 'statements')
        .map((child) => ({ ...child, code: layout!.code })),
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

function isPlain({ slots, children }: Items): boolean {
  return slots.starts.every((_, item) => children!(item).length === 0);
}
