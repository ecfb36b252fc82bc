import { commonest } from '../text/commonest';
import { skipSpace, skipSpaceBack, textAt, type Spans } from '../text/spans';
import { KEY_TYPES, TYPE_NAMES, type TypeName } from './types';
import type { KeyType, ReadOptions } from './types/key-type';
import { areSizes, fitsMagnitude, fitsWithUnit, unitIn } from './types/number-forms';

const PLACEHOLDER =
  /^(?:#?n\/a|#[a-z/0]+[!?]|#nv|n[adr]|n\.[ad]\.|na[nt]|\\n|null|nil|none|unknown|missing|tb[ad]|\?+|[-–—]+|[.…]+|\*+)?$/i;
/** Nothing but a number is this long, so the patterns of the other types never meet a huge line. */
const LONGEST_VALUE = 256;
/** The share of the filled values that a type must fit. */
const CLEAR_MAJORITY = 2 / 3;
/** A type is tried on all values only if it fits enough of a sample. */
const SAMPLE_SIZE = 60;
const PROMISING_SHARE = 0.2;
/** So few different words among the values are marks, as "suppressed" is, however often they occur. */
const MAX_MARKS = 2;

/** Whether a trimmed cell only says that there is no value. */
export function isPlaceholder(value: string): boolean {
  return PLACEHOLDER.test(value);
}

/** A way to read values. */
interface Reading {
  type: TypeName;
  fits: NonNullable<KeyType['fits']>;
  magnitudes?: boolean;
}

export interface Detection extends Omit<Reading, 'fits'> {
  /** 1 for each value that does not fit, if there is any but for placeholders. */
  odd?: Uint8Array;
}

/** The type that fits most values as a whole, if that is a clear majority. Placeholders and `skipped` items do not count. */
export function detect(spans: Spans, options: ReadOptions, skipped?: Uint8Array): Detection {
  const stride = Math.ceil(spans.starts.length / SAMPLE_SIZE);
  const sample: string[] = [];
  for (let item = 0; item < spans.starts.length; item += stride) {
    const value = skipped?.[item] ? '' : textAt(spans, item).trim();
    if (!isPlaceholder(value)) sample.push(value.slice(0, 4 * LONGEST_VALUE));
  }
  if (stride === 1 && !options.isCell && !mayHaveType(sample, options.locale)) return { type: 'natural' };
  let best: (Reading & Tally) | undefined;
  for (const reading of readingsFor(sample)) {
    const fitting = sample.filter((value) => fitsWhole(reading, value, 0, value.length, options)).length;
    if (fitting < sample.length * PROMISING_SHARE) continue;
    const counts = tally(reading, spans, options, skipped);
    if (counts.fitting > 0 && !counts.odd) return reading;
    if (counts.fitting > (best?.fitting ?? 0)) best = { ...reading, ...counts };
  }
  return best && wins(best, spans, options) ? best : { type: 'natural' };
}

export function detectType(spans: Spans, options: ReadOptions): TypeName {
  return detect(spans, options).type;
}

/** The more specific come first. */
function readingsFor(sample: string[]): Reading[] {
  const types = TYPE_NAMES.flatMap((type) => {
    const { fits }: KeyType = KEY_TYPES[type];
    return fits ? [{ type, fits }] : [];
  });
  const magnitudes = { type: 'number' as const, fits: fitsMagnitude, magnitudes: true };
  const { value: unit, times } = commonest(sample.flatMap((value) => unitIn(value) ?? []));
  // Among whole numbers, a rare letter is a part of a name, as in 2a.
  const isUnit = times * 2 >= sample.length || sample.some((value) => /^-\d|\d[.,]\d/.test(value));
  const all = areSizes(sample) ? [...types, magnitudes] : [types[0], magnitudes, ...types.slice(1)];
  return unit && isUnit ? [...all, { type: 'number', fits: fitsWithUnit(unit) }] : all;
}

function fitsWhole(
  { type, fits }: Reading,
  text: string,
  start: number,
  end: number,
  options: ReadOptions,
): boolean {
  return (
    start < end && (end - start <= LONGEST_VALUE || type === 'number') && fits(text, start, end, options)
  );
}

interface Tally {
  fitting: number;
  odd?: Uint8Array;
}

function tally(
  reading: Reading,
  { text, starts, ends }: Spans,
  options: ReadOptions,
  skipped?: Uint8Array,
): Tally {
  let fitting = 0;
  let odd: Uint8Array | undefined;
  for (let item = 0; item < starts.length; item++) {
    if (skipped?.[item]) continue;
    const start = skipSpace(text, starts[item], ends[item]);
    const end = skipSpaceBack(text, start, ends[item]);
    if (fitsWhole(reading, text, start, end, options)) fitting++;
    else if (!isPlaceholder(text.slice(start, end))) (odd ??= new Uint8Array(starts.length))[item] = 1;
  }
  return { fitting, odd };
}

function wins({ type, fitting, odd }: Reading & Tally, spans: Spans, { isCell }: ReadOptions): boolean {
  // May, June and Zoe are names.
  if (!isCell && (type === 'month' || type === 'weekday')) return false;
  const others: string[] = [];
  let onlyCounts = true;
  odd!.forEach((isOdd, item) => {
    if (isOdd) others.push(textAt(spans, item).trim());
    else onlyCounts &&= /^\s*\d*\s*$|^\D+$/.test(textAt(spans, item));
  });
  // Natural order already puts whole numbers right, and 12a where it belongs among them.
  if (onlyCounts && (!isCell || others.some((value) => /\d/.test(value)))) return false;
  const marks = new Set(others).size;
  const against =
    isCell && marks <= MAX_MARKS && !others.some((value) => /\d/.test(value)) ? marks : others.length;
  return fitting >= (fitting + against) * CLEAR_MAJORITY;
}

/** A quick test that is false only if `detect` would find no type for these names. */
export function mayHaveType(names: readonly string[], locale: string | undefined): boolean {
  const filled = names.filter((name) => !isPlaceholder(name));
  const isWord = (name: string): boolean =>
    /^(?!P[T\d]|[iI]nf|[a-zA-Z]{3,9}-\d)[A-Za-z_$@](?:[A-Za-z_][\w-]*)?$/.test(name);
  const options = { ignoreCase: false, locale, isCell: false };
  const isInCalendar = (name: string): boolean =>
    [KEY_TYPES.month, KEY_TYPES.weekday].some(({ fits }: KeyType) => fits!(name, 0, name.length, options));
  return filled.length > 0 && (filled.filter(isWord).length * 2 < filled.length || isInCalendar(filled[0]));
}
