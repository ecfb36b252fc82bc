import { sorted } from '../../core/quicksort';
import { codeUnits, fromCodeUnits } from '../../text/code-units';
import { mapSpans, type Spans } from '../../text/spans';

// Letters outside Latin, in the order of Unicode's root collation. Natural order compares stand-ins for them.

export const OTHER_SCRIPT = /[\u0370-\u1dff\u1f00-\u1fff\u2c00-\ud7ff\uf900-\uffdc]/;
/** Thai and Lao write some vowels before the consonant that they follow in a dictionary. */
const LEADING_VOWEL = /([\u0e40-\u0e44\u0ec0-\u0ec4])([\u0e01-\u0e2e\u0e81-\u0eae])/g;
const OTHER_WIDTH = /[\uff01-\uffdc]+/g;
/** A run of code units that natural order leaves in their order, after all of Latin. */
const [FIRST_STAND_IN, LAST_STAND_IN] = [0x3400, 0x9fff];
const UNSEEN = 0xad;

const collators = new Map<string, Intl.Collator>();

/** Making a collator takes longer than sorting a short list. */
export function collatorOf(
  locale: string | undefined,
  sensitivity: 'base' | 'accent' | 'variant',
  numeric = false,
): Intl.Collator {
  const name = `${locale} ${sensitivity} ${numeric}`;
  return (
    collators.get(name) ?? collators.set(name, new Intl.Collator(locale, { sensitivity, numeric })).get(name)!
  );
}

/** With one character for each letter, at its usual width, and in the order in which the letters count. */
export function asLetters(text: string): string {
  return text
    .replace(OTHER_WIDTH, (run) => run.normalize('NFKC'))
    .normalize()
    .replace(LEADING_VOWEL, '$2$1');
}

/** A text of the same length, in which each letter of another script is its rank among those that the text uses. */
export function withStandIns(text: string): string {
  const units = codeUnits(text, 0);
  const used = new Set<number>();
  for (const unit of units) if (unit >= 0x370) used.add(unit);
  const letters = Array.from(used, (unit) => String.fromCharCode(unit)).filter(
    (each) => OTHER_SCRIPT.test(each) && /[\p{L}\p{M}]/u.test(each),
  );
  const standIns = new Map<number, number>();
  const { compare } = collatorOf('en', 'base');
  let [previous, standIn] = ['', FIRST_STAND_IN];
  for (const letter of sorted(letters, compare)) {
    if (compare(previous, letter) !== 0) standIn = Math.min(standIn + 1, LAST_STAND_IN);
    standIns.set(letter.charCodeAt(0), standIn === FIRST_STAND_IN ? UNSEEN : standIn);
    previous = letter;
  }
  return fromCodeUnits(units.map((unit) => (unit < 0x370 ? unit : (standIns.get(unit) ?? unit))));
}

/** The keys as natural order compares them. */
export function inOneAlphabet(keys: Spans): Spans {
  if (!OTHER_SCRIPT.test(keys.text)) return keys;
  const letters = asLetters(keys.text) === keys.text ? keys : mapSpans(keys, asLetters);
  return { text: withStandIns(letters.text), starts: letters.starts, ends: letters.ends };
}
