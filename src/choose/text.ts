import { isLogFile, syntaxOf, usualDelimiter } from '../languages';
import { detectType } from '../order/detect-type';
import { codeAt, codeFor } from '../read/code-at';
import { listOf, tableOf, type CutOptions, type Items, type Rows } from '../read/items';
import { cutLines, cutSelections } from '../read/lines/cut-lines';
import { cutLog, isLog } from '../read/lines/cut-log';
import { cutSelectedBlocks, cutSelectedList, descend } from '../read/lists/selected';
import { cutBlocks } from '../read/lists/tokens/cut-blocks';
import { lineAt } from '../read/lists/tokens/logical-lines';
import { CutBlockError } from '../read/lists/tokens/wholeness';
import { cutRows } from '../read/tables/cut-rows';
import { areCounts, columnOffsets, evenness, sampleOf } from '../read/tables/detect-dialect';
import { piped } from '../read/tables/dialect';
import type { Code } from '../syntax/code';
import { InputError, unlessRefused } from '../text/input-error';
import {
  isBlank,
  isOneLine,
  lineAbove,
  lineAround,
  lineEnd,
  linesAround,
  lineSpans,
  wholeLines,
} from '../text/lines';
import { clamped, contains, emptyAt, isEmpty, slice, trimmed, wholeText, type Range } from '../text/ranges';
import { selectedLines } from '../text/selections';
import type { Source } from '../text/source';
import { inOrder, listAtCursor } from './lists';
import { apart, withoutOverlap } from './overlap';
import { runningTextIn } from './running-text';

/** Whether lines are a table is judged from so many characters at their top. */
const LENGTH_JUDGED = 20_000;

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
  const isWholeData =
    options.deep && syntaxOf(source).isData && contains(filled[0], trimmed(text, wholeText(text)));
  if (filled.every(isInLine) && !wantsRows && !isWholeData) return cutWithinLines(source, filled, options);
  return withoutOverlap(selectedLines(text, filled), (range) => {
    const table = wantsRows ? cutRows(source, range, options) : cutIfTable(source, range, options);
    return (
      table ??
      (isPlainLines({ text, syntax: syntaxOf(source) }, range)
        ? cutLines(text, range)
        : cutSelectedBlocks(source, range, filled, options))
    );
  });
}

/** Several selections that are lists sort apart. Other selections change places. */
function cutWithinLines(source: Source, selections: readonly Range[], options: CutOptions): Items[] {
  const { text } = source;
  if (selections.length === 1) {
    const list = cutSelectedList(source, trimmed(text, selections[0]), options.delimiter);
    // The words of a statement are no list.
    const isStatement =
      list.form === 'words' && !list.syntax.prose && /[=;(){}]/.test(slice(text, list.region));
    return [isStatement ? cutLines(text, wholeLines(text, selections[0])) : list];
  }
  const isList = (selection: Range): boolean =>
    /,\s|\D,|,\D/.test(slice(text, selection)) && codeFor(source, selection).find(',', selection).length > 0;
  if (!selections.every(isList)) return [cutSelections(text, selections)];
  return selections.map((selection) => cutSelectedList(source, selection, options.delimiter));
}

/** The list at a cursor. In running text, else the table or the run of lines that are not blank. */
function cutAround(source: Source, offset: number, options: CutOptions, wantsRows: boolean): Items {
  const { text } = source;
  if (usualDelimiter(source)) return cutRows(source, wholeLines(text, wholeText(text)), options);
  // At the end of a file, the cursor often stands on the empty line below the text.
  const line = lineAround(text, offset);
  const anchor = isBlank(text, line) ? (lineAbove(text, offset) ?? line).start : offset;
  const isTold = options.header !== undefined || options.delimiter !== undefined;
  if (wantsRows) return cutRows(source, linesAround(text, anchor), options);

  if (isLogFile(source) && !isTold && isLog(text, wholeText(text)))
    return cutLog(text, wholeLines(text, wholeText(text)));

  const code = codeAt(source, emptyAt(anchor));
  const block = code.tree
    ?.nodesAround(emptyAt(anchor))
    .find((node) => code.tree!.grammar.textBlockOf?.(node));
  const run = clamped(block ? wholeLines(text, block) : linesAround(text, anchor), code.range);
  const isTable =
    (block && code.tree!.grammar.textBlockOf!(block) === 'table') ||
    (code.syntax.prose && isLog(text, run)) ||
    (isTold && !code.enclosing(emptyAt(offset)));
  const list = isTable ? undefined : listAtCursor(source, code.syntax.prose ? anchor : offset, options);
  if (list) return list;
  const isText = code.syntax.prose && (block || !code.tree);
  const lines =
    (isText || isTold ? cutIfTable(source, run, options) : undefined) ??
    (isText ? cutText(code, run, anchor) : undefined);
  if (!lines)
    throw new InputError('There is no list of two or more items at the cursor. Select what to sort.');
  const isList =
    isTold || lines.kind === 'log' || listOf(lines)?.form === 'bullets' || tableOf(lines)?.dialect === piped;
  const what = isList ? undefined : runningTextIn(code, lines);
  return what ? inOrder(lines, what, options) : lines;
}

/** The run as it is if that is whole blocks. Otherwise the blocks in it that are level with the cursor's line. */
function cutText(code: Code, run: Range, offset: number): Items {
  const { text } = code;
  if (isPlainLines(code, run)) return cutLines(text, run);
  try {
    return descend(cutBlocks(code, run, { checked: true }));
  } catch (error) {
    if (!(error instanceof CutBlockError)) throw error;
  }
  const own = lineAround(text, offset);
  const level = lineAt(code, own.start, own.end).indent;
  const siblings = linesAround(text, offset, ({ start, end }) => {
    const line = lineAt(code, start, end);
    return line.kind === 'blank' || line.indent >= level;
  });
  const all = cutBlocks(code, clamped(siblings, code.range), { checked: true });
  const { starts, ends } = all.slots;
  const first = Math.max(
    0,
    ends.findIndex((end) => end >= run.start),
  );
  const last = starts.findLastIndex((start) => start <= run.end);
  if (last <= first) return all;
  return cutBlocks(code, clamped(wholeLines(text, { start: starts[first], end: ends[last] }), code.range));
}

function cutIfTable(source: Source, range: Range, options: CutOptions): Items | undefined {
  if (usualDelimiter(source) || options.header !== undefined || options.delimiter !== undefined) {
    return cutRows(source, range, options);
  }
  if (!syntaxOf(source).prose) return undefined;
  if (isLog(source.text, range)) return cutLog(source.text, range);
  const head = {
    start: range.start,
    end: Math.min(range.end, lineEnd(source.text, Math.min(range.end, range.start + LENGTH_JUDGED))),
  };
  const top = lineSpans(source.text, head);
  const sample = sampleOf(top);
  const isValues =
    detectType(top, { ignoreCase: false, locale: options.locale, isCell: false }) !== 'natural';
  const isStructure = sample.some((line) => /^\s*(?:[-*+•]|\d+[.)])\s|^\s*[[{]|[[{]\s*$/.test(line));
  if ((isValues && !areCounts(sample)) || isStructure) return undefined;
  // Text with a stray quote is simply no table.
  return unlessRefused(() => {
    const rows = cutRows(source, head, options);
    if (!looksLikeTable(rows, sample)) return undefined;
    return head.end === range.end ? rows : cutRows(source, range, options);
  });
}

function looksLikeTable({ table, slots }: Rows, sample: string[]): boolean {
  const { dialect, names, staying = [] } = table;
  if (dialect === piped || areCounts(sample)) return true;
  const body = sampleOf(slots);
  const isEven = evenness(body, dialect) === 1;
  if (dialect.delimiter) return isEven || names !== undefined;
  // Words part at spaces too, so there it takes a header or a title over even or aligned columns.
  const isAligned = body.length > 1 && columnOffsets(sample, 1).length > 3;
  return (names !== undefined || staying[0]?.kind === 'title') && (isEven || isAligned);
}

/** Running text with no indentation, bullets, comments, brackets or commas to keep together. */
function isPlainLines({ text, syntax }: Pick<Code, 'text' | 'syntax'>, range: Range): boolean {
  if (!syntax.prose) return false;
  const lines = slice(text, range);
  // Patterns that start with a given character are searched several times as fast as those that start with ^.
  const starts = /\n(?:[ \t]+\S|(?:[-*+•]|\d{1,9}[.)]|#+|\/\/)[ \t]|<!--|```|[,\])}])/;
  const mayOpen = [',', '[', '{', '('].some((sign) => lines.includes(sign));
  return (
    !starts.test(`\n${lines.slice(0, 200)}`) &&
    !starts.test(lines) &&
    !(mayOpen && /[,[{(][ \t]*$/m.test(lines))
  );
}
