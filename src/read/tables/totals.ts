import { readKey } from '../../order/compile';
import { fitsNumber } from '../../order/types/number-forms';
import { shareOf } from '../../text/commonest';
import { lastAtOrBefore, textAt } from '../../text/spans';
import { cellsOf } from './dialect';
import { weighed, type Evidence } from './evidence';
import type { Body } from './footer';
import { columnOf } from './table';

const SUM = String.raw`(?:(?:grand|sub)[- ]?)?totals?|totale|totaal|sum|summe|suma|somme|gesamt|insgesamt|overall|итого|всего|合計|合计|总计|総計|합계`;
const MEAN = 'average|avg|mean|mittelwert|moyenne|平均';
/** Finds the few rows that are worth a closer look. */
const LABEL_ANYWHERE = new RegExp(`${SUM}|${MEAN}`, 'gi');
const LABEL = new RegExp(String.raw`^(?:${SUM}|${MEAN})(?![\p{L}\d])|\s(?:sub)?totals?:?$`, 'iu');
const IS_MEAN = new RegExp(`^(?:${MEAN})`, 'i');
/** A column of words that are like labels is no place to look for totals. */
const MAX_LABELLED = 500;
/** Totals are among this many last rows, above any footnotes. */
const MAX_TOTALS = 4;

interface Figure {
  value: number;
  /** Half a unit of its last digit. */
  precision: number;
}

interface Total {
  label: string | undefined;
  isAtEnd: boolean;
  isApart: boolean;
  /** How many of its cells hold words. */
  words: number;
  /** For each of its numbers, those that it may be the sum of. */
  columns: { own: Figure; parts: number[] }[];
}

function addsUp({ own, parts }: Total['columns'][number], isMean: boolean): boolean {
  const sum = parts.reduce((all, part) => all + part, 0);
  const slack =
    own.precision < 0.5
      ? own.precision * (1 + Math.sqrt(parts.length))
      : isMean
        ? 0.5
        : Math.min(parts.length / 2, Math.abs(sum) / 200);
  return parts.length > 0 && sum !== 0 && Math.abs(own.value - (isMean ? sum / parts.length : sum)) <= slack;
}

const FOR_A_TOTAL: Evidence<Total> = {
  doubt: [-4.5, () => true],
  label: [2, ({ label }) => label !== undefined],
  unmistakableLabel: [1.5, ({ label }) => /^(?:grand|sub)|:$|^totals$/i.test(label ?? '')],
  place: [1.2, ({ isAtEnd }) => isAtEnd],
  setApart: [1.5, ({ isApart }) => isApart],
  // Among the rows, one of many numbers adds up by chance, and so does a mean.
  sums: [
    2.6,
    ({ columns, label, isAtEnd }) =>
      shareOf(columns, (column) => addsUp(column, isAtEnd && IS_MEAN.test(label ?? ''))) >
      (isAtEnd ? 0 : 0.4),
  ],
  wordsOfARow: [-1.5, ({ words, label }) => words > 1 && /\s/.test(label ?? '')],
  allSums: [
    1,
    ({ columns }) =>
      columns.length > 0 && columns.every((column) => column.parts.length > 2 && addsUp(column, false)),
  ],
  largest: [
    1.5,
    ({ columns }) =>
      columns.length > 1 &&
      columns.every(({ own, parts }) => parts.length > 2 && parts.every((part) => part < own.value)),
  ],
};

/** The totals among the first `count` rows. One in the middle sums those since the one before. */
export function totalsOf(body: Body, count: number): number[] {
  const { rows, table } = body;
  const candidates = candidatesIn(body, count);
  if (candidates.length === 0) return [];
  const all = body.fromFirst();
  const shift = lastAtOrBefore(all.starts, rows.starts[0]);
  const read = new Map<number, Float64Array>();
  const numbersIn = (column: number): Float64Array => {
    const source = {
      heads: all,
      bodies: all,
      tableMark: table.decimalMark,
      column: () => columnOf(table, all, column + 1),
      selected: () => all,
    };
    return (
      read.get(column) ??
      read
        .set(column, readKey({ column: column + 1, as: 'number' }, source, undefined).values.numbers!)
        .get(column)!
    );
  };

  const totals: number[] = [];
  for (const row of candidates) {
    const cells = cellsOf(table.dialect, textAt(rows, row));
    const at = shift + row;
    const isOther = (index: number): boolean => index !== at && !candidates.includes(index - shift);
    const columnsOver = (from: number, to: number): Total['columns'] =>
      cells.flatMap((cell, column) => {
        if (!isFigure(cell)) return [];
        const numbers = numbersIn(column);
        const parts = Array.from(numbers.subarray(from, to)).filter(
          (value, index) => !Number.isNaN(value) && isOther(from + index),
        );
        return [
          {
            own: {
              value: numbers[at],
              precision: 0.5 * 10 ** -(/[.,](\d{1,2}|\d{4,})\D*$/.exec(cell)?.[1].length ?? 0),
            },
            parts,
          },
        ];
      });
    const facts = {
      label: cells.find((cell) => LABEL.test(cell)),
      words: cells.filter((cell) => /\p{L}{2}/u.test(cell)).length,
      isAtEnd: at === 0 || candidates.filter((other) => other >= row).length === count - row,
      isApart: row > 0 && /\n[^]*\n/.test(rows.text.slice(rows.ends[row - 1], rows.starts[row])),
    };
    const sinceLast = totals.length > 0 ? shift + totals.at(-1)! + 1 : 0;
    const stretches = facts.isAtEnd
      ? [
          [sinceLast, at],
          [0, shift + count],
        ]
      : [[sinceLast, at]];
    if (
      stretches.some(([from, to]) => weighed(FOR_A_TOTAL, { ...facts, columns: columnsOver(from, to) }) > 0)
    )
      totals.push(row);
  }
  return totals;
}

function isFigure(cell: string): boolean {
  return (
    cell !== '' && fitsNumber(cell, 0, cell.length, { ignoreCase: false, locale: undefined, isCell: true })
  );
}

/** The rows with a label, and a last row that has nothing but numbers under rows that have words. */
function candidatesIn({ rows, table }: Body, count: number): number[] {
  const { text, starts, ends } = rows;
  if (count < 2) return [];
  const cellsAt = (row: number): string[] => cellsOf(table.dialect, textAt(rows, row));
  const isLabelled = (row: number): boolean => cellsAt(row).some((cell) => LABEL.test(cell));
  const found = new Set<number>();
  const inner = text.slice(starts[0], ends[count - 1]);
  for (const { index } of count <= MAX_LABELLED * 100 ? inner.matchAll(LABEL_ANYWHERE) : []) {
    if (found.add(lastAtOrBefore(starts, starts[0] + index)).size > MAX_LABELLED) break;
  }
  const last = Array.from(
    { length: Math.min(MAX_TOTALS, count - 1) },
    (_, back) => count - 1 - back,
  ).reverse();
  const rowsToTry = found.size > MAX_LABELLED || found.size === 0 ? [0, ...last] : [...found];
  const labelled = rowsToTry.filter(isLabelled);
  const isBare =
    cellsAt(count - 1)[0] === '' &&
    cellsAt(count - 2)[0] !== '' &&
    cellsAt(count - 1).every((cell) => cell === '' || isFigure(cell));
  return isBare ? [...labelled, count - 1] : labelled;
}
