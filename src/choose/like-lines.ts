import { isClearlyKept } from '../infer/own-order';
import { isOnlyStray } from '../infer/score';
import { PLAIN_TEXT } from '../languages/text';
import { codeFor } from '../read/code-at';
import type { CodeList } from '../read/lists/code-list';
import { PEEK_LENGTH } from '../read/lists/tokens/logical-lines';
import { isElement, listOfPeers, peersAround, peersIn, type Peer } from '../read/lists/tokens/peers';
import { Code } from '../syntax/code';
import { COMMENT, STRING } from '../syntax/scan';
import { columnAt } from '../text/display-width';
import { isBlank, lineAround, linesAround, lineStart } from '../text/lines';
import { clamped, contains, emptyAt, slice, trimmed, type Range } from '../text/ranges';
import { lastAtOrBefore, textsIn } from '../text/spans';
import { cutSelectedBlocks } from '../read/lists/selected';
import { unlessRefused } from '../text/input-error';
import { classOfLines } from './classes';
import { areIndependent } from './independence';
import { ifKeptSorted, textOrderOf, withOrder } from './kept-sorted';
import { kindOfLine, opensAlike } from '../languages/kit/line-shape';
import { listAround } from './lists';
import { linesOf, type Found, type Place } from './place';
import { runningTextIn } from '../read/lines/running-text';
import { classOfKept, isInCode, isUnfamiliar } from './unknown-files';
import { surroundingsOf } from './text';

// Lines of one kind that can change places are a list, even in a sequence, if the user has pointed them out.

/** No run is followed further from the cursor, so that many cursors in a long file stay cheap. */
const REACH = 50_000;

/** The code at the cursor's line, and the paragraph that it is in. The lines of a string are plain text. */
function paragraphAt(place: Place): [Code, Range] {
  const { code, anchor } = surroundingsOf(place);
  const { text } = code;
  const isInString = (line: Range): boolean =>
    code.kindAt(line.start - 1) === STRING && code.kindAt(line.end) === STRING;
  const isString = isInString(lineAround(text, anchor));
  const belongs = (line: Range): boolean =>
    Math.abs(line.start - anchor) < REACH && !isBlank(text, line) && (!isString || isInString(line));
  const lines = clamped(linesAround(text, anchor, belongs), code.range);
  if (isString) return [new Code(text, PLAIN_TEXT, lines, code), lines];
  return [code, clamped(lines, code.enclosing(emptyAt(codeStartAt(place)))?.inside ?? lines)];
}

/** The peers next to one that are of its kind, if there are any. */
function likeOf(code: Code, peers: readonly Peer[], own: number, isData = false): CodeList | undefined {
  const areElements = own in peers && isElement(code, peers, own);
  const kindOf = ({ head, last, above }: Peer): string | undefined => {
    if (isData) return 'data';
    const start = { start: head.keyStart, end: Math.min(head.codeEnd, head.keyStart + PEEK_LENGTH) };
    const [line, bare] = [slice(code.text, start), code.textWithout(start, STRING, COMMENT)];
    if (
      code.syntax.fixedBy?.test(
        slice(code.text, { start: above[0]?.start ?? head.start, end: start.end }).trim(),
      )
    )
      return undefined;
    return (
      code.syntax.importLike?.exec(line)?.[1] ??
      kindOfLine({ line, bare, hasBody: last !== head, isElement: areElements })
    );
  };
  const kind = own in peers ? kindOf(peers[own]) : undefined;
  const run = kind === undefined ? [] : peersAround(code, peers, own, (peer) => kindOf(peer) === kind);
  return run.length > 1 ? listOfPeers(code, run) : undefined;
}

/** The lines next to the cursor's that are of its kind, and then those of them between two comments. */
function likeLinesAt(place: Place): CodeList[] {
  const [code, paragraph] = paragraphAt(place);
  const cursor = emptyAt(codeStartAt(place));
  const peers = peersIn(code, paragraph, columnAt(code.text, cursor.start));
  const own = peers.findIndex(({ head, last }) => contains({ start: head.start, end: last.end }, cursor));
  const isData = !!code.syntax.isUnknown && !isInCode(place);
  const all = likeOf(code, peers, own, isData);
  if (all && isData && runningTextIn(code, all)) return [];
  const parted = peers.map((peer) =>
    peer.above.some(({ kind }) => kind === 'comment') ? { ...peer, follows: false } : peer,
  );
  const group = all && likeOf(code, parted, own, isData);
  return all && group && group.count < all.count ? [all, group] : all ? [all] : [];
}

function codeStartAt(place: Place): number {
  const { code, anchor } = surroundingsOf(place);
  return trimmed(code.text, lineAround(code.text, anchor)).start;
}

/** Lines of one kind that only declare, or are clearly kept sorted. */
export function keptLines(place: Place): Found {
  const lists = surroundingsOf(place).code.syntax.prose && !isUnfamiliar(place) ? [] : likeLinesAt(place);
  if (lists.length === 0) return undefined;
  const [all] = lists;
  const { text, syntax, layout } = all;
  // The language's own reader knows their names. A comment above them is about them all.
  const region = { start: lineStart(text, layout.entries[0].markerStart), end: all.region.end };
  const read = unlessRefused(() => cutSelectedBlocks(place.source, region, { unit: 'auto' }));
  const items = read?.kind === 'list' && read.count === all.count && read.staying === 0 ? read : all;
  if (syntax.importLike?.test(text.slice(layout.entries[0].keyStart, layout.entries[0].separatorEnd)))
    return items;
  // One sorted group shows that all of them are a list. Whether they stay apart is decided as for any other.
  const own = classOfKept(all, place);
  return lists.some((each) => ifKeptSorted(each, own, place))
    ? { items, class: own, isEvident: true }
    : undefined;
}

/** Whether the cursor is on a later line of an item, such as one of the values under a key in an INI file. */
export function isWithinItem(place: Place): boolean {
  const around = listAround(place);
  if (!around || !('kind' in around) || around.kind !== 'list') return false;
  const start = codeStartAt(place);
  const item = lastAtOrBefore(around.slots.starts, start);
  return (
    item >= 0 && around.bodyAt(item).start < lineStart(around.text, start) && start < around.bodyAt(item).end
  );
}

/** Whoever puts the cursor on the one line that is out of order wants that line moved. */
export function strayLine(place: Place): Found {
  for (const items of likeLinesAt(place)) {
    const own = lastAtOrBefore(items.slots.starts, codeStartAt(place));
    const order = opensAlike(textsIn(items.heads), own) ? textOrderOf(items, place, [own]) : undefined;
    const isStray = order?.isShown && isOnlyStray(order.best[0].ranks, order.scoredOn.indexOf(own));
    if (isStray && areIndependent(items)) return withOrder(items, classOfLines(items), order, place);
  }
  return undefined;
}

/** Sorted lines that are a part of one item, such as some of the selectors of a CSS rule. */
export function likeLinesSelected(place: Place): Found {
  const { source, selection } = place;
  const lines = linesOf(place);
  const code = codeFor(source, lines);
  const below = code.skipTrivia(lines.end, code.range.end);
  const peers = peersIn(code, lines);
  const items = contains(selection, trimmed(code.text, lines)) ? likeOf(code, peers, 0) : undefined;
  const goesOn = (): boolean => below < code.range.end && columnAt(code.text, below) > peers[0].head.indent;
  if (!items || !contains(items.region, code.trimmed(lines)) || goesOn()) return undefined;
  const order = textOrderOf(items, place);
  return isClearlyKept(order) ? withOrder(items, classOfLines(items), order, place) : undefined;
}
