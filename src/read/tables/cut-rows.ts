import { markOfData } from '../../order/types/decimal-mark';
import { hasBlankLine, lineAbove, linesAround, lineSpans, lineStart, nextLine } from '../../text/lines';
import { slice, type Range } from '../../text/ranges';
import type { Source } from '../../text/source';
import { lastAtOrBefore, SpanList, spansOf, textAt, type Spans } from '../../text/spans';
import type { CutOptions, Items } from '../items';
import { detectDialect, SAMPLE_ROWS, usualDelimiter } from './detect-dialect';
import { cellsOf, isRule, piped, type Dialect } from './dialect';
import { findHeader, type SampleRow } from './header';
import { isEmptyRecord, recordsOf } from './records';

/** Enough of a table's top to detect its form. */
const SAMPLE_LENGTH = 200_000;

/** Cuts the selected lines of a table into rows. Its header is found even if the selection starts below it. */
export function cutRows(source: Source, lines: Range, options: CutOptions): Items {
  const { text } = source;
  const { top, dialect } = findTable(source, lines, options);
  const all = recordsOf(text, { start: top, end: lines.end }, dialect);
  const isRow = rowTest(all, dialect);
  const sample = sampleRows(all, dialect, isRow);
  const names = (options.by ?? []).map((key) => key.column).filter((column) => typeof column === 'string');
  const isTableFile = usualDelimiter(source) !== undefined;
  let header = findHeader(sample, { header: options.header, names, isTableFile });

  let first = Math.max(0, lastAtOrBefore(all.starts, lines.start));
  if (all.ends[first] < lines.start) first++;
  if (header < 0 && sample[0]?.record < first && options.header === undefined && !isTableFile) {
    // The lines above were no header after all, so the selection may bring its own.
    const own = sample.findIndex((row) => row.record >= first);
    const found = own < 0 ? -1 : findHeader(sample.slice(own), { names, isTableFile });
    if (found >= 0) header = own + found;
  }
  const numbers = sample
    .flatMap((row) => row.cells)
    .filter((cell) => /^-?[\d.]+,\d+$|^-?[\d,]+\.\d+$/.test(cell));
  const start = Math.min(lines.start, all.starts[first] ?? Infinity);
  const region = { start, end: Math.max(lines.end, all.ends.at(-1) ?? 0) };
  return {
    unit: 'row',
    noun: `${dialect.name} row`,
    region,
    ...slotsOf(all, Math.max(first, header < 0 ? 0 : sample[header].record + 1), isRow, dialect),
    removal: 'lines',
    table: {
      dialect,
      names: sample[header]?.cells,
      decimalMark: dialect.delimiter === ',' ? '.' : markOfData(spansOf(numbers)),
    },
  };
}

/** The rows of a region that has changed since `before`. Its titles and header are as many records as they were. */
export function recutRows(text: string, region: Range, before: Items): Items {
  const { dialect } = before.table!;
  const top = { start: before.region.start, end: (before.slots.starts[0] ?? before.region.end + 1) - 1 };
  const aboveRows = top.end > top.start ? recordsOf(before.slots.text, top, dialect).starts.length : 0;
  const all = recordsOf(text, region, dialect);
  return { ...before, region, ...slotsOf(all, aboveRows, rowTest(all, dialect), dialect) };
}

function findTable(source: Source, lines: Range, options: CutOptions): { top: number; dialect: Dialect } {
  const { text } = source;
  const usual = usualDelimiter(source);
  let top = usual ? lineStart(text, 0) : lines.start;
  const declared = /^"?sep=(.)"?[,;\t]*\r?\n/i.exec(text.slice(top, top + 100));
  if (declared) top = nextLine(text, top);
  const sampleEnd = Math.min(usual ? text.length : lines.end, top + SAMPLE_LENGTH);
  const above = usual
    ? undefined
    : linesAround(text, top, (line) => line.start < top && slice(text, line).includes('|'));
  const dialect = detectDialect(lineSpans(text, { start: top, end: Math.max(top, sampleEnd) }), {
    delimiter: options.delimiter ?? declared?.[1],
    usual,
    ruled: above && above.start < top && slice(text, above).split('\n').some(isRule),
  });
  return { top: usual || declared ? top : extendUpwards(text, lines, dialect, options), dialect };
}

/** Takes in the lines above that look like rows of the same table, since its header may be among them. */
function extendUpwards(text: string, lines: Range, dialect: Dialect, options: CutOptions): number {
  const widthOf = (row: string): number => cellsOf(dialect, row).length;
  const firstRow = text.slice(lines.start, nextLine(text, lines.start)).trimEnd();
  const width = widthOf(firstRow);
  let top = lines.start;
  for (let line; (line = lineAbove(text, top)); top = line.start) {
    const row = slice(text, line);
    const fits = dialect === piped ? row.includes('|') : width > 1 && widthOf(row) === width;
    if (!(fits || isRule(row)) || row.split('"').length % 2 === 0) break;
    // Told that there is a header, only a rule under it is reason enough to look beyond the selection.
    if (options.header && dialect !== piped) break;
  }
  return top;
}

/** Tells rows from what stays: empty records, rules, and the text around a Markdown table. */
function rowTest(all: Spans, dialect: Dialect): (record: number) => boolean {
  const { text, starts, ends } = all;
  const { delimiter } = dialect;
  if (delimiter !== undefined)
    return (record) => !isEmptyRecord(text, starts[record], ends[record], delimiter);
  return (record) => !isRule(textAt(all, record)) && (dialect !== piped || textAt(all, record).includes('|'));
}

function sampleRows(
  all: Spans,
  dialect: Dialect,
  isRow: (record: number) => boolean,
): (SampleRow & { record: number })[] {
  const sample: (SampleRow & { record: number })[] = [];
  for (let record = 0; record < all.starts.length && sample.length < SAMPLE_ROWS; record++) {
    if (!isRow(record)) continue;
    const next = record + 1 < all.starts.length ? record + 1 : undefined;
    const apart =
      next !== undefined && (!isRow(next) || hasBlankLine(all.text, all.ends[record], all.starts[next]));
    const followedBy = apart ? (isRule(textAt(all, next)) ? 'rule' : 'blank') : undefined;
    sample.push({ record, cells: cellsOf(dialect, textAt(all, record)), followedBy });
  }
  return sample;
}

function slotsOf(
  all: Spans & { gap?: string },
  first: number,
  isRow: (record: number) => boolean,
  dialect: Dialect,
): Pick<Items, 'slots' | 'fences' | 'gap'> {
  const { text, starts, ends } = all;
  const slots = new SpanList(starts.length);
  const fences: number[] = [];
  for (let record = first; record < starts.length; record++) {
    // One selection may hold several Markdown tables, each with a header of its own.
    const isHeader =
      dialect === piped &&
      record + 1 < starts.length &&
      /^[^+]*\|/.test(textAt(all, record + 1)) &&
      isRule(textAt(all, record + 1));
    if (isRow(record) && !isHeader) slots.add(starts[record], ends[record]);
    else if (dialect.delimiter === undefined) fences.push(slots.count);
  }
  return { slots: slots.in(text), fences, gap: slots.count === starts.length - first ? all.gap : undefined };
}
