import type { Range } from './ranges';
import { sharedHead, sharedTail } from './shared-ends';
import { lastAtOrBefore } from './spans';

/** Lists of edits are in document order, never overlap, and give offsets into the text before any of them. */
export interface Edit extends Range {
  readonly text: string;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** One edit with the effect of several, which turn `text` into `result`. */
export function asOneEdit(text: string, edits: readonly Edit[], result: string): Edit {
  const [{ start }, { end }] = [edits[0], edits.at(-1)!];
  return { start, end, text: result.slice(start, end + result.length - text.length) };
}

export function growthOf(edit: Edit): number {
  return edit.text.length - (edit.end - edit.start);
}

/** Where ranges stand after edits. A range takes in whatever is written at its ends. */
export function mapRanges(ranges: readonly Range[], edits: readonly Edit[]): Range[] {
  const starts = edits.map((edit) => edit.start);
  const shifts = [0];
  for (const edit of edits) shifts.push(shifts.at(-1)! + growthOf(edit));
  const mapStart = (offset: number): number => {
    const before = lastAtOrBefore(starts, offset - 1);
    if (before >= 0 && edits[before].end > offset) return edits[before].start + shifts[before];
    return offset + shifts[before + 1];
  };
  const mapEnd = (offset: number): number => {
    let last = lastAtOrBefore(starts, offset);
    if (last >= 0 && edits[last].start === offset && edits[last].end > offset) last--;
    return Math.max(offset, edits[last]?.end ?? 0) + shifts[last + 1];
  };
  return ranges.map(({ start, end }) => ({ start: mapStart(start), end: mapEnd(end) }));
}

/** One list with the effect of `first` and then `second`. `result` is the text after both. */
export function composeEdits(first: readonly Edit[], second: readonly Edit[], result: string): Edit[] {
  if (first.length === 0 || second.length === 0) return [...first, ...second];
  const composed: Edit[] = [];
  // Edits are grouped where they touch in the text between the two lists.
  let firstShift = 0;
  let secondShift = 0;
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    const from = Math.min((first[i]?.start ?? Infinity) + firstShift, second[j]?.start ?? Infinity);
    const start = from - firstShift;
    const resultStart = from + secondShift;
    let to = from;
    for (;;) {
      if (i < first.length && first[i].start + firstShift <= to) {
        to = Math.max(to, first[i].start + firstShift + first[i].text.length);
        firstShift += growthOf(first[i++]);
      } else if (j < second.length && second[j].start <= to) {
        to = Math.max(to, second[j].end);
        secondShift += growthOf(second[j++]);
      } else break;
    }
    composed.push({ start, end: to - firstShift, text: result.slice(resultStart, to + secondShift) });
  }
  return composed;
}

/** The edit without the whole lines that it would leave as they are at either end. Empty if it changes nothing. */
export function tightened(text: string, edit: Edit): Edit[] {
  const before = text.slice(edit.start, edit.end);
  const after = edit.text;
  if (before === after) return [];
  const shared = sharedHead(before, after);
  const head = shared > 0 ? before.lastIndexOf('\n', shared - 1) + 1 : 0;
  let tail = sharedTail(before, after, head);
  const atLineStart = (side: string): boolean => side.length - tail === head || side.at(-1 - tail) === '\n';
  if (!atLineStart(before) || !atLineStart(after)) {
    const feed = before.indexOf('\n', before.length - tail);
    tail = feed < 0 ? 0 : before.length - feed - 1;
  }
  return [{ start: edit.start + head, end: edit.end - tail, text: after.slice(head, after.length - tail) }];
}
