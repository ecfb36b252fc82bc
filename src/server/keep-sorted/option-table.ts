import { InputError, quote } from '../../text/input-error';
import { keyPatterns, pattern, texts, wholeNumber, yesOrNo, type Written } from './values';

export interface Option<Value> {
  read(this: void, written: Written): Value;
  /** As it would be written. Empty for none. */
  usual: string;
  /** Values to offer in completion. */
  choices?: string[];
  /** Markdown, for hover and completion. */
  does: string;
}

const flag = (usual: 'yes' | 'no', does: string): Option<boolean> => ({
  read: yesOrNo,
  usual,
  choices: ['yes', 'no'],
  does,
});
const list = <Value>(read: (written: Written) => Value, does: string): Option<Value> => ({
  read,
  usual: '',
  does,
});
/** An empty list matches no line, which is not the same as giving none. */
const patterns = (written: Written): ReturnType<typeof pattern>[] | undefined => texts(written).map(pattern);

export const OPTIONS = {
  skip_lines: list(
    skippedLines,
    'The number of lines to skip: positive for the start of the region, negative for the end, or both, as in `2,-1`.',
  ),
  group: flag('yes', 'Lines that are indented further belong to the item above.'),
  group_prefixes: list(texts, 'Lines that start with one of these prefixes belong to the item above.'),
  block: flag('no', 'An item continues until its `()`, `[]`, `{}` and quotes are closed.'),
  sticky_comments: flag(
    'yes',
    'Comments in the same style as the start marker move with the item below them.',
  ),
  sticky_prefixes: list(texts, 'Lines that start with one of these prefixes move with the item below them.'),
  group_start_regex: list(patterns, 'A line that matches this RE2 pattern starts an item.'),
  group_end_regex: list(patterns, 'A line that matches this RE2 pattern ends an item.'),
  order: { read: isDescending, usual: 'asc', choices: ['asc', 'desc'], does: 'The sort direction.' },
  case: flag('yes', 'Capitals sort before lowercase letters. With `no`, case only breaks ties.'),
  numeric: flag('no', 'Sequences of digits are compared as numbers.'),
  prefix_order: list(
    texts,
    'Items are ordered by which of these prefixes they start with. An empty entry marks the position of all other items. Without one, they go last.',
  ),
  ignore_prefixes: list(texts, 'These prefixes are ignored when items are compared.'),
  by_regex: list(
    keyPatterns,
    "Sort by the groups of these RE2 patterns, or by the whole match if there are no groups. `['pattern': '${2} ${1}']` builds the key from a template.",
  ),
  newline_separated: {
    read: blankLines,
    usual: 'no',
    choices: ['yes', 'no', '2'],
    does: 'Separate items with one blank line (`yes`) or with this many.',
  },
  remove_duplicates: flag('yes', 'If items are identical, including their comments, only the first is kept.'),
  allow_yaml_lists: flag('yes', 'Lists may be written as `[a, "b c"]`, not only as `a,b`.'),
} satisfies Record<string, Option<unknown>>;

export type OptionName = keyof typeof OPTIONS;
export type Options = { [Name in OptionName]: ReturnType<(typeof OPTIONS)[Name]['read']> };

export function isOptionName(name: string): name is OptionName {
  return Object.hasOwn(OPTIONS, name);
}

function skippedLines(written: Written): { atStart: number; atEnd: number } {
  const counts = texts(written).map(wholeNumber);
  if (counts.length > 2 || counts[0] * counts[1] > 0) {
    throw new InputError(
      'it takes at most one positive number, for the start, and one negative, for the end',
    );
  }
  return { atStart: Math.max(0, ...counts), atEnd: Math.max(0, ...counts.map((count) => -count)) };
}

function isDescending(written: Written): boolean {
  if (written !== 'asc' && written !== 'desc')
    throw new InputError(`${quote(String(written))} is neither asc nor desc`);
  return written === 'desc';
}

/** Far above real use. A marker must not be able to fill the memory with blank lines. */
const MAX_BLANK_LINES = 100;

function blankLines(written: Written): number {
  const count = /\d/.test(String(written)) ? wholeNumber(written) : Number(yesOrNo(written));
  if (count < 0 || count > MAX_BLANK_LINES)
    throw new InputError(`it takes yes, no, or a number from 0 to ${MAX_BLANK_LINES}`);
  return count;
}
