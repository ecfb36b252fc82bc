import { detectType, isPlaceholder } from '../../order/detect-type';
import { spansOf } from '../../text/spans';
import { commonest } from './detect-dialect';

export interface SampleRow {
  cells: string[];
  /** What parts it from the next row. */
  followedBy?: 'blank' | 'rule';
}

export interface HeaderHints {
  /** The user's word. */
  header?: boolean;
  /** Column names that keys ask for. */
  names: string[];
  isTableFile: boolean;
}

/** A header is looked for under at most this many title rows. */
const MAX_TITLE_ROWS = 20;
/** A column is typed if this share of its values are numbers, dates and the like. */
const TYPED_SHARE = 0.6;

export function normalName(name: string): string {
  return name.trim().replace(/\s+/g, ' ').normalize().toLowerCase();
}

/** The index of the header among the first rows of a table, or -1. Rows above it are titles. */
export function findHeader(rows: SampleRow[], { header, names, isTableFile }: HeaderHints): number {
  if (header === false || rows.length === 0) return -1;
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const ruled = top.findIndex((row) => row.followedBy === 'rule' && row.cells.length > 1);
  if (ruled >= 0 && ruled < rows.length - 1 && !rows.slice(0, ruled).some(hasTypedCell)) return ruled;

  const detected = detectHeader(rows, isTableFile);
  const hasNames = (row: SampleRow): boolean =>
    names.every((name) => row.cells.some((cell) => normalName(cell) === normalName(name)));
  if (detected >= 0) {
    // Under a row that groups the columns, and so has gaps, comes the one that names them.
    const next = rows[detected + 1];
    const isGrouping = rows[detected].cells.slice(1).includes('') && !next.cells.slice(1).includes('');
    const isNamed = names.length > 0 && !hasNames(rows[detected]) && hasNames(next);
    return (isGrouping || isNamed) && looksLikeHeader(rows.slice(detected + 1), isNamed)
      ? detected + 1
      : detected;
  }
  if (names.length > 0) return Math.max(0, top.findIndex(hasNames));
  return header
    ? Math.max(
        0,
        top.findIndex((row) => !isLoneTitle(row)),
      )
    : -1;
}

function detectHeader(rows: SampleRow[], isTableFile: boolean): number {
  const width = commonest(rows.map((row) => row.cells.length)).value;
  const lastBlank = rows
    .slice(0, Math.min(MAX_TITLE_ROWS, rows.length - 2))
    .findLastIndex((row) => row.followedBy === 'blank');
  const mayBeTitle = (row: SampleRow, index: number): boolean =>
    (width > 1 && isLoneTitle(row)) ||
    row.cells.length < width ||
    row.cells[0].startsWith('#') ||
    (index <= lastBlank && (row.followedBy === 'blank' || row.cells.includes('')));

  const underTitles = rows.slice(0, MAX_TITLE_ROWS).findIndex((row, index) => !mayBeTitle(row, index));
  if (underTitles > 0) {
    const plainTitles = isTableFile && rows.slice(0, underTitles).every(isLoneTitle);
    if (looksLikeHeader(rows.slice(underTitles), plainTitles)) return underTitles;
  }
  return looksLikeHeader(rows, isTableFile) ? 0 : -1;
}

function isLoneTitle({ cells }: SampleRow): boolean {
  return cells.slice(1).every((cell) => cell === '');
}

/** A header has words where the rows below have numbers. Without numbers, only a table file is taken to have one. */
function looksLikeHeader([{ cells }, ...body]: SampleRow[], assumed: boolean): boolean {
  if (body.length === 0) return false;
  const valuesUnder = (column: number): string[] =>
    body.map((row) => row.cells[column] ?? '').filter((value) => !isPlaceholder(value));
  const overTyped = cells.filter((cell, column) => {
    const values = valuesUnder(column);
    return (
      values.length > 0 &&
      values.filter(isTyped).length >= values.length * TYPED_SHARE &&
      !isPlaceholder(cell)
    );
  });
  if (overTyped.length > 0) return !overTyped.some(isTyped) || areYears(overTyped);

  const isLabel = (cell: string, column: number): boolean =>
    !isTyped(cell) && !/@\w|:\/\//.test(cell) && !valuesUnder(column).includes(cell);
  if (!cells.every(isLabel)) return false;
  const shouts = (row: string[]): boolean =>
    row.every((cell) => /^[^\p{Ll}]*\p{Lu}{2}[^\p{Ll}]*$/u.test(cell));
  return assumed || (cells.length > 1 && shouts(cells) && !body.some((row) => shouts(row.cells)));
}

function isTyped(value: string): boolean {
  return (
    /\d/.test(value) &&
    detectType(spansOf([value]), { ignoreCase: false, locale: undefined, isCell: true }) !== 'natural'
  );
}

function hasTypedCell(row: SampleRow): boolean {
  return row.cells.some(isTyped);
}

function areYears(cells: string[]): boolean {
  const isNext = (cell: string, index: number): boolean =>
    /^(?:19|20)\d\d$/.test(cell) && Number(cell) === Number(cells[0]) + index;
  return cells.length > 1 && cells.every(isNext);
}
