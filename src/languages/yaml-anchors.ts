import type { KindAt } from '../syntax/grammar';
import { CODE } from '../syntax/scan';
import { quote } from '../text/input-error';
import { lineNumber } from '../text/lines';
import { lastAtOrBefore, type Spans } from '../text/spans';

const MARK = /(?<![^\s,[{])[&*][^\s,[\]{}]+/g;

interface Mark {
  name: string;
  isAnchor: boolean;
  at: number;
}

/** An alias stands for the last anchor of its name above it, and no order may change which that is. */
export function anchorConflict(
  { text, starts, ends }: Spans,
  order: Uint32Array,
  kindAt: KindAt,
): string | undefined {
  const marksOf = new Map<number, Mark[]>();
  for (const { 0: mark, index } of text.slice(starts[0], ends.at(-1)).matchAll(MARK)) {
    const at = starts[0] + index;
    const item = lastAtOrBefore(starts, at);
    if (kindAt(at) !== CODE || at >= ends[item]) continue;
    (marksOf.get(item) ?? marksOf.set(item, []).get(item)!).push({
      name: mark.slice(1),
      isAnchor: mark[0] === '&',
      at,
    });
  }
  const marks = [...marksOf.values()].flat();
  const counts = new Map<string, number>();
  for (const { name, isAnchor } of marks) if (isAnchor) counts.set(name, (counts.get(name) ?? 0) + 1);
  if (counts.size === 0) return undefined;
  // An alias below the list sees the last anchor in it.
  const below = [...counts]
    .filter(([, count]) => count > 1)
    .map(([name]) => ({ name, isAnchor: false, at: text.indexOf(`*${name}`, ends.at(-1)) }))
    .filter(({ at }) => at >= 0);
  const before = bindings([...marks, ...below]);
  const after = bindings([...Array.from(order).flatMap((item) => marksOf.get(item) ?? []), ...below]);
  for (const [alias, anchor] of after) {
    const own = before.get(alias);
    if (anchor === own) continue;
    const subject = `The alias ${quote(`*${alias.name}`)} on line ${lineNumber(text, alias.at)}`;
    return anchor
      ? `${subject} would refer to a different anchor, on line ${lineNumber(text, anchor.at)}`
      : `${subject} would come before its anchor on line ${lineNumber(text, own!.at)}`;
  }
  return undefined;
}

function bindings(marks: readonly Mark[]): Map<Mark, Mark | undefined> {
  const anchors = new Map<string, Mark>();
  const found = new Map<Mark, Mark | undefined>();
  for (const mark of marks) {
    if (mark.isAnchor) anchors.set(mark.name, mark);
    else found.set(mark, anchors.get(mark.name));
  }
  return found;
}
