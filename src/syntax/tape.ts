import type { Range } from '../text/ranges';
import type { Source } from '../text/source';
import { isDigit } from '../text/spans';

// Large JSON is read in one pass into typed arrays, with no object for any of its values.

/** Every value in document order, each before those it holds. Value 0 is the document, which may hold a value a line. */
export interface Tape {
  readonly text: string;
  readonly count: number;
  /** Where a member's name starts, at its quote, or else the value. */
  readonly starts: Uint32Array;
  /** After the closing quote of a member's name. For an element, its start. */
  readonly nameEnds: Uint32Array;
  readonly valueStarts: Uint32Array;
  readonly ends: Uint32Array;
  /** The first value that is not inside this one. */
  readonly nexts: Uint32Array;
}

export const DOCUMENT = 0;
const OPEN_OBJECT = 123;
const OPEN_ARRAY = 91;
const QUOTE = 34;
const COMMA = 44;
const COLON = 58;
const BACKSLASH = 92;
const LINE_FEED = 10;
/** A closing bracket is this far from its opening one. */
const TO_CLOSER = 2;
const MAX_DEPTH = 64;

const tapes = new WeakMap<Source, Tape | undefined>();

/** Nothing, if the text has comments, trailing commas or mistakes, which are for the token reader. */
export function tapeOf(source: Source): Tape | undefined {
  if (!tapes.has(source)) tapes.set(source, readTape(source.text));
  return tapes.get(source);
}

export function childrenOf({ nexts }: Tape, parent: number): number[] {
  const children: number[] = [];
  for (let child = parent + 1; child < nexts[parent]; child = nexts[child]) children.push(child);
  return children;
}

export function hasSeveral({ nexts }: Tape, list: number): boolean {
  return list + 1 < nexts[list] && nexts[list + 1] < nexts[list];
}

export function isList({ text, valueStarts }: Tape, value: number): boolean {
  const first = text.charCodeAt(valueStarts[value]);
  return value === DOCUMENT || first === OPEN_OBJECT || first === OPEN_ARRAY;
}

export function isObject({ text, valueStarts }: Tape, value: number): boolean {
  return value !== DOCUMENT && text.charCodeAt(valueStarts[value]) === OPEN_OBJECT;
}

export function insideOf({ valueStarts, ends }: Tape, list: number): Range {
  const bracket = Number(list !== DOCUMENT);
  return { start: valueStarts[list] + bracket, end: ends[list] - bracket };
}

function readTape(text: string): Tape | undefined {
  const first = Number(text.startsWith('\ufeff'));
  let at = skipBlanks(text, first);
  if (!/[[{]/.test(text[at] ?? '')) return undefined;
  // No value is shorter than a character and a comma. Memory that is never written is never taken.
  const [starts, nameEnds, valueStarts, ends, nexts] = [1, 2, 3, 4, 5].map(
    () => new Uint32Array((text.length >> 1) + MAX_DEPTH),
  );
  const open = [DOCUMENT];
  let count = 1;
  for (let opener = 0; at < text.length || open.length > 1;) {
    const value = count++;
    starts[value] = nameEnds[value] = at;
    if (opener === OPEN_OBJECT) {
      if (text.charCodeAt(at) !== QUOTE || (at = endOfString(text, at)) < 0) return undefined;
      nameEnds[value] = at;
      at = skipBlanks(text, at);
      if (text.charCodeAt(at) !== COLON) return undefined;
      at = skipBlanks(text, at + 1);
    }
    valueStarts[value] = at;
    const code = text.charCodeAt(at);
    if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
      if (open.push(value) > MAX_DEPTH) return undefined;
      opener = code;
      at = skipBlanks(text, at + 1);
      if (text.charCodeAt(at) !== opener + TO_CLOSER) continue;
    } else {
      const end = code === QUOTE ? endOfString(text, at) : endOfWord(text, at);
      if (end <= at) return undefined;
      ends[value] = end;
      nexts[value] = count;
      at = skipBlanks(text, end);
    }
    while (opener !== 0 && text.charCodeAt(at) === opener + TO_CLOSER) {
      const list = open.pop()!;
      ends[list] = ++at;
      nexts[list] = count;
      opener = open.length > 1 ? text.charCodeAt(valueStarts[open[open.length - 1]]) : 0;
      at = skipBlanks(text, at);
    }
    if (opener !== 0 && text.charCodeAt(at) !== COMMA) return undefined;
    if (opener !== 0) at = skipBlanks(text, at + 1);
    else if (at < text.length && (text.charCodeAt(at - 1) !== LINE_FEED || !/[[{]/.test(text[at])))
      return undefined;
  }
  starts[DOCUMENT] = nameEnds[DOCUMENT] = valueStarts[DOCUMENT] = first;
  ends[DOCUMENT] = text.length;
  nexts[DOCUMENT] = count;
  return { text, count, starts, nameEnds, valueStarts, ends, nexts };
}

function skipBlanks(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) <= 32) at++;
  return at;
}

function endOfString(text: string, quote: number): number {
  for (let at = quote + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at + 1;
    if (code === BACKSLASH) at++;
    else if (code === LINE_FEED) break;
  }
  return -1;
}

/** A number, or a word such as `true`. */
function endOfWord(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const isLetter = (code | 32) >= 97 && (code | 32) <= 122;
    if (!isLetter && !isDigit(code) && code !== 43 && code !== 45 && code !== 46) break;
  }
  return at;
}
