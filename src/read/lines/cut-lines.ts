import { hasBlankLine, lineSpans } from '../../text/lines';
import type { Range } from '../../text/ranges';
import { SpanList } from '../../text/spans';
import { plainSlots, type Lines } from '../items';

export function cutLines(text: string, region: Range, withBlank = false): Lines {
  const slots = lineSpans(text, region, withBlank);
  return {
    kind: 'lines',
    unit: 'line',
    noun: 'line',
    region,
    ...plainSlots(slots),
    gap: slots.gap,
    removal: 'lines',
  };
}

export function cutParagraphs(text: string, region: Range): Lines {
  const { starts, ends } = lineSpans(text, region);
  const paragraphs = new SpanList();
  for (let first = 0, last = 0; last < starts.length; last++) {
    if (last + 1 < starts.length && !hasBlankLine(text, ends[last], starts[last + 1])) continue;
    paragraphs.add(starts[first], ends[last]);
    first = last + 1;
  }
  return {
    kind: 'lines',
    unit: 'paragraph',
    noun: 'paragraph',
    region,
    ...plainSlots(paragraphs.in(text)),
    removal: 'spacedLines',
  };
}

/** The selections themselves are the items. */
export function cutSelections(text: string, selections: readonly Range[]): Lines {
  const slots = new SpanList();
  for (const { start, end } of selections) slots.add(start, end);
  const region = { start: selections[0].start, end: selections.at(-1)!.end };
  return {
    kind: 'lines',
    unit: 'selection',
    noun: 'selection',
    region,
    ...plainSlots(slots.in(text)),
    removal: 'nothing',
  };
}
