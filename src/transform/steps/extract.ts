import * as v from 'valibot';
import { compilePattern, forEachUnderWatch } from '../../order/pattern';
import { shorten } from '../../text/input-error';
import { defineStep, keptItems, required, textsOf, withLineFeeds } from '../step';

export const extract = defineStep({
  does: 'Keeps only the matches, each on its own line. Items without a match are deleted.',
  fields: {
    match: required(
      v.string(),
      'A regular expression. Keeps group 1, or the whole match if there is no group.',
    ),
  },
  on: 'text',
  reshapes: true,
  describe: ({ match }) => `extract /${shorten(match, 40)}/`,
  run({ match }, scope) {
    const pattern = compilePattern(match, 'gm');
    const growth = scope.growth();
    scope.rearrange(scope.items(true), (items) => {
      const between = items.removal === 'separator' ? ', ' : scope.lineBreak;
      const texts = textsOf(items);
      forEachUnderWatch(match, texts.length, (item) => {
        const text = withLineFeeds(texts[item]);
        let kept = '';
        for (let found; (found = pattern.exec(text));) {
          const part = found[found.length > 1 ? 1 : 0];
          if (part) kept += kept ? between + part : part;
          growth.check(kept.length - text.length);
          if (found[0] === '') pattern.lastIndex += text.codePointAt(found.index)! > 0xffff ? 2 : 1;
        }
        growth.add((texts[item] = scope.withLineBreaks(kept)).length - text.length);
      });
      return { order: keptItems(texts.length, (item) => texts[item]), texts: texts.filter(Boolean) };
    });
  },
  offers: [
    {
      id: 'extract',
      label: 'Extract matches…',
      description: 'and delete the rest',
      asks: [{ text: 'A regular expression. Keeps group 1, or the whole match if there is no group' }],
      fields: (match) => ({ match }),
    },
  ],
});
