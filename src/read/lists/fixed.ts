import type { Code } from '../../syntax/code';
import { COMMENT, STRING } from '../../syntax/scan';
import { slice } from '../../text/ranges';
import type { Entry } from './entry';

/** What was selected is sorted as asked, so where every entry would stay, none does. */
export function fixWhere(
  entries: readonly Entry[],
  isGuess: boolean,
  stays: (entry: Entry, index: number) => boolean,
): void {
  const fixed = entries.filter(stays);
  if (isGuess || fixed.length < entries.length) for (const entry of fixed) entry.fixed = true;
}

/** From after a field's name: its initial value, up to any function in it, which runs later. */
const INITIAL_VALUE = /^[^=(){\n]*=(?!>)([^]*?)(?:=>|->|\b(?:function|lambda)\b|$)/;
const REFERENCE = /(?:(?<![\w.$])|(?<=\b(?:this|self)\.))[A-Za-z_$][\w$]*(?![\w$]|\s*=[^=])/g;
const INTERPOLATED = /(?<=[$#f"']\{|\$)\w+/g;

/** Fixes each entry whose initial value uses one above it. */
export function fixDependents(code: Code, entries: readonly Entry[]): void {
  const above = new Set<string>();
  for (const entry of entries) {
    if (!entry.name) continue;
    const value = INITIAL_VALUE.exec(
      code.textWithout({ start: entry.name.end, end: entry.bodyEnd }, STRING, COMMENT),
    );
    const rest = code.text.slice(entry.name.end, entry.bodyEnd);
    const interpolated = INITIAL_VALUE.exec(rest)?.[1].match(INTERPOLATED) ?? [];
    if ([...(value?.[1].match(REFERENCE) ?? []), ...interpolated].some((name) => above.has(name)))
      entry.fixed = true;
    above.add(slice(code.text, entry.name));
  }
}
