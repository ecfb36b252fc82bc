import * as v from 'valibot';
import { inputOrder } from '../../core/quicksort';
import { compilePattern, forEachUnderWatch } from '../../order/pattern';
import { countOf } from '../../read/items';
import { quote, shorten } from '../../text/input-error';
import { slice } from '../../text/ranges';
import { cellFields } from '../cells';
import type { Scope } from '../scope';
import { defineStep, required, textsOf, typedText, withLineFeeds } from '../step';

const REFERENCE = /\$(?:[&`'$]|\d\d?|<[^>]*>)/g;

const seeksLineBreak = (pattern: string): boolean =>
  /\n|\\n/.test(pattern.replace(/\\[^n]|\[\^(?:\\.|[^\]])*\]/g, ''));

function replacing(step: { match: string; with: string }, scope: Scope): (texts: string[]) => string[] {
  const pattern = compilePattern(step.match, 'gm');
  const replacement = step.with;
  const references = replacement.match(REFERENCE) ?? [];
  const growth = scope.growth();
  return (texts) => {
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
}

export const replace = defineStep({
  does: 'Replaces every match in each item. A pattern with `\\n` in it matches across lines.',
  fields: {
    match: required(v.string(), 'A regular expression.'),
    with: required(v.string(), 'The replacement. $1 is group 1, $& the match and $$ a dollar sign.'),
    ...cellFields,
  },
  on: 'text',
  describe: (step) => `replace /${shorten(step.match, 40)}/ with ${quote(step.with)}`,
  each: replacing,
  run(step, scope) {
    const replacedIn = replacing(step, scope);
    const regions = scope.items(true);
    // No line holds a line break, so such a pattern is for the lines together.
    if (seeksLineBreak(step.match) && regions.every(({ kind }) => kind === 'lines')) {
      const ranges = regions.flatMap(({ slots: { starts, ends } }) =>
        starts.length > 0 ? { start: starts[0], end: ends.at(-1)! } : [],
      );
      const texts = replacedIn(ranges.map((range) => slice(scope.draft.text, range)));
      scope.apply(ranges.map((range, index) => ({ ...range, text: texts[index] })));
      return scope.regions.markReshaped();
    }
    scope.rearrange(regions, (items) => ({
      order: inputOrder(countOf(items)),
      texts: replacedIn(textsOf(items)),
    }));
  },
  offers: [
    {
      id: 'replace',
      label: 'Replace matches…',
      description: 'regular expression',
      asks: [
        { text: 'A regular expression' },
        { text: 'The replacement, with $1 for group 1', ifEmpty: 'nothing' },
      ],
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
