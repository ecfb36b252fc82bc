import { syntaxOf } from '../../languages';
import type { Unit } from '../../order/spec';
import {
  childrenOf,
  DOCUMENT,
  hasSeveral,
  insideOf,
  isList,
  isObject,
  tapeOf,
  type Tape,
} from '../../syntax/tape';
import { InputError } from '../../text/input-error';
import { contains, isEmpty, trimmed, wholeText, type Range } from '../../text/ranges';
import type { Source } from '../../text/source';
import { skipSpace, skipSpaceBack, SpanList, type Spans } from '../../text/spans';
import type { Items } from '../items';
import { unquoted } from './code-list';

/** A shorter document is read fast enough by tokens, which also know comments. */
export const LARGE_JSON = 50_000;

export function largeTapeOf(source: Source): Tape | undefined {
  return source.text.length >= LARGE_JSON && syntaxOf(source).fitsTape ? tapeOf(source) : undefined;
}

/** The members or elements of a list on the tape. Their commas lie between the slots. */
export function cutJson(tape: Tape, list: number): Items {
  const { text } = tape;
  const values = childrenOf(tape, list);
  const spansBy = (starts: Uint32Array, ends: Uint32Array, inset = 0): Spans => {
    const spans = new SpanList(values.length);
    for (const value of values) spans.add(starts[value] + inset, ends[value] - inset);
    return spans.in(text);
  };
  const slots = spansBy(tape.starts, tape.ends);
  const isNamed = isObject(tape, list);
  return {
    unit: 'block',
    noun: isNamed ? 'JSON member' : 'JSON element',
    region: insideOf(tape, list),
    removal: 'separator',
    slots,
    bodies: slots,
    heads: firstLinesOf(slots),
    names: isNamed ? spansBy(tape.starts, tape.nameEnds, 1) : undefined,
    json: { tape, list, values },
    children: (item) =>
      isList(tape, values[item])
        ? [{ ...insideOf(tape, values[item]), role: isObject(tape, values[item]) ? 'members' : 'elements' }]
        : [],
  };
}

/** The same keys as the token reader gives blocks. */
export function firstLinesOf({ text, starts, ends }: Spans): Spans {
  const covered = text.slice(0, ends.at(-1) ?? 0);
  let feed = -1;
  const lineEnds = starts.map((start, item) => {
    let from = start;
    while (from < ends[item] && (text[from] === '[' || text[from] === '{'))
      from = skipSpace(text, from + 1, ends[item]);
    if (feed < from) feed = covered.indexOf('\n', from) >>> 0;
    const end = feed < ends[item] ? skipSpaceBack(text, from, feed) : ends[item];
    return end - Number(text[end - 1] === ',');
  });
  return unquoted({ text, starts, ends: lineEnds });
}

/** The lists around an offset, from the inside out. */
export function jsonListsAround(tape: Tape, offset: number): number[] {
  const lists = [DOCUMENT];
  for (let value = 1; value < tape.count && tape.starts[value] < offset;) {
    const isAround = isList(tape, value) && tape.valueStarts[value] < offset && offset < tape.ends[value];
    if (isAround) lists.unshift(value);
    value = isAround ? value + 1 : tape.nexts[value];
  }
  return lists;
}

/** What a deep sort of large JSON starts from, if that is all of it or an object at the cursor. */
export function cutForDeepSort(source: Source, selections: readonly Range[], unit: Unit): Items | undefined {
  const tape =
    selections.length < 2 && (unit === 'block' || unit === 'auto') ? largeTapeOf(source) : undefined;
  if (!tape) return undefined;
  const [selection = wholeText(source.text)] = selections;
  if (isEmpty(selection) && unit === 'auto') {
    const list = jsonListsAround(tape, selection.start).find((each) => hasSeveral(tape, each));
    return list !== undefined && isObject(tape, list) ? cutJson(tape, list) : undefined;
  }
  if (!isEmpty(selection) && !contains(selection, trimmed(source.text, insideOf(tape, DOCUMENT))))
    return undefined;
  // One block means what is inside it, but a member's array is not opened.
  let list = DOCUMENT;
  while (
    !hasSeveral(tape, list) &&
    list + 1 < tape.nexts[list] &&
    (isObject(tape, list + 1) || list === DOCUMENT)
  )
    list++;
  return cutJson(tape, hasSeveral(tape, list) ? list : DOCUMENT);
}

/** The list that stands in a region after a change. */
export function recutJson(source: Source, region: Range): Items {
  const tape = tapeOf(source);
  if (!tape) throw noLongerJson();
  return cutJson(tape, jsonListsAround(tape, region.start)[0]);
}

export function noLongerJson(): InputError {
  return new InputError(
    'Nothing was changed: the result would not be valid JSON. Select fewer or whole items, or treat them as lines.',
  );
}
