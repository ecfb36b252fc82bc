import * as v from 'valibot';
import { inputOrder } from '../../core/quicksort';
import { compilePattern, forEachUnderWatch } from '../../order/pattern';
import { countOf } from '../../read/items';
import { quote, shorten } from '../../text/input-error';
import { columnField, rewriteCells } from '../cells';
import { defineStep, required, textsOf, typedText, withLineFeeds } from '../step';

const REFERENCE = /\$(?:[&`'$]|\d\d?|<[^>]*>)/g;

export const replace = defineStep({
  does: 'Replaces every match in each item.',
  fields: {
    match: required(v.string(), 'A regular expression.'),
    with: required(v.string(), 'The replacement. $1 is group 1, $& the match and $$ a dollar sign.'),
    column: columnField,
  },
  on: 'items',
  describe: (step) => `replace /${shorten(step.match, 40)}/ with ${quote(step.with)}`,
  run(step, scope) {
    const pattern = compilePattern(step.match, 'gm');
    const replacement = step.with;
    const references = replacement.match(REFERENCE) ?? [];
    const growth = scope.growth();
    const replacedIn = (texts: string[]): string[] => {
      forEachUnderWatch(step.match, texts.length, (item) => {
        const { length } = texts[item];
        const text = withLineFeeds(texts[item]);
        // Only an item that could outgrow the limit is measured before it is built.
        const atMost = (text.length + 1) * (replacement.length + references.length * text.length);
        if (atMost > growth.room) growth.check(growthOf(text, pattern, replacement, references));
        const replaced = text.replace(pattern, replacement);
        if (replaced !== text) texts[item] = scope.withLineBreaks(replaced);
        growth.add(texts[item].length - length);
      });
      return texts;
    };
    if (step.column !== undefined) return rewriteCells(scope, step.column, replacedIn);
    scope.rearrange(scope.items(true), (items) => ({
      order: inputOrder(countOf(items)),
      texts: replacedIn(textsOf(items)),
    }));
  },
  offers: [
    {
      label: 'Replace matches…',
      description: 'regular expression',
      asks: ['A regular expression', 'The replacement, with $1 for group 1, or leave empty'],
      fields: (match, replacement) => ({ match, with: typedText(replacement) }),
    },
  ],
});

function growthOf(text: string, pattern: RegExp, replacement: string, references: string[]): number {
  let growth = 0;
  for (const found of text.matchAll(pattern)) {
    growth += replacement.length - found[0].length;
    for (const reference of references)
      growth += lengthOf(reference.slice(1), found, text) - reference.length;
  }
  return growth;
}

function lengthOf(reference: string, found: RegExpExecArray, text: string): number {
  if (reference === '`') return found.index;
  if (reference === "'") return text.length - found.index - found[0].length;
  if (reference.startsWith('<')) return found.groups?.[reference.slice(1, -1)]?.length ?? 0;
  return (
    (reference === '&' ? found[0] : (found[Number(reference)] ?? found[Number(reference[0])]))?.length ?? 1
  );
}
