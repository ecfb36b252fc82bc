import { MAX_NESTING } from '../order/validate';
import type { Code } from '../read/code';
import { countOf, type Items } from '../read/items';
import { cutBlocks } from '../read/tokens/cut-blocks';
import { InputError } from '../text/input-error';
import { lineNumber } from '../text/lines';
import type { Range } from '../text/ranges';

/** The lists of members inside the given items, level by level from the outside in, each in document order. */
export function levelsWithin(code: Code, outermost: readonly Items[]): Range[][] {
  const levels: Range[][] = [];
  for (let parents = outermost; parents.length > 0;) {
    const children = parents
      .flatMap((items) => Array.from(items.slots.starts, (_, item) => items.children?.(item) ?? []).flat())
      .filter((child) => child.role !== 'statements');
    if (levels.length === MAX_NESTING && children.length > 0) {
      throw new InputError(
        `Line ${lineNumber(code.text, children[0].start)} is nested more than ${MAX_NESTING} levels deep. ` +
          'Sort without "deep", or select an inner part.',
      );
    }
    const lists = children.map((child) => cutBlocks(code, child));
    levels.push(children.filter((child, index) => child.role === 'members' && countOf(lists[index]) > 1));
    parents = lists;
  }
  return levels.filter((level) => level.length > 0);
}
