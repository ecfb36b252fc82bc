import { detectType } from '../order/detect-type';
import { InputError } from '../text/input-error';
import { isOneLine } from '../text/lines';
import { slice, trimmed, type Range } from '../text/ranges';
import { spansOf } from '../text/spans';
import { isPartedByCommas, plainAmount } from './amounts';
import type { Scope } from './scope';
import { isKnownUnit } from './units';

// The values that a total finds in plain text.

const NUMBER =
  /(?<![\p{L}\d])([-+−]?\p{Sc}?\d+(?:[.,'’]\d+)*(?:[eE][-+]?\d+)?)( ?(?:[\p{Sc}%]|[\p{L}°][\p{L}²³/]*))?/gu;
const BULLET = /^[-*+•][ \t]+/;

interface Values {
  /** Each with its unit, and as the smallest or largest is written. */
  readonly amounts: string[];
  readonly written: string[];
  /** The answer takes the place of the first. */
  readonly ranges: Range[];
}

const isAmount = (value: string): boolean =>
  (plainAmount(value, '.') ?? plainAmount(value, ',')) !== undefined;

/** In one line, every number is a value. Of several lines, each is one, and may have words around its number. */
export function selectedValues(scope: Scope): Values {
  const { text, source } = scope.draft;
  const ranges = scope.ranges().map((range) => trimmed(text, range));
  const areCells = isPartedByCommas(source);
  if (areCells && ranges.some((range) => !isOneLine(text, range) && slice(text, range).includes(',')))
    throw new InputError('This table has several columns. Name one, as in: sum column 2.');
  const lines = ranges.flatMap((range) => slice(text, range).match(/\S(?:.*\S)?/g) ?? []);
  const numbersIn = (line: string): string[] =>
    Array.from(line.matchAll(NUMBER), ([, number, after = '']) =>
      isAmount(number) && (!areCells || line.includes('"'))
        ? number + (isKnownUnit(after.trim()) ? after : '')
        : number.split(','),
    ).flat();
  if (lines.length === 1) return { amounts: numbersIn(lines[0]), written: numbersIn(lines[0]), ranges };

  // A dash before every line is a bullet, and before some of them a minus.
  const bare = lines.every((line) => BULLET.test(line))
    ? lines.map((line) => line.replace(BULLET, ''))
    : lines;
  const type = detectType(spansOf(bare), { ignoreCase: false, locale: undefined, isCell: true });
  const isWhole = (line: string): boolean => (type !== 'natural' && type !== 'number') || isAmount(line);
  const amounts = bare.map((line) =>
    !isWhole(line) && numbersIn(line).length === 1 ? numbersIn(line)[0] : line,
  );
  return {
    amounts,
    written: amounts.map((amount, index) => (amount === bare[index] ? lines[index] : amount)),
    ranges,
  };
}
