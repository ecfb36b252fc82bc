import type { Code } from '../../../syntax/code';
import { isSequence } from '../../../syntax/list-class';
import { isOneLine, lineNumber } from '../../../text/lines';
import { clamped, contains, emptyAt, type Range } from '../../../text/ranges';
import type { CodeList, NearbyList } from '../code-list';
import { checkBalance, CutBlockError } from '../tokens/wholeness';
import { cutListing, errorsWithin } from './cut-listing';
import { listingsOf, type Part } from './parts';

/** The lists of the tree around an offset, from the inside out. */
export function* treeListsAround(code: Code, offset: number): Generator<NearbyList> {
  const cursor = emptyAt(offset);
  const bracket = code.enclosing(cursor);
  for (const node of code.tree!.nodesAround(cursor)) {
    for (const listing of listingsOf(code, node, cursor)) {
      const { rule, extent, parts } = listing;
      // At the very start of an expression, the cursor is on the item that the expression is.
      const isAtEdge =
        rule.operands && isSequence(rule) && (offset === extent.start || offset === extent.end);
      if (!contains(extent, cursor) || isAtEdge) continue;
      // Brackets that hold an error may be a list that the grammar missed.
      const own = parts.find((part) => contains(part, cursor));
      const isMissed = own && bracket && contains(own, bracket) && errorsWithin(code, own).length > 0;
      yield {
        class: rule,
        cut: (isGuess) => (isMissed ? undefined : cutListing(code, listing, { isGuess })),
      };
    }
  }
}

export interface Selected {
  /** What the selection means: for several lines, all of them. */
  range: Range;
  /** What it really touches. */
  exact?: Range;
  keepLines?: boolean;
  unit?: 'block' | 'list';
}

/** The selected items of the innermost list that holds the selection. Nothing, if lines or tokens must do. */
export function cutTree(
  code: Code,
  { range, exact = range, keepLines, unit }: Selected,
): CodeList | undefined {
  const { text, tree } = code;
  const { start, end: codeEnd } = code.withinMargins(exact);
  if (!tree || start === codeEnd) return undefined;
  const end =
    /[,;]/.test(text[codeEnd - 1]) && codeEnd - 1 > start ? code.skipTriviaBack(start, codeEnd - 1) : codeEnd;
  for (const node of tree.nodesAround({ start, end })) {
    for (const listing of listingsOf(code, node, { start, end })) {
      const { rule, parts, extent } = listing;
      // The lines of a bare list may take in the operator before it, and what closes its tag.
      const reach =
        rule.skips || rule.isInTag
          ? { start: rule.after ? extent.start : node.start, end: node.end }
          : extent;
      const touched = parts.filter((part) => part.start < end && part.end > start);
      if (!contains(reach, { start, end }) || touched.length === 0) continue;
      const halved = touched.find((part) => !contains(range, part));
      if (halved && touched.length > 1 && unit !== 'list')
        refuseHalf(code, clamped(range, listing.bounds), halved);
      const sharesLine = (part: Part, index: number): boolean =>
        index > 0 && isOneLine(text, { start: touched[index - 1].end, end: part.start });
      const meansLines = rule.byLine || (keepLines && rule.separator && !isOneLine(text, { start, end }));
      return halved || (meansLines && touched.some(sharesLine))
        ? undefined
        : cutListing(code, listing, { range, unit });
    }
  }
  return undefined;
}

function refuseHalf(code: Code, range: Range, part: Part): void {
  // Where the grammar has failed, the item may be none.
  if (errorsWithin(code, part).length > 0) return;
  const { text } = code;
  checkBalance(code, range);
  if (part.start < range.start)
    throw new CutBlockError(text, range.start, '# belongs to a block that starts above');
  throw new CutBlockError(
    text,
    part.start,
    `the block on # continues to line ${lineNumber(text, code.skipTrivia(range.end, part.end))}`,
  );
}
