import type { KeyType } from './key-type';
import { NumberScanner, type DecimalMark } from './number-scanner';

// Numbers with something beside them: a mark, a unit or a magnitude.

type Fits = NonNullable<KeyType['fits']>;

const SCANNERS = {
  inCell: [scannerFor('.', true), scannerFor(',', true)],
  inLine: [scannerFor('.', false), scannerFor(',', false)],
};

/** In a line, "3 100" is two numbers, unless the column is written the European way. */
export function scannerFor(mark: DecimalMark, isCell: boolean): NumberScanner {
  return new NumberScanner(mark, isCell || mark === ',', isCell);
}

const MARK_BEFORE = /^(?:[<>]=?|[≤≥~≈∼]|ca?\.|approx\.?)\s?/;
const MARK_AFTER = /\s?(?:[*†‡§¹²³]+|\+|(?:\[\w{1,8}\]){1,4}|(?:±|\+\/?-)\s?[\d.,]+\s?%?)$/;

/** What qualifies a number, as in <0.01, 455* and 1.5 ± 0.2. */
export function marksOf(value: string): string {
  return (MARK_BEFORE.exec(value)?.[0] ?? '') + (MARK_AFTER.exec(value.slice(-40))?.[0] ?? '');
}

function withoutMarks(value: string): string {
  const rest = value.replace(MARK_BEFORE, '');
  return rest.slice(0, rest.length - (MARK_AFTER.exec(rest.slice(-40))?.[0].length ?? 0));
}

const fitsBare: Fits = (text, start, end, { isCell }) => {
  for (const scanner of isCell ? SCANNERS.inCell : SCANNERS.inLine) {
    if (!Number.isNaN(scanner.scan(text, start, end)) && scanner.fills(text, start, end)) return true;
  }
  return false;
};

/** A number, with its marks and what `suffix` matches at its end. */
function fitsWithout(suffix: RegExp): Fits {
  return (text, start, end, options) => {
    if (fitsBare(text, start, end, options)) return true;
    const bare = withoutMarks(text.slice(start, end)).replace(suffix, '');
    return bare.length < end - start && fitsBare(bare, 0, bare.length, options);
  };
}

export const fitsNumber = fitsWithout(/^/);

const MAGNITUDE = /(?<=\d)\s?([kKMBT]|bn|mn|tn|thousand|[mb]illion|trillion)\b|(?<=\p{Sc}[\d.,]+)([mb])\b/u;
const POWERS: Record<string, number> = { k: 3, th: 3, m: 6, b: 9, t: 12 };

export const fitsMagnitude = fitsWithout(MAGNITUDE);

/** 1,000 for "777K", and 1 without a magnitude. */
export function magnitudeOf(value: string): number {
  const word = MAGNITUDE.exec(value)?.[0].trim().toLowerCase();
  return word ? 10 ** (POWERS[word.slice(0, 2)] ?? POWERS[word[0]]) : 1;
}

/** A lone B is bytes as `ls` and `du` write them, whole and up to 1023. Few or fractional, beside K or M, it is billions. */
export function areSizes(values: string[]): boolean {
  const has = (pattern: RegExp): boolean => values.some((value) => pattern.test(value));
  return (
    !has(/\d[.,]\d+\s?B$|^[1-9]\d?\s?B$/) || has(/\d\s?(?:[GP]|[kKMGT]i?[bB]|[KMGT]i)$|^(?:0|\d{3,})\s?B$/)
  );
}

export function unitIn(value: string): string | undefined {
  return /\d\s?([\p{L}°′″‰℃℉][\p{L}°²³/·.]{0,11})$/u.exec(withoutMarks(value).slice(-20))?.[1];
}

export function fitsWithUnit(unit: string): Fits {
  return fitsWithout(new RegExp(String.raw`(?<=\d)\s?${unit.replaceAll('.', '\\.')}$`, 'u'));
}
