import { shorten } from '../text/input-error';
import type { Offer } from './trail';
import { attempt, type Attempt } from './read';
import type { Word } from './word';

/** Another line for the input. */
export interface Suggestion {
  line: string;
  /** What is new in it. */
  label: string;
  hint?: string;
}

const SIDE_LENGTH = 26;

/** Such as `trim left:  ·oak → oak`. */
export function hintOf({ example, hint }: Pick<Word, 'example' | 'hint'>, label: string): string | undefined {
  if (!example) return hint;
  const [line] = example;
  const [before, after] = [example[1], example[2]].map((text) =>
    shorten(
      text.replace(/^ +| +$| {2,}/gm, (spaces) => '␣'.repeat(spaces.length)).replaceAll('\n', ' · '),
      SIDE_LENGTH,
    ),
  );
  return `${line === label ? '' : `${line}:  `}${before}  →  ${after}`;
}

/** The ways to finish the last word, and to go on after it. */
export function completionsOf({ subject, text, known, value, line }: Attempt): Suggestion[] {
  const spaced = /\S$/.test(text) ? `${text} ` : text;
  const lineFor = ({ at, words }: Offer): string => `${(spaced.slice(0, at) + words).trimEnd()} `;
  const meansTheSame = (offer: Offer): boolean =>
    !!value && JSON.stringify(attempt(subject, lineFor(offer), known).value) === JSON.stringify(value);
  const isCutShort = line.trail.offers.some(
    (offer) =>
      offer.at < text.length &&
      !offer.words.includes(' ') &&
      lineFor(offer).length > spaced.length &&
      meansTheSame(offer),
  );
  const later = spaced === text || isCutShort ? [] : attempt(subject, spaced, known).line.trail.offers;
  const seen = new Set<string | Offer['by']>([spaced]);
  return [...line.trail.offers, ...later].flatMap((offer) => {
    const next = lineFor(offer);
    if (seen.has(next) || seen.has(offer.by)) return [];
    seen.add(next).add(offer.by);
    const label = next.slice(offer.from).trim();
    return { line: next, label, hint: hintOf(offer.by, label) };
  });
}
