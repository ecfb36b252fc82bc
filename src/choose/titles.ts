import { isClearlyKept, ownOrderOf } from '../infer/own-order';
import type { List } from '../read/items';
import { hasCommentAbove } from '../read/lists/entry';
import { hasBlankLine, lineStart, startsLine } from '../text/lines';
import { slice } from '../text/ranges';
import type { Place } from './place';

/** A few words behind a plain comment sign. Documentation and the directives of tools have other signs in them. */
const TITLE = /^(?:#|\/\/|--|;|<!--)\s+((?:[\p{L}\p{N}][\p{L}\p{N}./&,]*:?\s+){1,4})(?:-->\s+)?$/u;
const NOTE =
  /\b(?:todo|fixme|note|hack|deprecated|see|for|because|only|not?|needed|required|used|must|ignore|noqa|nolint\w*)\b/i;

/** The list without the comment above its first item, if that is the title of a sorted list and so must stay on top. */
export function belowTitle(list: List, { source, options }: Place): List | undefined {
  const { text, layout, region } = list;
  const [first] = layout?.all ?? [];
  const title = first && TITLE.exec(text.slice(first.start, first.markerStart))?.[1];
  if (!layout || !title || first.fixed || NOTE.test(title) || !startsLine(text, first.markerStart))
    return undefined;

  const name = slice(text, { start: first.keyStart, end: first.bodyEnd }).toLowerCase();
  const isAboutItem = (title.toLowerCase().match(/\p{L}{3,}/gu) ?? []).some((word) => name.includes(word));
  const hasOtherNotes = layout.all.some(
    (entry, index) =>
      index > 0 &&
      hasCommentAbove(text, entry) &&
      !hasBlankLine(text, layout.all[index - 1].end, entry.start),
  );
  if (isAboutItem || hasOtherNotes || !isClearlyKept(ownOrderOf(list, source, options))) return undefined;
  const below = layout.reread(layout.code, { start: lineStart(text, first.markerStart), end: region.end });
  return below?.count === list.count ? below : undefined;
}
