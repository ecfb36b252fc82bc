import { END_MARKER, START_MARKER } from '../markers';
import { Balance } from './balance';
import type { Options } from './option-table';
import type { StartLine } from './start-line';

/** One item of a region. A blank line is an item too, and comments at the end are one without lines. */
export interface Group {
  comments: string[];
  lines: string[];
}

export function isBlankLine(line: string): boolean {
  return line.trim() === '';
}

/** The longest of the prefixes that a text starts with, as its index, or -1. */
export function longestPrefix(text: string, prefixes: readonly string[], options: Options): number {
  if (prefixes.length === 0) return -1;
  const start = options.case ? text.trimStart() : text.trimStart().toLowerCase();
  let best = -1;
  for (let index = 0; index < prefixes.length; index++) {
    const prefix = options.case ? prefixes[index] : prefixes[index].toLowerCase();
    if (start.startsWith(prefix) && (best < 0 || prefix.length > prefixes[best].length)) best = index;
  }
  return best;
}

export function groupsOf(lines: readonly string[], { options, commentMarker }: StartLine): Group[] {
  const sticky =
    options.sticky_comments && commentMarker
      ? [...options.sticky_prefixes, commentMarker]
      : options.sticky_prefixes;
  const { group_start_regex: starts, group_end_regex: ends } = options;
  const indents = indentsOf(lines);
  const groups: Group[] = [];
  let group: Group = { comments: [], lines: [] };
  let balance = new Balance(commentMarker);
  let baseIndent: number | undefined;
  let innerRegions = 0;
  const finish = (): void => {
    if (group.lines.length === 0) return;
    groups.push(group);
    group = { comments: [], lines: [] };
    if (options.block) balance = new Balance(commentMarker);
  };

  lines.forEach((line, index) => {
    const isIndented = group.lines.length > 0 && indents[index] > baseIndent!;
    const goesOn =
      balance.isOpen ||
      (options.group &&
        (isIndented || innerRegions > 0 || longestPrefix(line, options.group_prefixes, options) >= 0));
    if (options.group) innerRegions += line.includes(START_MARKER) ? 1 : line.includes(END_MARKER) ? -1 : 0;
    if (!goesOn && longestPrefix(line, sticky, options) >= 0) {
      finish();
      group.comments.push(line);
      return;
    }
    const startsItem = starts.length > 0 ? starts.some((pattern) => pattern.test(line)) : ends.length === 0;
    if (!goesOn && startsItem) finish();
    group.lines.push(line);
    baseIndent ??= indents[index];
    if (options.block) balance.read(line);
    if (!balance.isOpen && innerRegions <= 0 && ends.some((pattern) => pattern.test(line))) finish();
  });
  if (group.comments.length + group.lines.length > 0) groups.push(group);
  return groups;
}

/** A blank line is as deep as the next line that is not. */
function indentsOf(lines: readonly string[]): Int32Array {
  const indents = new Int32Array(lines.length);
  for (let index = lines.length - 1; index >= 0; index--) {
    const indent = lines[index].search(/\S/);
    indents[index] = indent < 0 ? (indents[index + 1] ?? -1) : indent;
  }
  return indents;
}

/** An item as if it were on one line: a break counts as a space only between two word characters. */
export function joined({ lines }: Group): string {
  if (lines.length === 1) return lines[0].trimStart();
  const parts = lines.map((line) => line.trimStart());
  return parts
    .map((part, index) => (/^\w/.test(part) && /\w/.test(parts[index - 1]?.at(-1) ?? '') ? ` ${part}` : part))
    .join('');
}
