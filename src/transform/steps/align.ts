import { inputOrder } from '../../core/quicksort';
import { lineStart } from '../../items/source';
import { quote } from '../../order/input-error';
import { separatorSchema } from '../../order/spec';
import { columnAfter } from '../display-width';
import type { Growth } from '../limit';
import { defineStep, required, textsOf, typedText } from '../step';

/** These part columns, so all of them line up. Of anything else only the first does: a later ":" may be in a URL. */
const PARTS_COLUMNS = /^ ?[,;|&\t] ?$/;

export const align = defineStep({
  does: 'Adds spaces so that a text lines up, by display width: every `,` `;` `|` `&` or tab, else its first occurrence.',
  fields: {
    on: required(separatorSchema, 'The text to line up.'),
  },
  on: 'items',
  describe: ({ on }) => `align on ${quote(on)}`,
  run({ on }, scope) {
    const growth = scope.growth();
    scope.rearrange(scope.items(), (items) => {
      const { text, starts } = items.bodies ?? items.slots;
      // A block's text starts after its indentation.
      const columns = starts.map((start) =>
        items.unit === 'block' ? columnAfter(text.slice(lineStart(text, start), start), 0) : 0,
      );
      return { order: inputOrder(starts.length), texts: aligned(textsOf(items), columns, on, growth) };
    });
  },
  offers: [
    {
      label: 'Align…',
      description: 'line up = or , or |',
      asks: ['The text to line up, such as ='],
      fields: (on) => ({ on: typedText(on) }),
    },
  ],
});

/** Each round lines up one more occurrence, in the items that still have one. */
function aligned(texts: string[], columns: Uint32Array, on: string, growth: Growth): string[] {
  const heads = texts.map(() => '');
  const done = new Uint32Array(texts.length);
  let open = inputOrder(texts.length);
  for (let round = 0; open.length > 0 && (round === 0 || PARTS_COLUMNS.test(on)); round++) {
    let widest = 0;
    let left = 0;
    for (const item of open) {
      const text = texts[item];
      const at = nextStop(text, on, done[item] + (round > 0 ? on.length : 0));
      if (at < 0) continue;
      // In "a += 1", the padding goes before the whole operator.
      let padAt = at;
      while (on === '=' && padAt > done[item] && '-+*/%&|^<>!:?'.includes(text[padAt - 1])) padAt--;
      heads[item] += text.slice(done[item], padAt);
      columns[item] = columnAfter(text.slice(done[item], at), columns[item]);
      done[item] = padAt;
      widest = Math.max(widest, columns[item]);
      open[left++] = item;
    }
    open = open.subarray(0, left);
    growth.add(open.reduce((sum, item) => sum + widest - columns[item], 0));
    for (const item of open) {
      heads[item] += ' '.repeat(widest - columns[item]);
      columns[item] = widest;
    }
  }
  return texts.map((text, item) => heads[item] + text.slice(done[item]));
}

/** The next occurrence on the item's first line that is not inside double quotes. */
function nextStop(text: string, on: string, from: number): number {
  for (let at = from; at < text.length && text[at] !== '\n'; at++) {
    if (text[at] === on[0] && text.startsWith(on, at)) return at;
    if (text[at] === '"') at = Math.max(at, text.indexOf('"', at + 1));
  }
  return -1;
}
