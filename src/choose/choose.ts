import { unitOf } from '../order/spec';
import type { CutOptions, Items } from '../read/items';
import { cutLines, cutParagraphs, cutSelections } from '../read/lines/cut-lines';
import { cutSelectedBlocks, cutSelectedList } from '../read/lists/selected';
import { cutRows } from '../read/tables/cut-rows';
import { wholeLines } from '../text/lines';
import { isEmpty, wholeText, type Range } from '../text/ranges';
import { selectedLines, selectedRanges } from '../text/selections';
import type { Source } from '../text/source';
import { anyListAt } from './lists';
import { apart, withoutOverlap } from './overlap';
import { cutForColumns } from './records';
import { cutDetected } from './text';

/** Cuts what is selected into regions of items, which sort apart. The selections must be in document order. */
export function cut(source: Source, selections: readonly Range[], options: CutOptions): Items[] {
  const { text } = source;
  const records = cutForColumns(source, selections, options);
  if (records) return records;
  let unit = unitOf({ ...options, by: options.by?.slice() });
  let ranges = selections;
  if (options.by?.some((key) => key.selected) && selections.length > 1) {
    // The selections are the keys, and the lines they span are sorted as one.
    const first = wholeLines(text, selections[0]);
    ranges = [{ start: first.start, end: wholeLines(text, selections.at(-1)!).end }];
    if (unit === 'auto') unit = 'line';
  }
  const asList = (range: Range): Items => cutSelectedList(source, range, options.delimiter);
  switch (unit) {
    case 'auto':
      return cutDetected(source, ranges, options);
    case 'selection':
      return [cutSelections(text, selectedRanges(text, ranges))];
    case 'list':
      if (ranges.length === 0 || !ranges.every(isEmpty)) return selectedRanges(text, ranges).map(asList);
      return apart(
        ranges,
        (cursor) => anyListAt(source, cursor.start) ?? asList(wholeLines(text, wholeText(text))),
      );
    case 'line':
      return selectedLines(text, ranges).map((range) => cutLines(text, range));
    case 'paragraph':
      return selectedLines(text, ranges).map((range) => cutParagraphs(text, range));
    case 'row':
      return withoutOverlap(selectedLines(text, ranges), (range) => cutRows(source, range, options));
    case 'block':
      return selectedLines(text, ranges).map((range) =>
        cutSelectedBlocks(source, range, ranges, { ...options, unit }),
      );
  }
}
