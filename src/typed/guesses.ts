import { distance } from 'fastest-levenshtein';
import type { Range } from '../text/ranges';
import { typedName } from './columns';
import { NAMED } from './fields';
import { GRAMMAR } from './grammar';
import type { Known } from './known';
import { literalsOf } from './spelling';
import type { Word } from './word';

// Lines that are close to a typed one and have all of its words. Whether they can be read is not known yet.

const SHORT_CLAUSE = 3;

export const wordsIn = (...parts: string[]): Word[] =>
  parts.flatMap((part) => (typeof GRAMMAR[part] === 'function' ? [] : GRAMMAR[part]));

let vocabulary: Set<string> | undefined;

/** The vocabulary is collected on first use, because collecting it slows down a start. */
const allSpellings = (): Set<string> =>
  (vocabulary ??= new Set(
    [...wordsIn(...Object.keys(GRAMMAR)), ...NAMED].flatMap(({ spellings }) => literalsOf(spellings.flat())),
  ));

interface Typed extends Range {
  word: string;
}

export const unquotedWords = (text: string): Typed[] =>
  Array.from(text.matchAll(/"(?:[^"\\]|\\.)*"?|[^\s,"]+/g))
    .filter(([word]) => word[0] !== '"')
    .map(({ 0: word, index }) => ({ word, start: index, end: index + word.length }));

export const replaced = (text: string, { start, end }: Range, by: string): string =>
  text.slice(0, start) + by + text.slice(end);

/** One slip in a short word, two in a long one, two letters the wrong way round, or another ending. */
export function isClose(typed: string, word: string): boolean {
  const shorter = Math.min(typed.length, word.length);
  const isTurned = [...typed].some(
    (_, at) => typed.slice(0, at) + typed.charAt(at + 1) + typed[at] + typed.slice(at + 2) === word,
  );
  return (
    (shorter >= 3 &&
      (isTurned || distance(typed, word) <= (shorter >= 7 ? 2 : Number(typed.length + word.length > 6)))) ||
    (shorter >= 4 && typed.startsWith(word) && typed.length <= word.length + 4)
  );
}

/** A line with one word spelled otherwise. */
export interface Respelled {
  line: string;
  /** The line without that word. If both mean the same, the word was turned into a filler, and so dropped. */
  without: string;
}

export function respelled(text: string, known: Known): Respelled[] {
  const names = [...known.columns.flatMap(({ name }) => name ?? []), ...(known.names ?? [])];
  return unquotedWords(text).flatMap((typed) => {
    const word = typed.word.toLowerCase();
    if (allSpellings().has(word) || names.some((name) => name.toLowerCase() === word)) return [];
    const isPart = (name: string): boolean => word.length >= 3 && name.toLowerCase().includes(word);
    return [
      ...names.filter((name) => isClose(word, name.toLowerCase()) || isPart(name)).map(typedName),
      ...[...allSpellings()].filter((each) => isClose(word, each)),
      ...(/^\(?\p{L}+(?:[-_]\p{L}+)*[).:!?]?$/u.test(word)
        ? [word.replace(/\P{L}/gu, ' ').trim()]
        : []
      ).filter((bare) => bare !== word),
    ].map((better) => ({ line: replaced(text, typed, better), without: replaced(text, typed, '') }));
  });
}

/** The words from each one to the end of its clause, as text. */
export function withQuotes(text: string): { line: string; inQuotes: string }[] {
  return unquotedWords(text).flatMap(({ start }) => {
    const inQuotes = /^[^,]*/.exec(text.slice(start))![0].trimEnd();
    const range = { start, end: start + inQuotes.length };
    return inQuotes.includes('"') ? [] : { line: replaced(text, range, JSON.stringify(inQuotes)), inQuotes };
  });
}

/** As in "trim unique". In a longer clause, a comma would part words that belong together. */
export function withComma(text: string): string[] {
  return unquotedWords(text).flatMap(({ end }) => {
    const clause = text.slice(text.lastIndexOf(',', end - 1) + 1, `${text},`.indexOf(',', end));
    return unquotedWords(clause).length <= SHORT_CLAUSE ? replaced(text, { start: end, end }, ',') : [];
  });
}

/** An order that is typed as a step, such as "alphabetical", lacks its verb. */
export const withVerb = (text: string): string[] =>
  allSpellings().has(unquotedWords(text).at(0)?.word.toLowerCase() ?? '') ? [`sort ${text}`] : [];
