import type { RE2JS } from 're2js';
import { END_MARKER, START_MARKER } from '../../text/markers';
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

/** Letter by letter, as Go does it: no final sigma, and no dot left over from İ. */
export function lowerCase(text: string): string {
  return text.replace(/[İΣ]/g, (letter) => (letter === 'İ' ? 'i' : 'σ')).toLowerCase();
}

/** The longest of the prefixes that a text starts with. */
export function longestPrefix(
  text: string,
  prefixes: readonly string[],
  options: Options,
): string | undefined {
  if (prefixes.length === 0) return undefined;
  const start = options.case ? text.trimStart() : lowerCase(text.trimStart());
  let best: string | undefined;
  for (const prefix of prefixes) {
    const isLonger = prefix.length > (best?.length ?? -1);
    if (isLonger && start.startsWith(options.case ? prefix : lowerCase(prefix))) best = prefix;
  }
  return best;
}

export function groupsOf(lines: readonly string[], { options, commentMarker }: StartLine): Group[] {
  const sticky =
    options.sticky_comments && commentMarker
      ? [...options.sticky_prefixes, commentMarker]
      : options.sticky_prefixes;
  const { group_start_regex: starts, group_end_regex: ends } = options;
  const startsWith = (line: string, prefixes: string[]): boolean =>
    longestPrefix(line, prefixes, options) !== undefined;
  const indents = indentsOf(lines);
  const groups: Group[] = [];
  let group: Group = { comments: [], lines: [] };
  let balance = new Balance(commentMarker);
  let baseIndent: number | undefined;
  let innerRegions = 0;
  const finish = (): void => {
    if (group.lines.length === 0) return;
    groups.push(group);
    // Empty lines at the end of an item are items of their own.
    while (group.lines.length > 1 && group.lines.at(-1) === '')
      groups.push({ comments: [], lines: [group.lines.pop()!] });
    group = { comments: [], lines: [] };
    if (options.block) balance = new Balance(commentMarker);
  };

  lines.forEach((line, index) => {
    const isIndented = group.lines.length > 0 && indents[index] > baseIndent!;
    const goesOn =
      balance.isOpen ||
      (options.group && (isIndented || innerRegions > 0 || startsWith(line, options.group_prefixes)));
    if (options.group) innerRegions += line.includes(START_MARKER) ? 1 : line.includes(END_MARKER) ? -1 : 0;
    if (!goesOn && startsWith(line, sticky)) {
      finish();
      group.comments.push(line);
      return;
    }
    const matches = (patterns: RE2JS[]): boolean => patterns.some((pattern) => pattern.test(line));
    if (!goesOn && (starts ? matches(starts) : !ends)) finish();
    group.lines.push(line);
    baseIndent ??= indents[index];
    if (options.block) balance.read(line);
    if (!goesOn && !starts && ends && matches(ends)) finish();
  });
  finish();
  if (group.comments.length > 0) groups.push(group);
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

/** Lines as if they were one: a break counts as a space only between two word characters. */
export function joined(lines: readonly string[]): string {
  if (lines.length === 1) return lines[0].trimStart();
  const parts = lines.map((line) => line.trimStart());
  return parts
    .map((part, index) => (/^\w/.test(part) && /\w/.test(parts[index - 1]?.at(-1) ?? '') ? ` ${part}` : part))
    .join('');
}
