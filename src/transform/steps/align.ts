import * as v from 'valibot';
import { inputOrder } from '../../core/quicksort';
import { PLAIN_TEXT } from '../../languages/text';
import { field, separatorSchema } from '../../order/spec';
import { codeFor } from '../../read/code-at';
import { Code } from '../../syntax/code';
import { columnAfter, columnAt } from '../../text/display-width';
import { quote } from '../../text/input-error';
import type { Range } from '../../text/ranges';
import type { Source } from '../../text/source';
import type { Spans } from '../../text/spans';
import { Stops } from '../align-stops';
import type { Growth } from '../limit';
import { defineStep, required, typedText } from '../step';

/** These part columns, so all of them line up. Of anything else only the first does: a later ":" may be in a URL. */
const PARTS_COLUMNS = /^ ?[,;|&\t] ?$/;

export const align = defineStep({
  does: 'Adds spaces to line up the given text, by display width. For `,` `;` `|` `&` or a tab, every occurrence is aligned. For other text, only the first is. Strings and comment lines are not changed.',
  fields: {
    on: required(separatorSchema, 'The text to line up.'),
    after: field(v.boolean(), 'Line up the text that follows it instead.'),
  },
  on: 'text',
  describe: ({ on, after }) => `align ${after ? 'after' : 'on'} ${quote(on)}`,
  run({ on, after }, scope) {
    const growth = scope.growth();
    const { source } = scope.draft;
    scope.rearrange(scope.items(), (items) => {
      const spans = items.bodies;
      const { text, starts } = spans;
      // A block's text starts after its indentation.
      const columns = starts.map((start) => (items.unit === 'block' ? columnAt(text, start) : 0));
      const stops = new Stops(codeToAlign(source, items.region), on, after);
      return {
        order: inputOrder(starts.length),
        texts: aligned(spans, columns, stops, PARTS_COLUMNS.test(on), growth),
      };
    });
  },
  offers: [
    {
      id: 'align',
      label: 'Align…',
      description: 'line up = or , or |',
      asks: [{ text: 'The text to line up, such as =' }],
      fields: (on) => ({ on: typedText(on) }),
    },
    {
      id: 'alignAfter',
      label: 'Align the values after…',
      description: 'line up what follows : or =',
      asks: [{ text: 'The separator, such as :' }],
      fields: (on) => ({ on: typedText(on), after: true }),
    },
  ],
});

/** A selection of nothing but comment lines means the text in them. */
function codeToAlign(source: Source, region: Range): Code {
  const code = codeFor(source, region);
  const isAllComment = code.skipTrivia(region.start, region.end) === region.end;
  return isAllComment
    ? new Code(
        source.text,
        { ...PLAIN_TEXT, tokens: PLAIN_TEXT.tokens.filter(({ kind }) => kind !== 'comment') },
        region,
      )
    : code;
}

/** Each round lines up one more occurrence, in the items that still have one. */
function aligned(
  { text, starts, ends }: Spans,
  columns: Uint32Array,
  stops: Stops,
  everyStop: boolean,
  growth: Growth,
): string[] {
  const heads = new Array<string>(starts.length).fill('');
  const limits = starts.map((start, item) => stops.limitOf(start, ends[item]));
  // For each item: how far it is copied into `heads`, where its column was measured, and where the search goes on.
  const [copied, measured, searched] = [starts.slice(), starts.slice(), starts.slice()];
  let open = inputOrder(starts.length);
  for (let round = 0; open.length > 0 && (round === 0 || everyStop); round++) {
    let widest = 0;
    let left = 0;
    for (const item of open) {
      const stop = stops.next(searched[item], limits[item]);
      if (!stop) continue;
      heads[item] += text.slice(copied[item], stop.start);
      columns[item] = columnAfter(text.slice(measured[item], stop.at), columns[item]);
      copied[item] = stop.start;
      measured[item] = stop.at;
      searched[item] = stop.end;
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
  return heads.map((head, item) => head + text.slice(copied[item], ends[item]));
}
