import { inputOrder, quicksort } from '../../core/quicksort';
import { longestRisingRun } from '../../core/rising-run';
import type { Unsorted } from '../../text/misplaced';
import { groupsOf, isBlankLine, type Group } from './groups';
import { orderingOf } from './ordering';
import type { StartLine } from './start-line';

/** The items of a region, with the places of their lines in it. */
export type Moved = Omit<Unsorted, 'rangeOf'> & { lineOf(item: number): number };

function movedIn(all: readonly Group[], filled: readonly Group[], sorted: readonly Group[]): Moved {
  const items = new Map(filled.map((group, item) => [group, item]));
  const firstLines = new Map<Group, number>();
  let line = 0;
  for (const group of all) {
    firstLines.set(group, line + (group.lines.length > 0 ? group.comments.length : 0));
    line += group.comments.length + group.lines.length;
  }
  const order = Uint32Array.from(sorted, (group) => items.get(group)!);
  return {
    noun: 'keep-sorted item',
    count: filled.length,
    order,
    staying: longestRisingRun(order),
    nameOf: (item) =>
      (filled[item].lines.at(0) ?? filled[item].comments[0]).trim().replace(/^(["'])(.*)\1,?$|,$/, '$2'),
    lineOf: (item) => firstLines.get(filled[item])!,
  };
}

/** The lines of one region as keep-sorted leaves them. It writes them anew if a region among them has changed. */
export function sortLines(
  lines: readonly string[],
  start: StartLine,
  innerChanged: boolean,
): { lines: readonly string[]; moved?: () => Moved } {
  const { options } = start;
  const spacing = options.newline_separated;
  const all = groupsOf(lines, start);
  const lentComma = lendComma(all);
  const filled = spacing > 0 ? all.filter((group) => !isBlank(group)) : all;
  const groups = options.remove_duplicates ? withoutDuplicates(filled) : filled;

  const order = inputOrder(groups.length);
  quicksort(order, orderingOf(groups, options));
  const isSame = groups.length === filled.length && order.every((item, place) => item === place);
  if (isSame && !innerChanged && (spacing === 0 || isSpaced(all, spacing))) return { lines };

  const sorted = Array.from(order, (item) => groups[item]);
  if (lentComma) changeLastLine(sorted, (line) => line.replace(/,$/, ''));
  const between = Array<string>(spacing).fill('');
  const result: string[] = [];
  for (const group of sorted) {
    if (group !== sorted[0]) for (const line of between) result.push(line);
    for (const line of group.comments) result.push(line);
    for (const line of group.lines) result.push(line);
  }
  // Of nothing but blank lines, keep-sorted leaves one.
  return { lines: result.length > 0 ? result : [''], moved: () => movedIn(all, filled, sorted) };
}

function isBlank({ comments, lines }: Group): boolean {
  return comments.length === 0 && lines.every(isBlankLine);
}

/** Whether there are so many blank lines between each two items, and none at either end. */
function isSpaced(groups: readonly Group[], spacing: number): boolean {
  let blanks = spacing;
  for (const group of groups) {
    if (isBlank(group)) blanks += group.lines.length;
    else if (blanks === spacing) blanks = 0;
    else return false;
  }
  return blanks === 0 || groups.length === 0;
}

/** If only the last item lacks a comma, it gets one for the sort. Only a line's last character counts. */
function lendComma(groups: Group[]): boolean {
  const commas = groups
    .filter(({ lines }) => lines.length > 0)
    .map(({ lines }) => lines.at(-1)!.endsWith(','));
  const onlyLastLacks = commas.length > 1 && commas.indexOf(false) === commas.length - 1;
  if (onlyLastLacks) changeLastLine(groups, (line) => `${line},`);
  return onlyLastLacks;
}

function changeLastLine(groups: Group[], change: (line: string) => string): void {
  const { lines } = groups.findLast((group) => group.lines.length > 0)!;
  lines.push(change(lines.pop()!));
}

function withoutDuplicates(groups: Group[]): Group[] {
  const seen = new Set<string>();
  return groups.filter((group) => {
    const identity = [...group.comments, ...group.lines].join('\n');
    return !seen.has(identity) && seen.add(identity);
  });
}
