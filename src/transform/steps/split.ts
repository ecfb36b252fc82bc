import * as v from 'valibot';
import { inputOrder } from '../../core/quicksort';
import { compilePattern, forEachUnderWatch } from '../../order/pattern';
import { field } from '../../order/spec';
import { graphemes } from '../../text/graphemes';
import { InputError, quote, shorten } from '../../text/input-error';
import { defineStep, textsOf, typedText } from '../step';

/** Unlike String's own split, it leaves out what groups capture, and gives no empty part at either end. */
function partsBetween(text: string, pattern: RegExp): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    if (index > 0 && (found || index < text.length)) parts.push(text.slice(start, index));
    if (found || index < text.length) start = index + found.length;
  }
  return start < text.length ? [...parts, text.slice(start)] : parts;
}

export const split = defineStep({
  does: 'Splits each item into lines.',
  fields: {
    on: field(v.string(), 'The text to split at. It is removed. If empty, each character gets its own line.'),
    match: field(v.string(), 'A regular expression to split at instead.'),
  },
  on: 'text',
  reshapes: true,
  describe: ({ on = '', match }) => `split on ${match === undefined ? quote(on) : `/${shorten(match, 40)}/`}`,
  run({ on, match }, scope) {
    if ((on === undefined) === (match === undefined))
      throw new InputError('A split needs to know where. Set either "on" or "match".');
    const pattern = match === undefined ? undefined : compilePattern(match, 'gm');
    const growth = scope.growth();
    scope.rearrange(scope.items(), (items) => {
      const texts = textsOf(items);
      const splitItem = (item: number): void => {
        const text = texts[item];
        const parts = pattern ? partsBetween(text, pattern) : on ? text.split(on) : [...graphemes(text)];
        growth.add(parts.reduce((sum, part) => sum + part.length + scope.lineBreak.length, -text.length));
        texts[item] = parts.join(scope.lineBreak);
      };
      if (match === undefined) texts.forEach((_, item) => splitItem(item));
      else forEachUnderWatch(match, texts.length, splitItem);
      return { order: inputOrder(texts.length), texts };
    });
  },
  offers: [
    {
      id: 'split',
      label: 'Split…',
      description: 'into lines',
      asks: [{ text: 'The text to split at' }],
      fields: (on) => ({ on: typedText(on) }),
    },
    {
      id: 'splitAtPattern',
      label: 'Split at a pattern…',
      asks: [{ text: 'A regular expression' }],
      fields: (match) => ({ match }),
    },
  ],
});
