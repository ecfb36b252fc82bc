import { extensionOf, type Source } from '../../text/source';
import type { Spans } from '../../text/spans';
import { cellsOf, delimited, fixedWidth, isRule, piped, spaced, widelySpaced, type Dialect } from './dialect';

/** In a draw the earlier wins: a comma is the likeliest to be part of a value. */
const DELIMITERS = ['\t', ';', '|', ','];
const USUAL_DELIMITERS = new Map([
  ['csv', ','],
  ['tsv', '\t'],
  ['tab', '\t'],
  ['psv', '|'],
]);
export const SAMPLE_ROWS = 100;
const SAMPLE_ROW_LENGTH = 10_000;
/** Outside a table file, a delimiter must part this share of the rows. */
const LEAST_SHARE = 0.6;

/** Set for files that are one table from top to bottom. */
export function usualDelimiter(source: Source): string | undefined {
  return USUAL_DELIMITERS.get(extensionOf(source)) ?? USUAL_DELIMITERS.get(source.languageId ?? '');
}

export function sampleOf({ text, starts, ends }: Spans): string[] {
  const first = starts.subarray(0, SAMPLE_ROWS);
  return Array.from(first, (start, row) => text.slice(start, Math.min(ends[row], start + SAMPLE_ROW_LENGTH)));
}

export interface DialectHints {
  delimiter?: string;
  usual?: string;
  /** Lines around the sample that may show it to be part of a Markdown table. */
  ruled?: boolean;
}

export function detectDialect(lines: Spans, { delimiter, usual, ruled }: DialectHints): Dialect {
  const sample = sampleOf(lines);
  const rows = sample.filter((row) => !isRule(row));
  const framed =
    ruled || sample.some((row) => isRule(row) && /[|+]/.test(row)) || rows.every((row) => /^\s*\|/.test(row));
  if (delimiter === ' ' && !usual) return spaced;
  if (delimiter !== undefined) return delimiter === '|' && framed ? piped : delimited(delimiter);
  if (!usual && framed && rows.some((row) => row.includes('|'))) return piped;

  // Without its quoted cells, each record is one line and every delimiter in it counts.
  const bare = rows
    .join('\n')
    .replace(/(?<=^|[\t;|,] *)"[^"]*(?:""[^"]*)*"(?= *(?:$|[\t;|,]))/gm, 'q')
    .split('\n');
  let best = usual;
  let bestScore = 0;
  for (const candidate of usual === '\t' && bare.some((row) => row.includes('\t')) ? ['\t'] : DELIMITERS) {
    const score = scoreOf(candidate, bare, usual !== undefined);
    if (score > bestScore) [best, bestScore] = [candidate, score];
  }
  if (best === undefined) return detectSpacing(rows);
  const tabsAlign =
    best === '\t' && !usual && evenness(rows, widelySpaced) === 1 && evenness(rows, delimited(best)) < 1;
  return tabsAlign ? widelySpaced : delimited(best);
}

function scoreOf(delimiter: string, rows: string[], isTableFile: boolean): number {
  // In other text, indentation and the comma or semicolon that ends a line part nothing.
  const inner = isTableFile ? rows : rows.map((row) => row.trim().replace(/[,;]$/, ''));
  const parted = inner.filter((row) => row.includes(delimiter));
  if (parted.length === 0) return 0;
  if (!isTableFile) {
    if (parted.length < rows.length * LEAST_SHARE) return 0;
    const onlyInNumbers = delimiter === ',' && parted.every((row) => !/\D,|,\D/.test(row) && /\s/.test(row));
    if (onlyInNumbers && evenness(rows, spaced) === 1) return 0;
  }
  const counts = rows.filter((row) => row.includes(delimiter)).map((row) => row.split(delimiter).length);
  return parted.length + commonest(counts).times;
}

export function commonest(values: readonly number[]): { value: number; times: number } {
  const times = new Map<number, number>();
  let best = { value: 0, times: 0 };
  for (const value of values) {
    const seen = (times.get(value) ?? 0) + 1;
    times.set(value, seen);
    if (seen > best.times || (seen === best.times && value > best.value)) best = { value, times: seen };
  }
  return best;
}

/** The share of rows with the commonest number of cells, or 0 if that number is one. */
export function evenness(rows: readonly string[], dialect: Dialect): number {
  const { value, times } = commonest(rows.map((row) => cellsOf(dialect, row).length));
  return value > 1 ? times / rows.length : 0;
}

/** Runs of white space, unless the rows are aligned and their cells hold spaces or are empty. */
function detectSpacing(rows: string[]): Dialect {
  if (evenness(rows, spaced) === 1) return spaced;
  const offsets = columnOffsets(rows);
  const widths = rows.map((row) => cellsOf(widelySpaced, row).length);
  if (evenness(rows, widelySpaced) === 1 && widths[0] * 2 >= cellsOf(spaced, rows[0]).length)
    return widelySpaced;
  return offsets.length > 1 && offsets.length >= Math.max(...widths) ? fixedWidth(offsets) : spaced;
}

/** Where columns start: in gutters of two or more spaces that run through all rows. */
function columnOffsets(rows: string[]): number[] {
  const offsets = [0];
  const width = Math.max(0, ...rows.map((row) => row.length));
  for (let at = 0, gutter = -Infinity; at < width; at++) {
    if (rows.every((row) => (row[at] ?? ' ') === ' ')) gutter++;
    else {
      if (gutter >= 2) offsets.push(at - 1);
      gutter = 0;
    }
  }
  return offsets;
}
