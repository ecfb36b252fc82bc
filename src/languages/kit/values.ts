import type { ValueStyle } from '../../syntax/syntax';
import { isWithin, slice, type Range } from '../../text/ranges';

export const NULLS = /^(?:null|Null|NULL|None|nil|nullptr|undefined|~)$/;
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', 0: '\0' };

export function withoutBackslashes(raw: string): string {
  return raw.replace(
    /\\(?:u\{([\da-fA-F]{1,5})\}|u([\da-fA-F]{4})|U000([\da-fA-F]{5})|x([\da-fA-F]{2})|([^]))/g,
    (_, ...groups: (string | undefined)[]) => {
      const hex = groups.slice(0, 4).find(Boolean);
      return hex ? String.fromCodePoint(parseInt(hex, 16)) : (ESCAPES[groups[4]!] ?? groups[4]!);
    },
  );
}

export const isNumber = (raw: string): boolean => /^-?(?:0|[1-9][\d_]*)(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(raw);
export const isInQuotes = (text: string, cell: Range): boolean =>
  ['"', "'", '`'].some((mark) => isWithin(mark, text, cell));
const hasPrefix = (text: string, cell: Range): boolean => /[\w@"]/.test(text[cell.start - 2] ?? '');

export function plainlyWritten(value: string, text: string, cell: Range): string | undefined {
  const escaped = JSON.stringify(value).slice(1, -1);
  if (isWithin('"', text, cell) && (!hasPrefix(text, cell) || escaped === value)) return escaped;
  if (isInQuotes(text, cell)) return escaped === value && !/['`$]/.test(value) ? value : undefined;
  return !isNumber(slice(text, cell)) ? undefined : isNumber(value) ? value : `"${escaped}"`;
}

export const CODE_VALUES: ValueStyle = {
  nulls: NULLS,
  hasPrefixes: true,
  decoderFor(raw, mark) {
    if (mark) return raw.includes('\\') && !/^[rR@]/.test(raw) ? withoutBackslashes : undefined;
    return /^[-+]?\d+(?:_\d+)+(?:\.\d+)?$/.test(raw) ? (number) => number.replaceAll('_', '') : undefined;
  },
  written: (value, text, cell) =>
    isWithin("'", text, cell) && !hasPrefix(text, cell)
      ? JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")
      : plainlyWritten(value, text, cell),
};
