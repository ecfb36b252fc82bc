import { syntaxOf } from '../languages';
import { asJson, JSON_DATA } from '../languages/json';
import { codeAt } from '../read/code-at';
import { countOf, layoutOf, listOf, type Items } from '../read/items';
import { cutInside, cutSelectedBlocks, cutSelectedList } from '../read/lists/selected';
import { largeTapeOf, TapeList, tapeListsAround } from '../read/lists/tape-list';
import { ruleFor } from '../read/lists/tokens/bracket-lists';
import { tokenListsAround } from '../read/lists/tokens/token-lists';
import { CutBlockError } from '../read/lists/tokens/wholeness';
import { treeListsAround } from '../read/lists/trees/tree-lists';
import { innerList } from '../read/records/fields';
import { areRecords, hasProperty } from '../read/records/properties';
import type { Code } from '../syntax/code';
import { CODE, COMMENT } from '../syntax/scan';
import { DOCUMENT, hasSeveral, insideOf, tapeOf, type Tape } from '../syntax/tape';
import { unlessRefused } from '../text/input-error';
import { isOneLine, lineAround, lineNumber, linesAround, wholeLines } from '../text/lines';
import { contains, emptyAt, slice, trimmed, wholeText, type Range } from '../text/ranges';
import type { Source } from '../text/source';
import { perPlace, type Found, type Place } from './place';

/** Records are looked for this many levels below what is selected, in lists of at most so many items. */
const LEVELS_SEARCHED = 6;
const MAX_BRANCHES = 200;

/** The lists at a place, in data and code. Nothing, where a column key means the rows of a table. */
const searchAt = perPlace(({ source, options, selection }) => {
  const { text } = source;
  const syntax = syntaxOf(source);
  const tape = syntax.isPlain ? tapeOf(source) : largeTapeOf(source);
  if (!tape && syntax.prose && !syntax.grammar?.mayEmbed?.test(text)) return undefined;
  const { prose, isData } = tape ? JSON_DATA : codeAt(source, selection).syntax;
  if (prose) return undefined;
  // A word that is selected only says where the cursor is.
  const isCursor = !/[\n,[\]{}<]/.test(slice(text, trimmed(text, selection)));
  const read = (): Items[] =>
    isCursor ? listsAround(source, tape, selection.start) : [selectedList(source, tape, selection)];
  // Lines of code that are no whole blocks may still be a table.
  const lists = isData ? read() : unlessRefused(read, CutBlockError);
  if (!lists) return undefined;

  const names = (options.by ?? []).flatMap(({ column }) => (typeof column === 'string' ? column : []));
  const hasNames = (items: Items): boolean => names.every((name) => hasProperty(items, name));
  const several = lists.filter((items) => countOf(items) > 1);
  const looksBelow =
    names.length > 0 || several.length === 0 || (!isData && !isCursor && spansLines(source, selection));
  let found: Items[] | undefined;
  const below = (): Items[] => {
    const top = looksBelow && !found ? (isCursor ? topList(source, tape, selection) : lists[0]) : undefined;
    return (found ??= top ? recordsBelow(top, hasNames) : []);
  };
  return {
    isData,
    isCursor,
    isByName: names.length > 0,
    hasNames,
    several,
    records: several.filter(areRecords),
    below,
  };
});

export function recordsHere(place: Place): Found {
  const search = searchAt(place);
  return (
    search?.records.find(search.hasNames) ??
    (search?.isByName ? search.several.find(search.hasNames) : undefined)
  );
}

export function recordsWithin(place: Place): Found {
  const search = searchAt(place);
  const fitting = search?.below().filter(search.hasNames) ?? [];
  if (fitting.length < 2) return fitting.at(0);
  const [first, second] = fitting.slice(0, 2).map(({ slots }) => lineNumber(slots.text, slots.starts[0]));
  return {
    refusal: `There are several lists of such records, as on lines ${first} and ${second}. Put the cursor in the one to sort.`,
  };
}

/** A list without the property is still the one to name in the refusal. */
export function otherRecords(place: Place): Found {
  const search = searchAt(place);
  if (!search) return undefined;
  const nearest = search.several.at(0);
  const isMeant =
    search.isData ||
    (place.options.unit === 'auto' && (search.isCursor || (nearest && listOf(nearest)?.isNamed)));
  return search.records.at(0) ?? search.below().at(0) ?? (isMeant ? nearest : undefined);
}

/** Data and programs are never cut into rows. */
export function noRecords(place: Place): Found {
  const { source, options, shape, selection } = place;
  const search = searchAt(place);
  const isNoTable =
    search &&
    (search.isData ||
      (shape === 'cursor' && options.unit === 'auto' && isInProgram(source, selection.start)));
  return isNoTable
    ? { refusal: 'There is no list of two or more items here. Put the cursor in one, or select it.' }
    : undefined;
}

/** Statements, and lines that open and close brackets, are no table. One in a string or comment may be. */
function isInProgram(source: Source, offset: number): boolean {
  const code = codeAt(source, emptyAt(offset));
  const isInText =
    code.kindAt(offset) !== CODE &&
    (code.kindAt(offset) === COMMENT || !isOneLine(source.text, code.tokenAt(offset)));
  return !isInText && (code.tree !== undefined || spansLines(source, linesAround(source.text, offset)));
}

/** Whether brackets that open in a range go on for several lines. */
function spansLines(source: Source, range: Range): boolean {
  return codeAt(source, range)
    .bracketsIn(range)
    .some((bracket) => !isOneLine(source.text, bracket));
}

/** All of the document, or of the embedded code, that an offset is in. */
function codeAround(source: Source, offset: number): Code {
  const near = codeAt(source, emptyAt(offset));
  return near.outer ? near : codeAt(source, wholeText(source.text));
}

/** From the inside out, as far as a cursor may reach. */
function listsAround(source: Source, tape: Tape | undefined, offset: number): Items[] {
  if (tape) return tapeListsAround(tape, offset);
  const code = codeAround(source, offset);
  const { isData } = code.syntax;
  const lists: Items[] = [];
  for (const list of code.tree ? treeListsAround(code, offset) : tokenListsAround(code, offset)) {
    const { kind, isBody } = list.class;
    const items = kind !== 'sequence' || isData ? list.cut(true) : undefined;
    const runs = items ? runsIn(items) : [];
    lists.push(...runs.filter(({ region }) => contains(wholeLines(code.text, region), emptyAt(offset))));
    if (items && kind !== 'sequence' && runs.length === 0) lists.push(items);
    if (isBody && !isData) break;
  }
  return lists;
}

/** Where to look for records that are not around the cursor: in all of a data file, or in code on its own line. */
function topList(source: Source, tape: Tape | undefined, cursor: Range): Items | undefined {
  if (tape) return new TapeList(tape);
  const code = codeAround(source, cursor.start);
  const range = code.syntax.isData
    ? code.range
    : code
        .bracketsIn(lineAround(source.text, cursor.start))
        .findLast(
          (bracket) => !isOneLine(source.text, bracket) && ruleFor(code, bracket)?.role !== 'statements',
        )?.inside;
  return range && cutInside(code, range);
}

function selectedList(source: Source, tape: Tape | undefined, range: Range): Items {
  const { text } = source;
  const exact = trimmed(text, range);
  if (tape && contains(exact, trimmed(text, insideOf(tape, DOCUMENT))))
    return new TapeList(tape, hasSeveral(tape, DOCUMENT) ? DOCUMENT : 1);
  const read = tape ? asJson(source) : source;
  return isOneLine(text, exact)
    ? cutSelectedList(read, exact, undefined)
    : cutSelectedBlocks(read, range, {});
}

/** Elements of one name, and TOML's `[[tables]]` of one name, are a list of their own among the others. */
function runsIn(items: Items): Items[] {
  const [layout, slots] = [layoutOf(items), items.slots];
  if (!layout?.code.syntax.recordKind) return [];
  const { code, entries } = layout;
  const kinds = entries.map(
    ({ markerStart }) => code.syntax.recordKind!.exec(code.text.slice(markerStart, markerStart + 200))?.[0],
  );
  const runs: Items[] = [];
  for (let first = 0, last = 0; first < kinds.length; first = ++last) {
    while (kinds[first] && kinds[last + 1] === kinds[first]) last++;
    if (last > first && last - first + 1 < kinds.length)
      runs.push(cutInside(code, { start: slots.starts[first], end: slots.ends[last] }));
  }
  return runs;
}

/** The lists of records nearest to the top that have the properties, or failing that any. */
function recordsBelow(top: Items, hasNames: (items: Items) => boolean): Items[] {
  const others: Items[] = [];
  for (let level = [top], depth = 0; level.length > 0 && depth < LEVELS_SEARCHED; depth++) {
    const lists = level.flatMap((items) => {
      const runs = runsIn(items);
      return runs.length > 0 ? runs : items;
    });
    const records = lists.filter((items) => countOf(items) > 1 && areRecords(items));
    if (records.some(hasNames)) return records;
    others.push(...records);
    const opened = level.slice(0, MAX_BRANCHES).filter((items) => countOf(items) <= MAX_BRANCHES);
    level = opened.flatMap((items) =>
      Array.from(
        items.slots.starts,
        (_, item) => (items.kind === 'list' && innerList(items, item)) || [],
      ).flat(),
    );
  }
  return others;
}
