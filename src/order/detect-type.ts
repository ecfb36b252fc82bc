import { skipSpace, skipSpaceBack, type Spans } from '../text/spans';
import { KEY_TYPES, TYPE_NAMES, type TypeName } from './types';
import type { ReadOptions } from './types/key-type';

const PLACEHOLDER = /^(?:#?n\/a|#[a-z/0]+[!?]|#nv|na|n\.a\.|nan|null|nil|none|unknown|tbd|\?+|[-–—]+)?$/i;
/** Nothing but a number is this long, so the patterns of the other types never meet a huge line. */
const LONGEST_VALUE = 256;

/** Whether a trimmed cell only says that there is no value. */
export function isPlaceholder(value: string): boolean {
  return PLACEHOLDER.test(value);
}

/** The most specific type that every value fits as a whole, placeholders and `skipped` items aside. */
export function detectType(spans: Spans, options: ReadOptions, skipped?: Uint8Array): TypeName {
  return TYPE_NAMES.find((name) => fitsAll(name, spans, options, skipped)) ?? 'natural';
}

function fitsAll(
  name: TypeName,
  { text, starts, ends }: Spans,
  options: ReadOptions,
  skipped?: Uint8Array,
): boolean {
  const type = KEY_TYPES[name];
  if (!type.fits) return false;
  let fitted = false;
  for (let item = 0; item < starts.length; item++) {
    if (skipped?.[item]) continue;
    const start = skipSpace(text, starts[item], ends[item]);
    const end = skipSpaceBack(text, start, ends[item]);
    const plausible = start < end && (end - start <= LONGEST_VALUE || name === 'number');
    if (plausible && type.fits(text, start, end, options)) fitted = true;
    else if (!isPlaceholder(text.slice(start, end))) return false;
  }
  return fitted;
}
