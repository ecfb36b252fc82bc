import { shorten } from '../text/input-error';
import { completionsOf, type Suggestion } from '../typed/complete';
import { correctionsOf, otherReadingsOf } from '../typed/correct';
import { nearestTo } from '../typed/nearest';
import type { Attempt } from '../typed/read';
import { section, type Row } from './rows';

const LABEL_LENGTH = 76;

const nameOf = ({ label }: Row<unknown>): string => label.replace(/…$/, '').toLowerCase();
const isPreset = ({ then }: Row<unknown>): boolean => typeof then === 'object' && 'run' in then;

export const rowsFor = <State>(icon: string, suggestions: Suggestion[], isExample?: boolean): Row<State>[] =>
  suggestions.map(({ line, label, hint }) => ({
    icon,
    label: shorten(label, LABEL_LENGTH),
    description: hint,
    then: { type: line, isExample },
  }));

/** The rows that have each typed word. Those whose label has them come before those that need their description. */
export function rowsFound<State>(text: string, rows: readonly Row<State>[]): Row<State>[] {
  const words = text.trim().toLowerCase().split(/\s+/);
  const hasAll = (shown: string): boolean => words.every((word) => shown.toLowerCase().includes(word));
  const found = rows.filter(({ label, description = '', then }) => then && hasAll(`${label} ${description}`));
  return [...found.filter(({ label }) => hasAll(label)), ...found.filter(({ label }) => !hasAll(label))];
}

/** The rows below the first while a line is typed. `isSearch` if the line only names a row of the menu, and is no part of the chain. */
export function typedRows<State>(
  read: Attempt,
  isUnderstood: boolean,
  menu: readonly Row<State>[],
): { rows: Row<State>[]; isSearch: boolean } {
  const typed = read.text.trim().toLowerCase();
  const found = rowsFound(typed, menu);
  const named = found.filter((row) => nameOf(row) === typed && (!isUnderstood || isPreset(row)));
  const others = found.filter((row) => !named.includes(row));
  const completions = completionsOf(read);
  const isSearch = named.length > 0 || (!isUnderstood && completions.length === 0 && found.length > 0);
  // The start of a word is more likely unfinished than misspelled.
  const lines = isUnderstood ? otherReadingsOf(read) : completions.length > 0 ? [] : correctionsOf(read);
  const suggested = [
    ...section(isUnderstood ? 'Or did you mean' : 'Did you mean', rowsFor<State>('lightbulb', lines)),
    ...section('Go on with', rowsFor<State>('arrow-small-right', completions)),
  ];
  if (isSearch) return { rows: [...named, ...others, ...suggested], isSearch };
  const similar = suggested.length > 0 ? [] : rowsFor<State>('book', nearestTo(read), true);
  return { rows: [...suggested, ...section('Similar', similar), ...section('Choices', others)], isSearch };
}
