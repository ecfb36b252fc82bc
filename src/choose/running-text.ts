import type { Items } from '../read/items';
import type { Code } from '../syntax/code';
import type { Syntax } from '../syntax/syntax';
import { slice, type Range } from '../text/ranges';

/** Enough lines to tell. */
const LINES_READ = 50;
const ENDS_SENTENCE = /[.!?:。！？…]["'”’)*_\]]*$/;
/** Lines that hold fewer words than this, on average, are names or values. */
const WORDS_IN_A_PHRASE = 3;
const WORDS_IN_A_WRAPPED_LINE = 7;

/** Completes "These are…" for lines of text that are no list, but prose or the code of a language that is not known. */
export function runningTextIn({ text, syntax, outer }: Code, { slots, kind }: Items): string | undefined {
  const table = kind === 'rows';
  const lines = text
    .slice(slots.starts[0], slots.ends[Math.min(slots.ends.length, LINES_READ) - 1])
    .split('\n', LINES_READ)
    .map((line) => line.trim());
  const share = (pattern: RegExp, among = lines): number =>
    among.filter((line) => pattern.test(line)).length / among.length;
  if (!table && (share(/\{$|^\}|^(?:end|fi|done)$/) > 0 || share(/[\w)]\s?[(=].*;$/) >= 0.5))
    return 'lines of code';
  if (syntax.onlyMarked && share(/^(?:\[?!\[|<\/?\w|\{[%{]|[=-]{3,}$|:::)/) > 0)
    return 'the contents of a page';

  // A fence without a language mostly holds commands and their output.
  if (outer && !table && share(/\S\s+\S+\s+\S|[:$=─]/) > 0) return 'lines of code or output';

  const inner = lines.slice(0, -1);
  // Scripts without spaces have about two characters to a word.
  const words =
    lines.join(' ').match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|(?<!\S)[(*_`"'[]*\p{L}\S*/gu)
      ?.length ?? 0;
  const wordsPerLine = words / lines.length;
  const breaksSentence = inner.some(
    (line, index) => !ENDS_SENTENCE.test(line) && /^[\p{Ll}\p{Lo}]/u.test(lines[index + 1]),
  );
  const isSentence =
    ENDS_SENTENCE.test(lines.at(-1)!) &&
    (!/^\p{Ll}/u.test(lines[0]) || wordsPerLine >= WORDS_IN_A_WRAPPED_LINE);
  const isWrapped =
    breaksSentence &&
    (isSentence ? wordsPerLine >= WORDS_IN_A_PHRASE : wordsPerLine >= WORDS_IN_A_WRAPPED_LINE && !table);
  // Markdown runs the lines of a paragraph together, so there sentences need not be broken to be prose.
  const isParagraph =
    syntax.onlyMarked &&
    !table &&
    (wordsPerLine >= WORDS_IN_A_WRAPPED_LINE ||
      (share(ENDS_SENTENCE) > 0 && wordsPerLine >= WORDS_IN_A_PHRASE));
  return isWrapped || isParagraph ? 'the lines of a paragraph' : undefined;
}

/** Running text with no indentation, bullets, comments, brackets or commas to keep together. */
export function isPlainLines(text: string, syntax: Syntax, range: Range): boolean {
  if (!syntax.prose) return false;
  const lines = slice(text, range);
  // Patterns that start with a given character are searched several times as fast as those that start with ^.
  const starts = /\n(?:[ \t]+\S|(?:[-*+•]|\d{1,9}[.)]|#+|\/\/)[ \t]|<!--|```|[,\])}])/;
  const mayOpen = [',', '[', '{', '('].some((sign) => lines.includes(sign));
  return (
    !starts.test(`\n${lines.slice(0, 200)}`) &&
    !starts.test(lines) &&
    !(mayOpen && /[,[{(][ \t]*$/m.test(lines))
  );
}
