import { columnAfter } from '../../text/display-width';
import { eachText } from '../cell-change';
import { countSchema, defineStep, required, typedNumber } from '../step';

/** What every line repeats (indentation, the signs of a comment or a quotation), then a bullet, which only the first has. */
const PREFIX =
  /^([ \t]*(?:(?:>+ ?|(?:\/\/[/!]?|#|--|;+|%+)[ \t]|(?<=[ \t])\*[ \t])[ \t]*)*)((?:[-*+•]|\d+[.)])[ \t]+)?/;

function wrapped(line: string, width: number): string[] {
  if (columnAfter(line, 0) <= width) return [line];
  const [prefix, margin, bullet = ''] = PREFIX.exec(line)!;
  const lines = [prefix];
  let [column, isEmpty] = [columnAfter(prefix, 0), true];
  // A no-break space is part of its word.
  for (const [piece, word] of line.slice(prefix.length).matchAll(/[ \t]*([^ \t]+)|[ \t]+$/g)) {
    const breaks = !isEmpty && word !== undefined && columnAfter(piece, column) > width;
    if (breaks) lines.push(margin + ' '.repeat(bullet.length) + word);
    else lines[lines.length - 1] += piece;
    [column, isEmpty] = [breaks ? columnAfter(lines.at(-1)!, 0) : columnAfter(piece, column), false];
  }
  return lines;
}

export const wrap = defineStep({
  does: 'Breaks long lines between words. Each new line repeats the indentation and the signs of a comment or quotation.',
  fields: { width: required(countSchema, 'The greatest width in columns. A longer word is not broken.') },
  on: 'text',
  reshapes: true,
  describe: ({ width }) => `wrap at ${width}`,
  each: ({ width }, scope) =>
    eachText((text) => text.replace(/.+/g, (line) => wrapped(line, width).join(scope.lineBreak))),
  offers: [
    {
      id: 'wrap',
      label: 'Wrap long lines…',
      asks: [{ text: 'The width' }],
      fields: (width) => ({ width: typedNumber(width) }),
    },
  ],
});
