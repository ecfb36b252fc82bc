import { isOneLine, lineEnd } from '../../text/lines';
import { slice, trimmed, type Range } from '../../text/ranges';
import type { Code } from '../code';
import { itemsOf, type Entry, type EntryOptions } from '../entries';
import type { Child, Items } from '../items';
import { checkAnchors } from '../yaml-anchors';
import { groupLines } from './group-lines';
import { lineEntries } from './line-entries';
import { elementEntries, listEntries } from './list-entries';
import { logicalLines } from './logical-lines';
import { roleOf } from './roles';
import type { Bracket } from './scan';
import { checkBalance, checkBlockEnds, checkListEnds } from './wholeness';

export interface BlockOptions {
  /** The range was chosen by the user, and so may cut a block. */
  checked?: boolean;
  /** A line with several elements on it is one block. */
  keepLines?: boolean;
}

/** Cuts a range into blocks: by its separators if it is a list, else by lines and indentation. */
export function cutBlocks(code: Code, range: Range, { checked, keepLines }: BlockOptions = {}): Items {
  if (checked) checkBalance(code, range);
  const around = code.enclosing(range);
  const asList = (entries: Entry[]): Items =>
    structured(code, entries, {
      unit: 'block',
      noun: nounOf(code, around),
      region: range,
      removal: 'separator',
    });
  const { syntax } = code;
  if (syntax.tags && around && roleOf(code, around) === 'members' && sharesLines(code, range))
    return asList(elementEntries(code, range));
  if (syntax.separator === 'commas' && (around || code.find(',', range).length > 0)) {
    if (checked) checkListEnds(code, range);
    return asList(listEntries(code, range, ','));
  }

  const lines = logicalLines(code, range);
  const blocks = groupLines(code, lines, !around);
  const { entries, isSeparated, owed } = lineEntries(code, blocks);
  const delimiter = listDelimiter(code, range, around, entries, isSeparated, keepLines);
  if (delimiter) return asList(listEntries(code, range, delimiter));
  if (checked) checkBlockEnds(code, range, lines, blocks);
  const noun = isSeparated || around ? nounOf(code, around) : lineNounOf(code, entries);
  return structured(code, entries, { unit: 'block', noun, region: range, removal: 'spacedLines', owed });
}

export function structured(code: Code, all: Entry[], options: EntryOptions): Items {
  const items = itemsOf(code, all, options);
  return {
    ...items,
    syntax: code.syntax,
    children: (item) => childrenOf(code, items.layout!.entries[item]),
    check: code.syntax.marked === 'sequence' ? (order) => checkAnchors(code, items.slots, order) : undefined,
  };
}

/** Whether any two elements of markup, or one and its parent's tag, stand on one line. */
function sharesLines(code: Code, range: Range): boolean {
  let previousEnd = code.text[range.start - 1] === '\n' ? undefined : range.start;
  return code.bracketsIn(range).some(({ start, end }) => {
    const shares = previousEnd !== undefined && isOneLine(code.text, { start: previousEnd, end: start });
    previousEnd = end;
    return shares;
  });
}

/** The separator to cut by, if lines and indentation would not find the elements. */
function listDelimiter(
  code: Code,
  range: Range,
  around: Bracket | undefined,
  entries: Entry[],
  isSeparated: boolean,
  keepLines = false,
): string | undefined {
  const { text, syntax } = code;
  if (syntax.tags) return undefined;
  const commaFirst = entries.length > 1 && entries.slice(1).every((entry) => text[entry.bodyStart] === ',');
  if (!around) return commaFirst ? ',' : undefined;
  if (roleOf(code, around) === 'statements') return undefined;

  const last = code.skipTriviaBack(range.start, range.end) - 1;
  const semicolons = code.find(';', range).filter((at) => at < last);
  const endsLine = (at: number): boolean =>
    !isOneLine(text, { start: at, end: code.skipTrivia(at + 1, text.length) });
  if (semicolons.length > 0) {
    const isFlat = around.opener === '{' && entries.every((entry) => text[entry.bodyEnd - 1] !== '}');
    return isFlat &&
      !semicolons.every(endsLine) &&
      (syntax.separator === 'declarations' || entries.length === 1)
      ? ';'
      : undefined;
  }
  if (syntax.separator === 'declarations' && around.opener === '{') return undefined;

  const commas = code.find(',', range);
  if (commas.length === 0 || (isSeparated && keepLines)) return undefined;
  const startsLine = (at: number): boolean =>
    !isOneLine(text, { start: code.skipTriviaBack(range.start, at), end: at });
  if (isSeparated || entries.length === 1 || commas.some(startsLine)) return ',';
  // Go's "a, b = 1, 2" has commas only within lines, and the arms of a Rust match only after some.
  const isData = around.opener !== '{' || syntax.braces !== 'code';
  return isData && commas.some(endsLine) ? ',' : undefined;
}

function childrenOf(code: Code, entry: Entry): Child[] {
  const { members } = entry;
  const end = Math.min(entry.bodyEnd, members?.start ?? Infinity);
  const brackets = code.syntax.prose && members ? [] : code.bracketsIn({ start: entry.keyStart, end });
  const children = brackets.map((bracket): Child => ({ ...bracket.inside, role: roleOf(code, bracket) }));
  return members ? [...children, members] : children;
}

function nounOf({ syntax }: Code, around: Bracket | undefined): string {
  const noun =
    around?.opener === '{' ? (syntax.separator === 'declarations' ? 'declaration' : 'member') : 'element';
  return /^(?:JSON|YAML|TOML|CSS|HTML|XML)$/.test(syntax.name) ? `${syntax.name} ${noun}` : noun;
}

function lineNounOf({ syntax, text }: Code, entries: Entry[]): string {
  const isMarked = (entry: Entry): boolean => entry.fixed === true || entry.markerStart < entry.keyStart;
  if (syntax.marked === 'sequence') return entries.every(isMarked) ? 'YAML item' : 'YAML key';
  if (syntax.marker && entries.every(isMarked)) return 'list item';
  return entries.every((entry) => entry.end <= lineEnd(text, entry.start)) ? 'line' : 'block';
}

/** A selection of one block, such as a whole JSON file, means what is inside it. */
export function descend(code: Code, outer: Items): Items {
  let items = outer;
  for (let depth = 0; items.slots.starts.length === 1 && depth < MAX_DESCENT; depth++) {
    const size = (child: Child): number => slice(code.text, trimmed(code.text, child)).length;
    const largest = items.children!(0).reduce<Child | undefined>(
      (best, child) => (best && size(best) > size(child) ? best : child),
      undefined,
    );
    if (!largest || largest.role === 'statements') return outer;
    items = cutBlocks(code, largest);
  }
  return items.slots.starts.length > 1 ? items : outer;
}

const MAX_DESCENT = 100;
