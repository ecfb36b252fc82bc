import { classNamesAround } from '../languages/markup';
import { PLAIN_TEXT } from '../languages/text';
import { codeAt } from '../read/code-at';
import { countOf, type CutOptions, type Items } from '../read/items';
import type { Candidate, CodeList } from '../read/lists/code-list';
import { ruleFor } from '../read/lists/tokens/bracket-lists';
import { cutBlocks } from '../read/lists/tokens/cut-blocks';
import { cutList } from '../read/lists/tokens/cut-list';
import { tokenListsAround } from '../read/lists/tokens/token-lists';
import { treeListsAround } from '../read/lists/trees/tree-lists';
import { Code } from '../syntax/code';
import { roleOf } from '../syntax/list-class';
import { CODE, STRING } from '../syntax/scan';
import { InputError } from '../text/input-error';
import { isBlank, isOneLine, lineAbove, lineAround, startsLine } from '../text/lines';
import { clamped, contains, emptyAt, isEmpty, trimmed, wholeText, type Range } from '../text/ranges';
import type { Source } from '../text/source';
import { skipSpaceBack, textAt } from '../text/spans';

// A selection is an order, but a cursor is a question: in doubt, nothing changes.

/** Items whose order matters are refused, or with `anyway` carry a warning. */
export function inOrder(items: Items, what: string, { anyway }: CutOptions): Items {
  if (countOf(items) < 2) {
    throw new InputError(
      `The cursor is among ${what}, with no list around it. Select what to sort, or put the cursor in a list.`,
    );
  }
  const fact = `These are ${what}, and their order may matter`;
  if (anyway) return Object.assign(items, { warning: `${fact}.` });
  throw new InputError(`${fact}, so nothing was changed. Select the ones to sort.`, 'sortAnyway');
}

/** The innermost list of two or more items around a cursor, which never reaches out of a body, a long string or a comment. */
export function listAtCursor(source: Source, offset: number, options: CutOptions): Items | undefined {
  const classNames = classNamesAround(source.text, offset);
  if (classNames)
    return cutList(
      new Code(source.text, PLAIN_TEXT, classNames, codeAt(source, classNames)),
      classNames,
      ' ',
    );
  const code = codeAt(source, emptyAt(offset));
  const items = listIn(code, offset, options);
  if (!items || code.outer || !reachesEdge(code, items.region)) return items;
  return listIn(codeAt(source, wholeText(source.text)), offset, options);
}

/** Whether a list may go on beyond the part of a long document that was read. */
function reachesEdge(code: Code, region: Range): boolean {
  const { start, end } = code.trimmed(code.range);
  return (
    (code.range.start > 1 && region.start <= start) ||
    (code.range.end < code.text.length && region.end >= end)
  );
}

function listIn(code: Code, cursor: number, options: CutOptions): Items | undefined {
  const offset = nearestCode(code, cursor);
  if (!code.syntax.prose) refuseWithinText(code, offset);
  let found = innermost(code, offset);
  // A bracket that the cursor only touches counts where nothing else would.
  const touched =
    code.bracketAt(offset) ??
    (/[)\]}]/.test(code.text[offset - 1] ?? '') ? code.enclosing(emptyAt(offset - 1)) : undefined);
  if (touched && !code.syntax.prose && (!found || found.what)) {
    const inner = innermost(code, touched.inside.start);
    if (inner && !inner.what && contains(touched, inner.items.region)) found = inner;
  }
  return found?.what ? inOrder(found.items, found.what, options) : found?.items;
}

/** In the indentation or past the end of a line, a cursor is on that line's code. Below the last line, it is on that. */
function nearestCode({ text, range }: Code, cursor: number): number {
  if (isBlank(text, { start: cursor, end: range.end }) && startsLine(text, cursor) && !isBlank(text, range)) {
    let line = lineAround(text, skipSpaceBack(text, range.start, cursor));
    for (
      let above;
      line.start > range.start && /\s/.test(text[line.start]) && (above = lineAbove(text, line.start));
    )
      line = above;
    return Math.max(line.start, range.start);
  }
  const line = trimmed(text, clamped(lineAround(text, cursor), range));
  return isEmpty(line) ? cursor : Math.min(Math.max(cursor, line.start), line.end);
}

/** A string of one line is just a value of the list around it. */
function refuseWithinText(code: Code, offset: number): void {
  const kind = code.kindAt(offset);
  if (
    kind === CODE ||
    code.kindAt(offset - 1) !== kind ||
    (kind === STRING && isOneLine(code.text, code.tokenAt(offset)))
  )
    return;
  throw new InputError(
    `The cursor is in a ${kind === STRING ? 'string of several lines' : 'comment'}, so nothing was changed. Select the text to sort, or put the cursor in a list.`,
  );
}

interface Found {
  items: Items;
  /** Set if a cursor does not sort them. */
  what?: string;
}

function innermost(code: Code, offset: number): Found | undefined {
  const inTree = code.tree && firstOf(treeListsAround(code, offset));
  if (inTree && inTree !== 'unreadable') return inTree;
  const isAnswer = code.tree && !inTree && code.tree.errors.length === 0;
  const byTokens = isAnswer ? undefined : firstOf(tokenListsAround(code, offset));
  return byTokens === 'unreadable' ? undefined : byTokens;
}

function firstOf(lists: Iterable<Candidate>): Found | 'unreadable' | undefined {
  for (const list of lists) {
    const { kind, isBody, what = `${list.class.noun ?? 'line'}s` } = list.class;
    const items = list.cut(kind !== 'sequence');
    if (!items) return 'unreadable';
    // One member beside a spread is a list that is in order. One keyword beside positional arguments is none.
    const isInOrder =
      items.layout.all.length > 1 &&
      (!list.class.what || (roleOf(list.class) === 'members' && countOf(items) === 1));
    if (kind === 'values' && isCommandLine(items)) return { items, what: 'the arguments of a command' };
    if (kind !== 'sequence' && (countOf(items) > 1 || isInOrder)) return { items };
    if (items.layout.all.length > 1 || isBody)
      return { items: kind === 'sequence' ? items : list.cut(false)!, what };
  }
  return undefined;
}

/** No command line is longer. */
const MAX_ARGUMENTS = 100;

/** Options among other words, as in `["-o", file]`, go with what follows them. */
function isCommandLine(items: CodeList): boolean {
  if (items.layout.code.syntax.prose || countOf(items) > MAX_ARGUMENTS) return false;
  const words = Array.from(items.slots.starts, (_, item) => textAt(items.bodies, item));
  // In code, an unquoted "-x" is a negation.
  const isText = (item: number): boolean =>
    items.delimiter === ' ' || items.layout.code.kindAt(items.bodies.starts[item]) === STRING;
  const isOption = (word: string, item: number): boolean =>
    isText(item) && /^(["']?)--?[a-z][\w-]*(?:=\S*)?\1$/i.test(word);
  return words.some(isOption) && words.some((word) => !/^["']?-/.test(word));
}

/** With `unit: 'list'` the user has said what to sort: the innermost list that is no block of statements. */
export function anyListAt(source: Source, offset: number): Items | undefined {
  const classNames = classNamesAround(source.text, offset);
  if (classNames) return listAtCursor(source, offset, {});
  const code = codeAt(source, emptyAt(offset));
  for (
    let bracket = code.enclosing(emptyAt(offset)) ?? code.bracketAt(offset);
    bracket;
    bracket = bracket.parent
  ) {
    const list = [...(code.tree ? treeListsAround(code, bracket.inside.start) : [])].find(
      (each) => each.cut(false)?.region.start === bracket.inside.start,
    );
    const rule = list?.class ?? ruleFor(code, bracket);
    if (rule?.role === 'statements' && !isOneLine(code.text, bracket)) return undefined;
    const items =
      rule?.role === 'statements'
        ? undefined
        : (list?.cut(false) ?? cutBlocks(code, bracket.inside, { checked: true }));
    if (items && countOf(items) > 1) return items;
  }
  return undefined;
}
