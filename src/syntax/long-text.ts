import { lineEnd, lineStart } from '../text/lines';
import type { Grammar } from './grammar';

type Quotes = NonNullable<Grammar['readsInParts']>;

/** What could hide a quote before it on its line, and what could keep a quote after it from closing. */
const HIDES_QUOTE = /\/|^[^"']*(?:(?:"[^"\\]*"|'[^'\\]*')[^"']*)*["'][^"']*$|\\/;
const DELAYS_CLOSE = /\\$|\$\{[^}]*$|\/\*/;
const LONG_LINE = 1000;

/** Whether any quote above an offset may be open at the end of its line. */
function mayStayOpen(text: string, offset: number, [opener, closer]: Quotes[number]): boolean {
  for (let from = 0, at; (at = text.indexOf(opener, from)) >= 0 && at < offset;) {
    const close = text.indexOf(closer, at + opener.length);
    const before = text.slice(Math.max(from, lineStart(text, at)), at);
    const isPlain = close >= 0 && close < lineEnd(text, at) && before.length < LONG_LINE && opener === closer;
    if (!isPlain || HIDES_QUOTE.test(before) || DELAYS_CLOSE.test(text.slice(at + opener.length, close)))
      return true;
    from = close + closer.length;
  }
  return false;
}

/** Whether a line may start within a string or comment. It errs towards yes, since only a parse could tell. */
export function mayBeInText(text: string, offset: number, quotes: Quotes): boolean {
  const lastAbove = (sign: string): number => (offset > 0 ? text.lastIndexOf(sign, offset - 1) : -1);
  const opensComment = lastAbove('/*');
  return (
    quotes.some((pair) => text.includes(pair[1], offset) && mayStayOpen(text, offset, pair)) ||
    (opensComment >= 0 && lastAbove('*/') < opensComment + 2 && text.includes('*/', offset)) ||
    /\\\r?\n$/.test(text.slice(Math.max(0, offset - 3), offset))
  );
}
