import Big from 'big.js';
import * as v from 'valibot';
import { field } from '../order/spec';
import { InputError } from '../text/input-error';
import { finiteNumber } from './step';

const FORMAT_NAMES = ['decimal', 'hex', 'letters', 'capitals', 'roman', 'smallRoman'] as const;

/** Far wider than any use, and narrow enough to build. */
const MAX_WIDTH = 10_000;
export const widthSchema = v.pipe(
  v.number(),
  v.integer('must be a whole number'),
  v.minValue(0, 'must not be negative'),
  v.maxValue(MAX_WIDTH, `must be at most ${MAX_WIDTH}`),
);

export const countingFields = {
  start: field(finiteNumber, 'The first number. The default is 1.'),
  step: field(finiteNumber, 'The difference between one number and the next. The default is 1.'),
  width: field(widthSchema, 'Pad with leading zeros to this many digits.'),
  format: field(v.picklist(FORMAT_NAMES), 'In letters, 1 is a and 27 is aa. The default is decimal.'),
};

export interface Counting {
  start?: number;
  step?: number;
  width?: number;
  format?: (typeof FORMAT_NAMES)[number];
}

/** Writes the number at each index of a sequence. */
export function counter({
  start = 1,
  step = 1,
  width = 0,
  format = 'decimal',
}: Counting): (index: number) => string {
  return (index) => {
    const value = start + index * step;
    const isWhole = Number.isSafeInteger(start) && Number.isSafeInteger(step) && Number.isSafeInteger(value);
    if (format === 'decimal')
      return padded(isWhole ? String(value) : new Big(step).times(index).plus(start).toFixed(), width);
    const { write, least, most = Infinity } = WHOLE_FORMATS[format];
    if (isWhole && value >= (least ?? -Infinity) && value <= most) return write(value, width);
    const range = `${least ? ` from ${least}` : ''}${most < Infinity ? ` to ${most}` : ''}`;
    throw new InputError(
      `${value} cannot be written in the format "${format}", which supports only whole numbers${range}. Change the first number or the step.`,
    );
  };
}

const MAX_ROMAN = 3999;
const WHOLE_FORMATS: Record<
  string,
  { write(this: void, value: number, width: number): string; least?: number; most?: number }
> = {
  hex: { write: (value, width) => padded(value.toString(16), width) },
  letters: { write: inLetters, least: 1 },
  capitals: { write: (value) => inLetters(value).toUpperCase(), least: 1 },
  roman: { write: inRoman, least: 1, most: MAX_ROMAN },
  smallRoman: { write: (value) => inRoman(value).toLowerCase(), least: 1, most: MAX_ROMAN },
};

function padded(number: string, width: number): string {
  return width > 0 ? number.replace(/[^-.]+/, (digits) => digits.padStart(width, '0')) : number;
}

/** 1 is a, 26 is z and 27 is aa. */
function inLetters(value: number): string {
  return value === 0
    ? ''
    : inLetters(Math.floor((value - 1) / 26)) + String.fromCharCode(97 + ((value - 1) % 26));
}

/** Each digit in ones, fives and tens. */
const ROMAN_DIGITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];

function inRoman(value: number): string {
  const digits = [...String(value)];
  const inPlace = (digit: string, index: number): string =>
    ROMAN_DIGITS[Number(digit)].replace(
      /./g,
      (sign) => 'IVXLCDM'['IVX'.indexOf(sign) + 2 * (digits.length - 1 - index)],
    );
  return digits.map(inPlace).join('');
}
