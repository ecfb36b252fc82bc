import * as v from 'valibot';
import { InputError } from '../../text/input-error';
import { CASES, lettersOf, type Case } from '../cases';
import { cellFields } from '../cells';
import { matchesAt, rewrite } from '../rewrite';
import { eachText } from '../cell-change';
import { defineStep, required } from '../step';

const NAMES = Object.keys(CASES) as Case[];
const WORD = /[\p{L}\p{M}\p{N}_]+(?:[-'’]\p{L}[\p{L}\p{M}\p{N}_]*)*/gu;

// prettier-ignore
const LABELS: Record<Case, string> = {
  upper: 'UPPER CASE', lower: 'lower case', title: 'Title Case', sentence: 'Sentence case', camel: 'camelCase',
  pascal: 'PascalCase', snake: 'snake_case', kebab: 'kebab-case', constant: 'CONSTANT_CASE', dot: 'dot.case',
  slug: 'slug-case', headline: 'Headline Case', swap: 'sWAP cASE',
};

export const changeCase = defineStep({
  does: 'Changes the case of exactly what is selected, or of the word at each cursor.',
  fields: { to: required(v.picklist(NAMES), 'The case to change to.'), ...cellFields },
  on: 'selection',
  describe: ({ to }) => LABELS[to],
  each({ to }, scope) {
    const letters = lettersOf(scope.options.locale);
    return eachText((text) => CASES[to](text, letters));
  },
  run({ to }, scope) {
    const letters = lettersOf(scope.options.locale);
    const cursors = scope.cursors();
    const ranges = cursors ? matchesAt(scope.draft.text, cursors, WORD) : scope.ranges();
    if (cursors && ranges.length === 0)
      throw new InputError('There is no word at the cursor. Select the text whose case should change.');
    rewrite(scope, ranges, (text) => CASES[to](text, letters));
  },
  offers: NAMES.map((to) => ({
    id: `case.${to}`,
    label: LABELS[to],
    description: `${to} case`,
    fields: () => ({ to }),
  })),
});
