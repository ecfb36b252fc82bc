import type { Items, Layout } from '../read/items';
import type { Entry } from '../read/lists/entry';
import type { Code } from '../syntax/code';
import { COMMENT } from '../syntax/scan';
import { columnAt } from '../text/display-width';
import { lineBreakOf, lineStart } from '../text/lines';
import { skipSpace, skipSpaceBack } from '../text/spans';
import type { Pieces } from './arrangement';

export interface Placing {
  item: number;
  slot: number;
  /** Counts only the slots that are left. */
  place: number;
  isLast: boolean;
  /** Replaces the item's text in `bodies`. */
  body?: string;
}

/** The text of an item in a slot that has parts of its own, such as a comma. */
export function render(
  { code, entries, all, owed }: Layout,
  fences: Items['fences'],
  pieces: Pieces,
  { item, slot, place, isLast, body: newBody }: Placing,
): string {
  const endsFixed = all.at(-1)!.fixed;
  const { text } = code;
  const entry = entries[item];
  // After a removal, numbers go on without a gap, and the list still ends as it did.
  const marked = entries[fences?.length ? slot : place];
  const marker = entry.markerStart < entry.bodyStart ? text.slice(marked.markerStart, marked.bodyStart) : '';
  const separated = isLast && !endsFixed ? entries.at(-1)! : entries[slot];
  const owes = owed && !endsFixed && entry === entries.at(-1) && !isLast;
  const body =
    newBody === undefined
      ? pieces.slice(entry.bodyStart, entry.bodyEnd)
      : text.slice(entry.bodyStart, entry.keyStart) + newBody;
  return (
    leadIn(text, entry, entries[slot]) +
    marker +
    indentedFor(text, entry, marker, body) +
    (owes ? owed : separatorOf(text, entries, separated, entry)) +
    pieces.slice(entry.separatorEnd, entry.end) +
    shield(code, entry, entries[slot])
  );
}

const PADDED_JOINER = /^ +\\$/;
const alignedLists = new WeakMap<readonly Entry[], boolean>();

/** Backslashes that stand in one column stay in it, whatever item comes before them. */
function separatorOf(text: string, entries: readonly Entry[], slot: Entry, entry: Entry): string {
  const own = ({ bodyEnd, separatorEnd }: Entry): string => text.slice(bodyEnd, separatorEnd);
  if (!PADDED_JOINER.test(own(slot))) return own(slot);
  const column = columnAt(text, slot.separatorEnd);
  if (!alignedLists.has(entries)) {
    const joined = entries.filter((each) => PADDED_JOINER.test(own(each)));
    const areLevel = joined.every(({ separatorEnd }) => columnAt(text, separatorEnd) === column);
    alignedLists.set(entries, areLevel && joined.some((each) => own(each) !== ' \\'));
  }
  const width = column - columnAt(text, entry.bodyEnd);
  return alignedLists.get(entries) ? ' \\'.padStart(width) : own(slot);
}

/** The comments above an item. Where only one of the item and its slot has indentation, the slot decides. */
function leadIn(text: string, entry: Entry, slot: Entry): string {
  const lead = text.slice(entry.start, entry.markerStart);
  if (!entry.indented === !slot.indented) return lead;
  if (entry.indented) return /\S/.test(lead) ? lead : '';
  return text.slice(lineStart(text, slot.markerStart), slot.markerStart).replace(/\S.*/, '') + lead;
}

/** Under a wider number, as from "9." to "10.", the lines of a list item must move right to stay its own. */
function indentedFor(text: string, entry: Entry, marker: string, body: string): string {
  if (marker.length <= entry.bodyStart - entry.markerStart) return body;
  const needed = entry.markerStart - lineStart(text, entry.markerStart) + marker.length;
  const missing = needed - (/\n( +)\S/.exec(body)?.[1].length ?? needed);
  return missing > 0 ? body.replace(/\n(?=.)/g, `\n${' '.repeat(missing)}`) : body;
}

/** A line break for an entry whose trailing comment would swallow what follows its new slot. */
function shield(code: Code, entry: Entry, slot: Entry): string {
  const { text } = code;
  const commentEnd = skipSpaceBack(text, entry.separatorEnd, entry.end);
  if (entry === slot || commentEnd === entry.separatorEnd || code.kindAt(commentEnd - 1) !== COMMENT)
    return '';
  if (/(?:\*\/|-->)$/.test(text.slice(entry.separatorEnd, commentEnd))) return '';
  const next = skipSpace(text, slot.end, text.length);
  if (next === text.length || text.slice(slot.end, next).includes('\n')) return '';
  const start = lineStart(text, slot.start);
  return lineBreakOf(text) + text.slice(start, skipSpace(text, start, slot.start));
}
