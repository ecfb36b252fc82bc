import { distance } from 'fastest-levenshtein';
import { sorted } from '../core/quicksort';
import { hintOf, type Suggestion } from './complete';
import { ORDER_PARTS } from './grammar';
import { isClose, replaced, unquotedWords, wordsIn } from './guesses';
import type { Attempt } from './read';
import { literalsOf } from './spelling';
import type { Word } from './word';

// For a line that nothing corrects: what Sortsmith can do that sounds most like it. These are no readings of the line.

const MOST_SHOWN = 4;
const SAYS_LITTLE = /^(?:.{1,2}|the|and|with|from|into|for|all|each|every|lines?|rows?|text)$/;

const withExamples = (words: Word[]): { word: Word; example: string; literals: string[] }[] =>
  words.flatMap((word) =>
    word.example ? { word, example: word.example[0], literals: literalsOf(word.spellings.flat()) } : [],
  );
const ROWS = { order: withExamples(wordsIn(...ORDER_PARTS)), steps: withExamples(wordsIn('stepWord')) };

/** Each is the line with an example in place of the clause at which reading stopped. */
export function nearestTo({ subject, text, known, value, line }: Attempt): Suggestion[] {
  // A message that names the fault says more.
  if (value || line.trail.fault) return [];
  const at = Math.min(line.trail.furthest, text.trimEnd().length - 1);
  const clause = { start: text.lastIndexOf(',', at - 1) + 1, end: `${text},`.indexOf(',', at) };
  const typed = text.slice(clause.start, clause.end).trim().toLowerCase();
  const rows = ROWS[subject].filter(({ word }) => word.needs?.(known) ?? true);
  const scores = new Map(rows.map((row) => [row, 0]));
  for (const { word, start } of unquotedWords(typed).filter((each) => !SAYS_LITTLE.test(each.word))) {
    const isLike = (other: string): boolean => other === word || isClose(word, other);
    const sharing = rows.filter(({ literals }) => literals.some(isLike));
    // A word that few rows have, such as "bullet", says more than "remove" does. So does the verb, and a word of the example itself.
    for (const row of sharing) {
      const weight = (start === 0 ? 2 : 1) * (row.example.split(' ').some(isLike) ? 3 : 1);
      scores.set(row, scores.get(row)! + weight / Math.sqrt(sharing.length));
    }
  }
  const distances = new Map(
    rows.map((row) => [row, distance(typed, row.example) / (typed.length + row.example.length)]),
  );
  return sorted(rows, (a, b) => scores.get(b)! - scores.get(a)! || distances.get(a)! - distances.get(b)!)
    .slice(0, MOST_SHOWN)
    .map(({ word, example }) => ({
      line: replaced(text, clause, (clause.start > 0 ? ' ' : '') + example),
      label: example,
      hint: hintOf(word, example),
    }));
}
