import type { Range } from '../../text/lines';
import { isSpace, skipSpace, SpanList, type Spans } from '../../text/spans';
import type { Items } from '../items';

const CARRIAGE_RETURN = 13;

/** The lines of a region without their line breaks. Blank lines are left out unless asked for. */
export function lineSpans(text: string, region: Range, withBlank = false): Spans & { gap?: string } {
  const feed = text.includes('\n') ? '\n' : '\r';
  const lines = new SpanList(Math.max(0, region.end - region.start) >> 3);
  let breaks = 0;
  let longBreaks = 0;
  for (let start = region.start; start <= region.end;) {
    let end = text.indexOf(feed, start);
    if (end < 0 || end >= region.end) end = region.end;
    const next = end + 1;
    if (end < region.end) {
      breaks++;
      if (end > start && text.charCodeAt(end - 1) === CARRIAGE_RETURN) {
        end--;
        longBreaks++;
      }
    }
    const blank = start === end || (isSpace(text.charCodeAt(start)) && skipSpace(text, start, end) === end);
    if (withBlank || !blank) lines.add(start, end);
    start = next;
  }
  const regular = lines.count === breaks + 1 && (longBreaks === 0 || longBreaks === breaks);
  return { ...lines.in(text), gap: regular ? (longBreaks ? '\r\n' : feed) : undefined };
}

export function cutLines(text: string, region: Range, withBlank = false): Items {
  const slots = lineSpans(text, region, withBlank);
  return { unit: 'line', noun: 'line', region, slots, gap: slots.gap, removal: 'lines' };
}

export function cutParagraphs(text: string, region: Range): Items {
  const { starts, ends } = lineSpans(text, region);
  const paragraphs = new SpanList();
  for (let first = 0, last = 0; last < starts.length; last++) {
    if (last + 1 < starts.length && !hasBlankLine(text, ends[last], starts[last + 1])) continue;
    paragraphs.add(starts[first], ends[last]);
    first = last + 1;
  }
  return { unit: 'paragraph', noun: 'paragraph', region, slots: paragraphs.in(text), removal: 'spacedLines' };
}

export function hasBlankLine(text: string, start: number, end: number): boolean {
  return end - start > 1 && /\n[^\S\n]*\n/.test(text.slice(start, end));
}

/** The selections themselves are the items. */
export function cutSelections(text: string, selections: readonly Range[]): Items {
  const slots = new SpanList();
  for (const { start, end } of selections) slots.add(start, end);
  const region = { start: selections[0].start, end: selections.at(-1)!.end };
  return { unit: 'selection', noun: 'selection', region, slots: slots.in(text), removal: 'nothing' };
}
