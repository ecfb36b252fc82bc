import { inputOrder, quicksort } from '../../core/quicksort';
import { groupsOf, isBlankLine, joined, type Group } from './groups';
import { orderingOf } from './ordering';
import type { StartLine } from './start-line';

/** The lines of one region as keep-sorted leaves them. */
export function sortLines(lines: readonly string[], start: StartLine): string[] {
  const { options } = start;
  let groups = groupsOf(lines, start);
  if (
    options.newline_separated > 0 &&
    options.group_start_regex.length + options.group_end_regex.length > 0
  ) {
    groups = groups.map(withoutOuterBlankLines);
  }
  const lentComma = lendComma(groups);
  if (options.newline_separated > 0)
    groups = groups.filter((group) => group.comments.length > 0 || !group.lines.every(isBlankLine));
  if (options.remove_duplicates) groups = withoutDuplicates(groups);

  const order = inputOrder(groups.length);
  quicksort(order, orderingOf(groups, options));
  const sorted = Array.from(order, (item) => groups[item]);
  if (lentComma) changeLastLine(sorted, (line) => line.replace(/,$/, ''));
  const between = Array<string>(options.newline_separated).fill('');
  const result: string[] = [];
  for (const group of sorted) {
    if (group !== sorted[0]) for (const line of between) result.push(line);
    for (const line of group.comments) result.push(line);
    for (const line of group.lines) result.push(line);
  }
  return result;
}

/** Items that patterns bound take in the blank lines between them, which are written anew. */
function withoutOuterBlankLines({ comments, lines }: Group): Group {
  const isFilled = (line: string): boolean => !isBlankLine(line);
  return {
    comments,
    lines: lines.slice(Math.max(0, lines.findIndex(isFilled)), lines.findLastIndex(isFilled) + 1),
  };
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
    const identity =
      group.comments.length > 0 ? `${joined(group)}\n${group.comments.join('\n')}` : joined(group);
    return !seen.has(identity) && seen.add(identity);
  });
}
