import { MAX_NESTING } from '../../order/validate';
import { tightened, type Edit } from '../../text/edits';
import { lineBreakOf, lineSpans } from '../../text/lines';
import { END_MARKER, START_MARKER } from '../../text/markers';
import { findingsOn, type Finding } from '../../text/misplaced';
import { trimmed, wholeText, type Range } from '../../text/ranges';
import { rangeAt, textAt } from '../../text/spans';
import { isBlankLine } from './groups';
import { sortLines, type Moved } from './sort-lines';
import { readStartLine, type StartLine } from './start-line';

const LAYOUT = 'The blank lines of this keep-sorted region are not as its options ask.';

export interface Warning extends Range {
  message: string;
  code: 'option' | 'marker';
}

export interface Region extends Range {
  /** The start marker, with its options. */
  marker: Range;
  isOutermost: boolean;
  /** None, if it is in order once the regions inside it are. A sort on saving never asks for them. */
  findings(): Finding[];
  /** What sorts it and the regions inside it. */
  edits: Edit[];
}

export interface Findings {
  regions: Region[];
  warnings: Warning[];
  /** Set if markers do not pair up, which stops all fixing. */
  blocker: Warning | undefined;
}

interface Open {
  line: number;
  start: StartLine;
  /** Its lines so far, with inner regions already sorted. */
  lines: string[];
  innerChanged?: boolean;
}

export function check(text: string): Findings {
  const spans = lineSpans(text, wholeText(text), true);
  const lineBreak = lineBreakOf(text);
  const regions: Region[] = [];
  const warnings: Warning[] = [];
  const stack: Open[] = [];
  const markerOn = (line: number): Range => ({
    start: spans.starts[line] + textAt(spans, line).indexOf('keep-sorted'),
    end: spans.ends[line],
  });
  const warn = (line: number, code: Warning['code'], message: string): void =>
    void warnings.push({ ...markerOn(line), code, message });

  function findingsIn({ line: first, start }: Open, last: number, moved: Moved | undefined): Finding[] {
    const top = first + 1 + start.options.skip_lines.atStart;
    const rangeOf = (item: number): Range =>
      trimmed(text, rangeAt(spans, Math.min(last, top + moved!.lineOf(item))));
    const found = moved ? findingsOn({ ...moved, rangeOf }) : [];
    const fixed = 'Changed the blank lines of a region.';
    return found.length > 0 ? found : [{ range: markerOn(first), message: LAYOUT, fixed, kind: 'unsorted' }];
  }

  function close(open: Open, last: number): string[] {
    const { line: first, lines } = open;
    const sorted = sortBetweenSkips(open);
    if (!sorted)
      warn(
        first,
        'option',
        'skip_lines skips more lines than this region has, so the region is not sorted. Skip fewer lines.',
      );
    const { lines: result = lines, moved } = sorted ?? {};
    const isSorted = result.length === lines.length && result.every((line, index) => line === lines[index]);
    const inside = { start: spans.starts[first + 1], end: spans.starts[last] };
    regions.push({
      start: spans.starts[first],
      end: spans.ends[last],
      marker: markerOn(first),
      isOutermost: stack.length === 0,
      findings: () => (isSorted ? [] : findingsIn(open, last, moved?.())),
      edits: tightened(text, {
        ...inside,
        text: result.length > 0 ? result.join(lineBreak) + lineBreak : '',
      }),
    });
    if (stack.length > 0) stack.at(-1)!.innerChanged ||= regions.at(-1)!.edits.length > 0;
    return result;
  }

  for (let line = 0; line < spans.starts.length; line++) {
    const content = textAt(spans, line);
    const opens = content.includes(START_MARKER);
    if (!opens && content.includes(END_MARKER)) {
      const open = stack.pop();
      if (!open)
        warn(
          line,
          'marker',
          `This marker has no "${START_MARKER}" above it. Add one, or remove this marker.`,
        );
      else for (const sorted of close(open, line)) stack.at(-1)?.lines.push(sorted);
    }
    stack.at(-1)?.lines.push(content);
    if (!opens) continue;
    if (stack.length === MAX_NESTING) {
      warn(
        line,
        'marker',
        `Regions are nested more than ${MAX_NESTING} levels deep here. End some of the outer regions first.`,
      );
      return { regions, warnings, blocker: warnings.at(-1) };
    }
    const start = readStartLine(content);
    const at = spans.starts[line];
    for (const { message, ...place } of start.warnings)
      warnings.push({ start: at + place.start, end: at + place.end, code: 'option', message });
    stack.push({ line, start, lines: [] });
  }
  for (const { line } of stack)
    warn(line, 'marker', `This marker has no "${END_MARKER}" below it. Add one, or remove this marker.`);
  return { regions, warnings, blocker: warnings.find(({ code }) => code === 'marker') };
}

/** Blank lines at the end stay there. Nothing, if more is to be skipped than there is. */
function sortBetweenSkips({
  lines,
  start,
  innerChanged = false,
}: Open): { lines: string[]; moved?: () => Moved } | undefined {
  const { atStart, atEnd } = start.options.skip_lines;
  const end = lines.findLastIndex((line) => !isBlankLine(line)) + 1 - atEnd;
  if (atStart > end) return undefined;
  const sorted = sortLines(lines.slice(atStart, end), start, innerChanged);
  return { ...sorted, lines: lines.slice(0, atStart).concat(sorted.lines, lines.slice(end)) };
}

/** The edits that sort every region. */
export function fixAll({ regions, blocker }: Findings): Edit[] {
  return blocker ? [] : regions.filter((region) => region.isOutermost).flatMap((region) => region.edits);
}
