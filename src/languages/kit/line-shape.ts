import { anyOf } from './code-signs';

// Which lines of code are of one kind, in any language. They come without indentation.

/** These mean something else in another place, or are about the lines below them. */
const STAYS = anyOf(
  /^(?:if|elif|elsif|else|unless|for|foreach|while|switch|return|try|catch|except|rescue|when|default|otherwise)(?![\w-]|\s*[=,]|:\s*\S)/,
  /^(?:_\w*|\*)\s*(?:=>|->|\))/, // the arm for all other values
  /^\[.*\]$/, // a section's heading
  /^\w+\(.*\)\s*(?:when\s.*)?->/, // a clause, whose pattern may overlap the next
  /^(?:[%;!#]+[|=]?|--|\/\/)[\s>]/, // a comment or a template's tag in a language that is not known
);
/** The sign between a key and its value. */
const SIGN = /=>|->(?=\s)|(?<![<>=!^~])=(?!=)|(?<!:):(?=\s|$)/;
const TAG_OR_CALLEE = /^<[\w:-]+(?: [\w:-]+)?|^(?:await )?[\w$.:!?>-]+(?= ?\()/;

/** The names that an assignment or a macro defines. */
export const DEFINED =
  /^(?:(?:\w+\s+)*[[{(]?([\w$\s,:]+?)[\]})]?\s*(?::[^=]+)?:?=(?![=>])|#\s*define\s+(\w+))/;
/** Checks are in the order of what they check, which is alphabetical only by accident. */
export const ASSERTION = /^(?:await\s+|self\.|\$this->)?(?:assert|refute|expect|ASSERT_|EXPECT_)/i;
/** A name and its bracket. After a capitalised name and a space, or after `qw`, brackets hold a list of names. */
export const CALLEE = /(?:(?<!\bqw)[\w>!?]|(?<![\w.])(?!qw )[a-z]\w* )$/;

interface LineOfCode {
  readonly line: string;
  /** Without its strings and comments. */
  readonly bare: string;
  /** Lines are indented below it. */
  readonly hasBody: boolean;
  /** A comma or an operator joins it to its neighbours. */
  readonly isElement: boolean;
}

/** A case with a body may fall through, or be fallen into. */
export function mustStay(line: string, hasBody = false): boolean {
  return STAYS.test(line) || (/^case\s/.test(line) && (hasBody || !line.endsWith(':')));
}

/** Pairs are alike by their sign, calls by what they call, and other statements by their first word. Nothing, for a line that must stay. */
export function kindOfLine({ line, bare, hasBody, isElement }: LineOfCode): string | undefined {
  if (mustStay(line, hasBody)) return undefined;
  if (isElement) return 'element';
  const sign = line.startsWith('<')
    ? undefined
    : SIGN.exec(bare.replace(/\(.*?\)(?=\s*=>)/, '').replace(/[({][^]*/, ''));
  if (sign) return sign[0];
  const word = TAG_OR_CALLEE.exec(line)?.[0] ?? (/\s/.test(bare.trim()) ? /^\S*/.exec(line)![0] : 'name');
  return word.replace(/\d+/g, '');
}

/** The signs that a line starts with, and its first word or the first part of that. */
const OPENING = /^([^\p{L}\p{N}]*)(\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll}))?/u;

/** Whether one line opens as the others do, as far as they agree: `other => 0` is no stray among `Ash => 1` and its like. */
export function opensAlike(lines: readonly string[], own: number): boolean {
  const openings = lines.map((line) => OPENING.exec(line)!);
  const others = openings.toSpliced(own, 1);
  const looksOf = ([, signs, word = '']: RegExpExecArray): string =>
    signs + (/^\p{Lu}/u.test(word) ? 'A' : word && 'a');
  // What `test(` is about stands on the next line, so it only seems to be out of order.
  if (/^[\w.!]+ ?\($/.test(lines[own])) return false;
  return others.every(([opening]) => opening === others[0][0])
    ? openings[own][0] === others[0][0]
    : others.some((other) => looksOf(other) === looksOf(openings[own]));
}
