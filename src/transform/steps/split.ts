import * as v from 'valibot';
import { inputOrder } from '../../core/quicksort';
import { graphemes } from '../../text/graphemes';
import { quote } from '../../text/input-error';
import { defineStep, required, textsOf, typedText } from '../step';

export const split = defineStep({
  does: 'Splits each item into lines.',
  fields: {
    on: required(
      v.string(),
      'The text to split at. It is removed. If empty, each character gets its own line.',
    ),
  },
  on: 'reshapedItems',
  describe: ({ on }) => `split on ${quote(on)}`,
  run({ on }, scope) {
    const { lineBreak } = scope;
    const growth = scope.growth();
    scope.rearrange(scope.items(), (items) => {
      const texts = textsOf(items).map((text) => {
        const parts = on === '' ? [...graphemes(text)] : text.split(on);
        growth.add((parts.length - 1) * (lineBreak.length - on.length));
        return parts.join(lineBreak);
      });
      return { order: inputOrder(texts.length), texts };
    });
  },
  offers: [
    {
      label: 'Split…',
      description: 'into lines',
      asks: ['The text to split at'],
      fields: (on) => ({ on: typedText(on) }),
    },
  ],
});
