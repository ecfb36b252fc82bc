import { detectType } from '../order/detect-type';
import { InputError } from '../text/input-error';
import { isBlank, isOneLine, lineAbove, lineAround, linesAround, lineSpans, wholeLines } from '../text/lines';
import { isEmpty, slice, trimmed, wholeText, type Range } from '../text/ranges';
import { selectedLines } from '../text/selections';
import type { Source } from '../text/source';
import { codeAt, codeFor, type Code } from './code';
import { countOf, type CutOptions, type Items } from './items';
import { syntaxOf } from './languages';
import { cutLines, cutSelections } from './lines/cut-lines';
import { apart, withoutOverlap } from './overlap';
import { cutRows } from './tables/cut-rows';
import { detectDialect, evenness, sampleOf, usualDelimiter } from './tables/detect-dialect';
import { piped } from './tables/dialect';
import { cutBlocks, descend } from './tokens/cut-blocks';
import { cutList } from './tokens/cut-list';
import { lineAt } from './tokens/logical-lines';
import { roleOf } from './tokens/roles';
import { CutBlockError } from './tokens/wholeness';

/** Cuts by `unit: 'auto'`. */
export function cutDetected(source: Source, selections: readonly Range[], options: CutOptions): Items[] {
  const { text } = source;
  const wantsRows = options.by?.some((key) => key.column !== undefined) ?? false;
  const filled = selections.filter((selection) => !isEmpty(selection));
  if (filled.length === 0) {
    return selections.length === 0
      ? cutDetected(source, [{ start: 0, end: text.length || 1 }], options)
      : apart(selections, (cursor) => cutAround(source, cursor.start, options, wantsRows));
  }
  const isInLine = (selection: Range): boolean => isOneLine(text, trimmed(text, selection));
  if (filled.every(isInLine) && !wantsRows) return cutWithinLines(source, filled, options);
  return withoutOverlap(selectedLines(text, filled), (range) => {
    const table = wantsRows ? cutRows(source, range, options) : cutIfTable(source, range, options);
    return (
      table ??
      (isPlainLines(source, range) ? cutLines(text, range) : cutSelectedBlocks(source, range, filled, false))
    );
  });
}

/** Whole lines, but no further than the brackets that the selection itself stays within. */
export function cutSelectedBlocks(
  source: Source,
  range: Range,
  selections: readonly Range[],
  keepLines: boolean,
): Items {
  const own = selections.filter(({ start, end }) => start < end && start <= range.end && end >= range.start);
  const exact = own.length > 0 ? trimmed(source.text, { start: own[0].start, end: own.at(-1)!.end }) : range;
  const code = codeFor(source, range);
  const inside = code.enclosing(exact)?.inside ?? range;
  const clamped = { start: Math.max(range.start, inside.start), end: Math.min(range.end, inside.end) };
  return descend(code, cutBlocks(code, clamped, { checked: true, keepLines }));
}

/** Several selections that are lists sort apart. Other selections change places. */
function cutWithinLines(source: Source, selections: readonly Range[], options: CutOptions): Items[] {
  const { text } = source;
  if (selections.length === 1) {
    const code = codeFor(source, selections[0]);
    const list = cutList(code, trimmed(text, selections[0]), options.delimiter);
    // The words of a statement are no list.
    const isStatement =
      list.noun === 'word' && !code.syntax.prose && /[=;(){}]/.test(slice(text, list.region));
    return [isStatement ? cutLines(text, wholeLines(text, selections[0])) : list];
  }
  const isList = (selection: Range): boolean =>
    /,\s|\D,|,\D/.test(slice(text, selection)) && codeFor(source, selection).find(',', selection).length > 0;
  if (!selections.every(isList)) return [cutSelections(text, selections)];
  return selections.map((selection) => cutList(codeFor(source, selection), selection, options.delimiter));
}

/** The innermost bracketed list, else the table, else the run of non-blank lines. */
function cutAround(source: Source, offset: number, options: CutOptions, wantsRows: boolean): Items {
  const { text } = source;
  if (usualDelimiter(source)) return cutRows(source, wholeLines(text, wholeText(text)), options);
  const list = wantsRows ? undefined : listAround(source, offset);
  if (list) return list;

  // At the end of a file, the cursor often stands on the empty line below the text.
  const line = lineAround(text, offset);
  const anchor = isBlank(text, line) ? (lineAbove(text, offset) ?? line).start : offset;
  const run = linesAround(text, anchor);
  const table = wantsRows ? cutRows(source, run, options) : cutIfTable(source, run, options);
  return (
    table ??
    (isPlainLines(source, run)
      ? cutLines(text, run)
      : blocksAround(codeAt(source, { start: anchor, end: anchor }), run, anchor))
  );
}

export function listAround(source: Source, offset: number): Items | undefined {
  const cursor = { start: offset, end: offset };
  const code = codeAt(source, cursor);
  const classNames = classNamesAround(source.text, offset);
  if (classNames) return cutList(codeFor(source, classNames), classNames, ' ');
  const touched = code.syntax.tags ? undefined : code.bracketAt(offset);
  for (let bracket = code.enclosing(cursor) ?? touched; bracket; bracket = bracket.parent) {
    if (roleOf(code, bracket) === 'statements') {
      if (code.syntax.tags || isOneLine(source.text, bracket)) continue;
      return undefined;
    }
    const items = cutBlocks(code, bracket.inside, { checked: true });
    const isCondition =
      bracket.opener === '(' && items.removal !== 'separator' && !['Go', 'shell'].includes(code.syntax.name);
    if (countOf(items) > 1 && !isCondition) return items;
  }
  return undefined;
}

function classNamesAround(text: string, offset: number): Range | undefined {
  const before = /\bclass(?:Name)?=(["'])([^"'\n]*)$/.exec(text.slice(Math.max(0, offset - 1000), offset));
  const after = before && new RegExp(`^[^"'\\n]*(?=${before[1]})`).exec(text.slice(offset, offset + 1000));
  if (!before || !after || !/^[^{}<>]*\S\s+\S[^{}<>]*$/.test(before[2] + after[0])) return undefined;
  return { start: offset - before[2].length, end: offset + after[0].length };
}

/** The run as it is if that is whole blocks. Otherwise the blocks in it that are level with the cursor's line. */
function blocksAround(code: Code, run: Range, offset: number): Items {
  const { text } = code;
  const inside = code.enclosing({ start: offset, end: offset })?.inside;
  const bounds = inside && !isOneLine(text, inside) ? inside : code.range;
  const clamp = ({ start, end }: Range): Range => ({
    start: Math.max(start, bounds.start),
    end: Math.min(end, bounds.end),
  });
  try {
    return descend(code, cutBlocks(code, clamp(run), { checked: true }));
  } catch (error) {
    if (!(error instanceof CutBlockError)) throw error;
  }
  const own = lineAround(text, offset);
  const level = lineAt(code, own.start, own.end).indent;
  const siblings = linesAround(text, offset, ({ start, end }) => {
    const line = lineAt(code, start, end);
    return line.kind === 'blank' || line.indent >= level;
  });
  const all = cutBlocks(code, clamp(siblings), { checked: true });
  const { starts, ends } = all.slots;
  const first = Math.max(
    0,
    ends.findIndex((end) => end >= run.start),
  );
  const last = starts.findLastIndex((start) => start <= run.end);
  if (last <= first) return all;
  return cutBlocks(code, clamp(wholeLines(text, { start: starts[first], end: ends[last] })));
}

function cutIfTable(source: Source, range: Range, options: CutOptions): Items | undefined {
  if (usualDelimiter(source) || options.header !== undefined || options.delimiter !== undefined) {
    return cutRows(source, range, options);
  }
  if (!syntaxOf(source).prose) return undefined;
  const top = lineSpans(source.text, { start: range.start, end: Math.min(range.end, range.start + 100_000) });
  const sample = sampleOf(top);
  const isValues =
    detectType(top, { ignoreCase: false, locale: options.locale, isCell: false }) !== 'natural';
  const isStructure = sample.some((line) => /^\s*(?:[-*+•]|\d+[.)])\s|^\s*[[{]|[[{]\s*$/.test(line));
  if (isValues || isStructure) return undefined;
  try {
    const rows = cutRows(source, range, options);
    const { dialect, names } = rows.table!;
    const isEven = evenness(sample, detectDialect(top, {})) === 1;
    if (dialect === piped) return rows;
    return (dialect.delimiter ? isEven || names : isEven && names) ? rows : undefined;
  } catch (error) {
    // Text with a stray quote is simply no table.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Running text with no indentation, bullets, comments, brackets or commas to keep together. */
function isPlainLines(source: Source, range: Range): boolean {
  const signsOfStructure =
    /^(?:[ \t]+\S|(?:[-*+•]|\d{1,9}[.)]|#+|\/\/)[ \t]|<!--|```|[,\])}])|[,[{(][ \t]*$/m;
  return syntaxOf(source).prose === true && !signsOfStructure.test(slice(source.text, range));
}
