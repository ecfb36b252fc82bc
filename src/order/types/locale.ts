import { sorted } from '../../core/quicksort';
import { emptySpans, mapSpans, narrowed, textAt, type Spans } from '../../text/spans';
import { byteStage, encodeEach, WEIGHT_BYTES, writeWeight, type ByteKeys } from '../byte-keys';
import { identicalOrComparator } from '../combinators';
import type { KeyType } from './key-type';
import { spelling } from './natural';
import { LIGATURE, spellOutLigatures } from './natural-weights';

export const locale: KeyType = {
  label: 'dictionary order',
  example: 'as the language of the locale does',
  read(column, options) {
    const { compare } = new Intl.Collator(options.locale, {
      sensitivity: options.ignoreCase ? 'accent' : 'variant',
    });
    const keys = narrowed(column);
    return {
      ordering: {
        compare: (a, b) => compare(textAt(keys, a), textAt(keys, b)),
        stages: [byteStage(() => guessKeys(keys, options.locale)), identicalOrComparator(keys)],
        guessed: true,
      },
      missing: emptySpans(column),
      show: (item) => textAt(column, item),
      identity(item) {
        const value = textAt(column, item);
        return spelling(
          options.ignoreCase ? value.toLocaleLowerCase(options.locale) : value,
          options.ignoreCase,
        );
      },
    };
  },
};

/**
 * Intl.Collator gives out no sort keys, so they are guessed letter by letter. The guess is wrong where
 * two letters count as one, as Czech "ch" does; the core then notices and asks the collator throughout.
 */
function guessKeys(keys: Spans, localeName: string | undefined): ByteKeys {
  const { compare } = new Intl.Collator(localeName, { sensitivity: 'base' });
  const spellOut = (ligature: string): string =>
    compare(ligature, spellOutLigatures(ligature)) === 0 ? spellOutLigatures(ligature) : ligature;
  const spans =
    keys.text.search(LIGATURE) < 0 ? keys : mapSpans(keys, (key) => key.replace(LIGATURE, spellOut));
  const { text } = spans;
  const weights = weighLetters(text, compare);
  return encodeEach(spans, WEIGHT_BYTES, (bytes, offset, start, end) => {
    let at = offset;
    for (let i = start; i < end; i++) {
      const weight = weights[text.charCodeAt(i)];
      if (weight > 0) at = writeWeight(bytes, at, weight);
    }
    return at;
  });
}

/** The rank of each code unit that the text uses. 0 for those the collator ignores. */
function weighLetters(text: string, compare: (a: string, b: string) => number): Uint32Array {
  const weights = new Uint32Array(0x10000);
  const letters: string[] = [];
  for (let i = 0; i < text.length; i++) if (weights[text.charCodeAt(i)]++ === 0) letters.push(text[i]);
  let previous = '';
  let weight = 0;
  for (const letter of sorted(letters, compare)) {
    if (compare(previous, letter) !== 0) weight++;
    weights[letter.charCodeAt(0)] = weight;
    previous = letter;
  }
  return weights;
}
