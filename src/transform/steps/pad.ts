import * as v from 'valibot';
import { field } from '../../order/spec';
import { columnAfter } from '../../text/display-width';
import { cellFields } from '../cells';
import { widthSchema } from '../counting';
import { eachText } from '../cell-change';
import { defineStep, required, typedNumber } from '../step';

export const pad = defineStep({
  does: 'Pads each item to a display width. Blank lines stay blank.',
  fields: {
    width: required(widthSchema, 'The width in columns. A wide character takes two columns.'),
    side: required(v.picklist(['start', 'end']), 'The side to pad.'),
    with: field(
      v.pipe(v.string(), v.regex(/^[^\p{C}\p{M}\u2028\u2029]$/u, 'must be one visible character or a space')),
      'The character to pad with. The default is a space.',
    ),
    ...cellFields,
  },
  on: 'text',
  describe: ({ width, side }) => `pad the ${side} to ${width}`,
  each({ width, side, with: filler = ' ' }) {
    const fillerWidth = columnAfter(filler, 0) || 1;
    return eachText((text) => {
      const filling = filler.repeat(Math.max(0, Math.floor((width - columnAfter(text, 0)) / fillerWidth)));
      return side === 'start' ? filling + text : text + filling;
    });
  },
  offers: (['start', 'end'] as const).map((side) => ({
    id: `pad.${side}`,
    label: `Pad the ${side}…`,
    asks: [{ text: 'The width' }, { text: 'The character to fill with', ifEmpty: 'spaces' }],
    fields: (width: string, filler: string) => ({
      width: typedNumber(width),
      side,
      with: filler || undefined,
    }),
  })),
});
