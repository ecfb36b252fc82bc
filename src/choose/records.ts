import { syntaxOf, usualDelimiter } from '../languages';
import { asJson } from '../languages/json';
import { codeAt } from '../read/code-at';
import { countOf, layoutOf, listOf, type CutOptions, type Items } from '../read/items';
import { cutInside, cutSelectedBlocks, cutSelectedList } from '../read/lists/selected';
import { jsonListsAround, largeTapeOf, TapeList } from '../read/lists/tape-list';
import { ruleFor } from '../read/lists/tokens/bracket-lists';
import { tokenListsAround } from '../read/lists/tokens/token-lists';
import { CutBlockError } from '../read/lists/tokens/wholeness';
import { treeListsAround } from '../read/lists/trees/tree-lists';
import { innerList } from '../read/records/fields';
import { areRecords, hasProperty } from '../read/records/properties';
import type { Code } from '../syntax/code';
import { CODE, COMMENT } from '../syntax/scan';
import { DOCUMENT, hasSeveral, insideOf, tapeOf, type Tape } from '../syntax/tape';
import { InputError } from '../text/input-error';
import { isOneLine, lineAround, lineNumber, linesAround, wholeLines } from '../text/lines';
import { contains, emptyAt, isEmpty, slice, trimmed, wholeText, type Range } from '../text/ranges';
import type { Source } from '../text/source';
import { apart } from './overlap';

/** Records are looked for this many levels below what is selected, in lists of at most so many items. */
const LEVELS_SEARCHED = 6;
const MAX_BRANCHES = 200;

/** Raised where a column key means the rows of a table after all. */
class NoList extends Error {}

interface Search {
  source: Source;
  tape: Tape | undefined;
  /** The properties that keys ask for. */
  names: string[];
  options: CutOptions;
}

/** What a column key means in data and code. Nothing, where it means the rows of a table. */
export function cutForColumns(
  source: Source,
  selections: readonly Range[],
  options: CutOptions,
): Items[] | undefined {
  const { unit, delimiter, header, by = [] } = options;
  const columns = by.flatMap(({ column }) => column ?? []);
  const names = columns.filter((column) => typeof column === 'string');
  const isOpen =
    unit === undefined || unit === 'auto' || (names.length > 0 && (unit === 'block' || unit === 'list'));
  const isTable = delimiter !== undefined || header !== undefined || usualDelimiter(source) !== undefined;
  if (columns.length === 0 || !isOpen || isTable || by.some((key) => key.selected)) return undefined;

  const { text } = source;
  const syntax = syntaxOf(source);
  const tape = syntax.isPlain ? tapeOf(source) : largeTapeOf(source);
  if (!tape && syntax.prose && !syntax.grammar?.mayEmbed?.test(text)) return undefined;
  const filled = selections.filter((selection) => !isEmpty(selection));
  const ranges = filled.length > 0 ? filled : selections.length > 0 ? selections : [wholeText(text)];
  try {
    return apart(ranges, (range) => listFor({ source, tape, names, options }, range));
  } catch (error) {
    if (
      error instanceof NoList ||
      (error instanceof CutBlockError && !tape && !codeAt(source, ranges[0]).syntax.isData)
    )
      return undefined;
    throw error;
  }
}

function listFor(search: Search, range: Range): Items {
  const { source, tape, names, options } = search;
  const syntax = tape ? undefined : codeAt(source, range).syntax;
  if (syntax?.prose) throw new NoList();
  const isData = !syntax || syntax.isData;
  // A word that is selected only says where the cursor is.
  const isCursor = !/[\n,[\]{}<]/.test(slice(source.text, trimmed(source.text, range)));
  const lists = isCursor ? listsAround(search, range.start) : [selectedList(search, range)];
  const several = lists.filter((items) => countOf(items) > 1);

  const hasNames = (items: Items): boolean => names.every((name) => hasProperty(items, name));
  const records = several.filter(areRecords);
  const found = records.find(hasNames) ?? (names.length > 0 ? several.find(hasNames) : undefined);
  if (found) return found;
  const looksBelow =
    names.length > 0 || several.length === 0 || (!isData && !isCursor && spansLines(source, range));
  const top = looksBelow ? (isCursor ? topList(search, range) : lists[0]) : undefined;
  const below = top ? recordsBelow(top, hasNames) : [];
  const fitting = below.filter(hasNames);
  if (fitting.length > 1) throw severalLists(fitting);
  // A list without the property is still the one to name in the refusal.
  const isMeant =
    isData ||
    (options.unit === 'auto' &&
      (isCursor || (several[0] && layoutOf(several[0]) && listOf(several[0])?.isNamed)));
  const items = fitting.at(0) ?? records.at(0) ?? below.at(0) ?? (isMeant ? several.at(0) : undefined);
  if (items) return items;
  const isCode = isEmpty(range) && options.unit === 'auto' && isInProgram(source, range.start);
  if (!isData && !isCode) throw new NoList();
  throw new InputError('There is no list of two or more items here. Put the cursor in one, or select it.');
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
function listsAround({ source, tape }: Search, offset: number): Items[] {
  if (tape) return jsonListsAround(tape, offset).map((list) => new TapeList(tape, list));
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
function topList({ source, tape }: Search, cursor: Range): Items | undefined {
  if (tape) return new TapeList(tape, DOCUMENT);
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

function selectedList({ source, tape }: Search, range: Range): Items {
  const { text } = source;
  const exact = trimmed(text, range);
  if (tape && contains(exact, trimmed(text, insideOf(tape, DOCUMENT))))
    return new TapeList(tape, hasSeveral(tape, DOCUMENT) ? DOCUMENT : 1);
  const read = tape ? asJson(source) : source;
  return isOneLine(text, exact)
    ? cutSelectedList(read, exact, undefined)
    : cutSelectedBlocks(read, wholeLines(text, range), [range], {});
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

function severalLists([one, other]: Items[]): InputError {
  const [first, second] = [one, other].map(({ slots }) => lineNumber(slots.text, slots.starts[0]));
  return new InputError(
    `There are several lists of such records, as on lines ${first} and ${second}. Put the cursor in the one to sort.`,
  );
}
