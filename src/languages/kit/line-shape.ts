import { commonest, shareOf } from '../../text/commonest';
import { isLikelyCode } from './code-signs';

// When lines are alike, in any language or none. They come without indentation.

/** The sign between a key and its value. */
const SIGN = /=>|->(?=\s)|(?<![<>=!^~])=(?!=)|(?<!:):(?=\s|$)/;
const TAG_OR_CALLEE = /^<[\w:-]+(?: [\w:-]+)?|^(?:await )?[\w$.:!?>-]+(?= ?\()/;
/** The signs that a line starts with, and its first word or the first part of that. */
const OPENING = /^([^\p{L}\p{N}]*)(\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll}))?/u;
const WORDS_IN_A_NAME = 6;
const NAME =
  /^(?!\S*(?:\p{Ll}\p{Lu}\p{L}*\p{Ll}{3}|_)\S*\s)(?:[\p{L}\p{M}\s'’&-]|\.(?!\p{Ll}))+(?:\s[<(][^\s<>()]+[>)])?$/u;
const PAIR = /^(?!-)["']?[\w.$/*@-]+["']?(?:\s*=(?![=>~])|:\s)/;

/** Lines are alike if they agree in one of these. */
export interface Shape {
  /** As code: the sign of a pair, what a call calls, or else the first word. */
  readonly head: string;
  /** As data: "pair", "name", or the kinds of its fields, such as "0aa" for a number and some words. */
  readonly fields: string;
  /** Its first signs and word, such as ":Ash", and the same with only the word's case, ":A". */
  readonly opening: string;
  readonly openingCase: string;
}

/** `bare` is the line without its strings and comments. */
export function shapeOf(line: string, bare = line): Shape {
  const [opening, signs, word = ''] = OPENING.exec(line)!;
  const openingCase = signs + (/^\p{Lu}/u.test(word) ? 'A' : word && 'a');
  return { head: headOf(line, bare), fields: fieldsOf(line), opening, openingCase };
}

function headOf(line: string, bare: string): string {
  const beforeBrackets = bare.replace(/\(.*?\)(?=\s*=>)/, '').replace(/[({][^]*/, '');
  const sign = line.startsWith('<') ? undefined : SIGN.exec(beforeBrackets)?.[0];
  const word = TAG_OR_CALLEE.exec(line)?.[0] ?? (/\s/.test(bare.trim()) ? /^\S*/.exec(line)![0] : 'name');
  return sign ?? word.replace(/\d+/g, '');
}

function fieldsOf(line: string): string {
  if (PAIR.test(line)) return 'pair';
  const fields = line.match(/"[^"]*"\S*|\S+/g) ?? [];
  if (fields.length === 1 || (fields.length <= WORDS_IN_A_NAME && NAME.test(line))) return 'name';
  return fields
    .map((field) => (/^[-+]?\d[\d.,:]*$/.test(field) ? '0' : 'a'))
    .join('')
    .replace(/a{3,}/g, 'aa');
}

/** Whether one line opens as the others do, as far as they agree: `other => 0` is no stray among `Ash => 1` and its like. */
export function isAmongItsLike(lines: readonly string[], own: number): boolean {
  // What `test(` is about stands on the next line, so it only seems to be out of order.
  if (/^[\w.!]+ ?\($/.test(lines[own])) return false;
  const others = lines.map((line) => shapeOf(line));
  const [shape] = others.splice(own, 1);
  const part = others.every(({ opening }) => opening === others[0].opening) ? 'opening' : 'openingCase';
  return others.some((other) => other[part] === shape[part]);
}

/** Its brackets and quotes are closed, and it neither leans on the line above nor goes on below. */
function isWhole(line: string): boolean {
  const bare = line.replace(/"(?:[^"\\]|\\.)*"/g, 'x');
  return (
    !/"|^(?:[^\p{L}\p{N}_./*~@$[(<'!:\\+-]|[^\p{L}\p{N}]+(?:\s|$))|\s[-+*&|=]+$|[\\:]$/u.test(bare) &&
    bare.replace(/[^[({]/g, '').length === bare.replace(/[^\])}]/g, '').length
  );
}

const firstWordOf = (line: string): string => /^[^\s(]*/.exec(line)![0];

/** Whether lines are values, names, settings or records: alike, whole, and neither code nor commands. */
export function lookLikeList(lines: readonly string[]): boolean {
  const { value: form, times } = commonest(lines.map((line) => shapeOf(line).fields));
  const firstWords = lines
    .filter((line) => /^\p{L}\S*\s/u.test(line) && !/^\p{Lu}\p{Ll}+ \p{Lu}/u.test(line))
    .map(firstWordOf);
  const areCommands = new Set(firstWords).size < 0.8 * firstWords.length;
  const isRecord = (line: string): boolean =>
    /\d|\t|\s\s/.test(line) && line.split(/\s+/).filter((word) => /^\p{Ll}+$/u.test(word)).length <= 4;
  const areDistinct = new Set(lines.map((line) => line.split(/[=:]/)[0])).size === lines.length;
  const areRecords = lines.length > 2 && !areCommands && shareOf(lines, isRecord) === 1;
  return (
    times >= 0.9 * lines.length &&
    ((form === 'name' && !areCommands) || (form === 'pair' && areDistinct) || areRecords) &&
    lines.every((line) => !line.includes('\n') && isWhole(line) && !isLikelyCode(line))
  );
}
