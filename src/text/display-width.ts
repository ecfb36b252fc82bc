import { eastAsianWidth } from 'get-east-asian-width';
import { graphemes } from './graphemes';
import { lineStart } from './lines';

const TAB_WIDTH = 4;

/** The column that a text ends at in a monospaced font, when it starts at `column`. */
export function columnAfter(text: string, column: number): number {
  if (!/[^ -~]/.test(text)) return column + text.length;
  let end = column;
  for (const grapheme of /[^\t -\u02ff]/.test(text) ? graphemes(text) : text) {
    if (grapheme === '\t') end += TAB_WIDTH - (end % TAB_WIDTH);
    else if (/\p{Emoji_Presentation}|\ufe0f/u.test(grapheme)) end += 2;
    else if (!/^[\p{M}\p{Cf}\p{Cc}]/u.test(grapheme)) end += eastAsianWidth(grapheme.codePointAt(0)!);
  }
  return end;
}

/** The column at which an offset stands in its line. */
export function columnAt(text: string, offset: number): number {
  return columnAfter(text.slice(lineStart(text, offset), offset), 0);
}
