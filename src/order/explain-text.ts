import { slice, type Range } from '../text/ranges';
import { asLetters, collatorOf, OTHER_SCRIPT, withStandIns } from './types/alphabets';
import { spelling } from './types/natural';
import { IGNORED, spellOutLigatures, weightOf } from './types/natural-weights';
import { foldCase } from './types/text';

// Why one text comes after another. Each function takes them in ascending order.

export interface TextDifference {
  /** Where they first differ, in the earlier and in the later. */
  places: [Range, Range];
  rule: string;
}

const NAMES: Record<string, string> = {
  ' ': 'a space',
  '\t': 'a tab',
  '\n': 'a line break',
  '\u00a0': 'a no-break space',
  '\u202f': 'a no-break space',
};

function cite(character: string): string {
  return (
    NAMES[character] ??
    (/[\s\p{Cc}\p{Cf}]/u.test(character)
      ? 'an invisible character'
      : /[\p{L}\d]/u.test(character)
        ? character
        : `“${character}”`)
  );
}

function characterAt(text: string, offset: number): Range {
  const start = offset - Number(/[\udc00-\udfff]/.test(text[offset] ?? '') && offset > 0);
  return { start, end: Math.min(text.length, start + (text.codePointAt(start)! > 0xffff ? 2 : 1)) };
}

/** The difference at these offsets. `rule` is asked unless the earlier text ends there. */
function differenceAt(
  a: string,
  i: number,
  b: string,
  j: number,
  rule: (x: string, y: string) => string,
): TextDifference {
  const places: [Range, Range] = [characterAt(a, i), characterAt(b, j)];
  const ending =
    b.slice(j).trim() === ''
      ? 'a trailing space makes it longer'
      : 'both start the same, so the shorter one comes first';
  return { places, rule: i >= a.length ? ending : rule(slice(a, places[0]), slice(b, places[1])) };
}

function firstUnlike(a: string, b: string, fold: (text: string) => string): number {
  let at = 0;
  while (at < a.length && at < b.length && fold(a[at]) === fold(b[at])) at++;
  return at;
}

const comesBefore = (x: string, y: string): string => `${cite(x)} comes before ${cite(y)}`;

export function byCodePoint(a: string, b: string, ignoreCase: boolean): TextDifference {
  const at = firstUnlike(a, b, ignoreCase ? foldCase : String);
  return differenceAt(a, at, b, at, (x, y) => {
    if (a.normalize() === b.normalize()) return 'they differ only in how an accent is encoded';
    const isCase = !ignoreCase && /\p{Lu}/u.test(x) && /\p{Ll}/u.test(y);
    return isCase ? `capitals first: ${comesBefore(x, y)}` : `${comesBefore(x, y)} by code point`;
  });
}

/** `read` gives the text that is compared, of the same length. */
export function naturally(
  a: string,
  b: string,
  ignoreCase: boolean,
  read: (text: string) => string = String,
): TextDifference {
  if (OTHER_SCRIPT.test(a + b) && (asLetters(a) !== a || asLetters(b) !== b) && asLetters(a) !== asLetters(b))
    return naturally(asLetters(a), asLetters(b), ignoreCase, read);
  const compared = withStandIns(read(a) + read(b));
  const [one, other] = [unitsOf(compared.slice(0, a.length), a), unitsOf(compared.slice(a.length), b)];
  let at = 0;
  while (at < one.length && at < other.length && one[at].value === other[at].value) at++;
  if (at === one.length && at === other.length) return asTie(a, b, ignoreCase);
  const [first, second] = [one.at(at), other.at(at)];
  if (first && second && /^#\d/.test(first.value) && /^#\d/.test(second.value)) {
    return { places: [first, second], rule: `${slice(b, second)} is more than ${slice(a, first)}` };
  }
  const [i, j] = [first?.start ?? a.length, second?.start ?? b.length];
  const { places, rule } = differenceAt(a, i, b, j, (x, y) => {
    if (/["'`)\]}><,;:]/.test(read(a)[i]) && /[\w./-]/.test(y) && !/[/\\]/.test(y))
      return `${cite(x)} ends a name, so it comes before ${cite(y)}`;
    return /\p{L}/u.test(x) && /\p{L}/u.test(y)
      ? comesBefore(first!.letter, second!.letter)
      : comesBefore(x, y);
  });
  const folded = [a.slice(0, i + 1), b.slice(0, j + 1)]
    .flatMap((text) => text.match(/[\u00c0-\u024f]/g) ?? [])
    .at(-1);
  const plain =
    folded &&
    unitsOf(folded)
      .map(({ letter }) => letter)
      .join('');
  return {
    places,
    rule: plain && plain !== folded.toLowerCase() ? `${folded} counts as ${plain}; ${rule}` : rule,
  };
}

interface Unit extends Range {
  /** The same for units that tie. */
  value: string;
  letter: string;
}

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** What natural order compares: runs of digits, and other characters without case and accents. */
function unitsOf(text: string, shown = text): Unit[] {
  return [...text.matchAll(/\d+|[^]/g)].flatMap(({ 0: written, index: start }): Unit[] => {
    const end = start + written.length;
    if (/\d/.test(written))
      return [{ start, end, value: `#${written.replace(/^0+(?=\d)/, '')}`, letter: written }];
    const weights = [...spellOutLigatures(written)]
      .map((each) => weightOf(each.charCodeAt(0)))
      .filter((weight) => weight !== IGNORED);
    const letterOf = (weight: number): string =>
      LETTERS.find((letter) => weightOf(letter.charCodeAt(0)) === weight) ??
      String.fromCodePoint(shown.codePointAt(characterAt(shown, start).start)!);
    return weights.map((weight) => ({ start, end, value: String(weight), letter: letterOf(weight) }));
  });
}

/** They have the same letters and numbers. */
function asTie(a: string, b: string, ignoreCase: boolean): TextDifference {
  const isCase = !ignoreCase && spelling(a, true) === spelling(b, true);
  const at = firstUnlike(a, b, isCase ? String : (text) => text.toLowerCase());
  return differenceAt(
    a,
    at,
    b,
    at,
    (x, y) =>
      `otherwise equal, so ${isCase ? 'case decides' : /\d/.test(x) ? 'leading zeros decide' : 'spelling decides'}: ${comesBefore(x, y)}`,
  );
}

export function inDictionary(a: string, b: string, locale: string | undefined): TextDifference {
  const { compare } = collatorOf(locale, 'base');
  const areAlike = compare(a, b) === 0;
  let at = 0;
  while (at < a.length && at < b.length && (areAlike ? a[at] === b[at] : compare(a[at], b[at]) === 0)) at++;
  // Where two letters count as one, as Czech "ch" does, single letters would mislead.
  return differenceAt(a, at, b, at, (x, y) =>
    areAlike
      ? 'otherwise equal, so accents and then case decide'
      : `${compare(x, y) < 0 ? comesBefore(x, y) : `“${a.slice(at, at + 12)}” comes before “${b.slice(at, at + 12)}”`} in the dictionary`,
  );
}
