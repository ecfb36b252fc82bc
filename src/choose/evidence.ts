import { isClearlyKept, ownOrderOf, type OwnOrder } from '../infer/own-order';
import { isOnlyStray } from '../infer/score';
import { ASSERTION, DEFINED } from '../languages/kit/code-signs';
import { isAmongItsLike, lookLikeList } from '../languages/kit/line-shape';
import type { Items, LaidOut } from '../read/items';
import { PEEK_LENGTH } from '../read/lists/tokens/logical-lines';
import { STRING } from '../syntax/scan';
import { columnAt } from '../text/display-width';
import { lineStart } from '../text/lines';
import { lastAtOrBefore, textsIn } from '../text/spans';
import { classOfLines } from './classes';
import type { Classed, Place } from './place';
import { codeStartAt } from './text';
import { classOfKept, isInCode, textsOf } from './unknown-files';

// What can show that lines which are alike are a list.

/** What it finds out about the lines. Nothing, if it does not hold for them. */
export type Evidence = (run: LaidOut, place: Place) => Partial<Classed> | undefined;

const BULLET = /^(?:[-*+•]|\d+[.)])\s/;
const WORD = /[A-Za-z_$][\w$]*/g;

/** A sample of a long list holds the items `around`. */
export function textOrderOf(items: Items, { source, options }: Place, around?: readonly number[]): OwnOrder {
  return ownOrderOf(items, source, { ...options, infer: 'collation' }, around);
}

export const onlyDeclare: Evidence = ({ syntax, text, layout: { entries } }) =>
  syntax.importLike?.test(text.slice(entries[0].keyStart, entries[0].separatorEnd)) ? {} : undefined;

/** The order is not inferred again, unless another kind was asked for or only a sample was scored. */
function withOrder(items: LaidOut, order: OwnOrder, { options }: Place): Classed {
  const isUsable = options.infer === 'collation' && order.scoredOn.length === items.count;
  return { items, class: classOfLines(items), isEvident: true, order: isUsable ? order : undefined };
}

export const areMostlySorted: Evidence = (run, place) => {
  const order = textOrderOf(run, place);
  if (!isClearlyKept(order)) return undefined;
  // Whoever has selected the lines has judged what they do.
  if (place.shape !== 'cursor') return withOrder(run, order, place);
  return areIndependent(run) && !areSteps(run)
    ? { class: classOfKept(run, place), isEvident: true }
    : undefined;
};

/** Whoever puts the cursor on the one line that is out of order wants that line moved. */
export const haveOneStray: Evidence = (run, place) => {
  const own = lastAtOrBefore(run.slots.starts, codeStartAt(place));
  const order = isAmongItsLike(textsIn(run.heads), own) ? textOrderOf(run, place, [own]) : undefined;
  const isStray = order?.isShown && isOnlyStray(order.best[0].ranks, order.scoredOn.indexOf(own));
  return isStray && areIndependent(run) ? withOrder(run, order, place) : undefined;
};

export const areBullets = (run: Items): boolean => textsOf(run).every((text) => BULLET.test(text));

export const lookLikeData: Evidence = (run, place) => {
  if (isInCode(place) || classOfLines(run).kind === 'positions') return undefined;
  const texts = textsOf(run);
  // With keys in them, bullets are the records or steps of some dialect of YAML, and with blocks a template's code.
  const isList = areBullets(run)
    ? !texts.some((text) => /^\S+\s+[a-z][\w-]*:\s|\n\s*[\w-]+:\s|\sdo$/m.test(text))
    : lookLikeList(texts) && !isBody(run);
  return isList ? {} : undefined;
};

/** Lines that are indented below anything but a heading or a bracket may be the statements of a function. */
function isBody({ text, region, layout }: LaidOut): boolean {
  const above = layout.code.skipTriviaBack(layout.code.range.start, region.start);
  const line = text.slice(lineStart(text, above), above);
  const isDeeper = columnAt(text, layout.entries[0].markerStart) > line.search(/\S/) && line !== '';
  return isDeeper && !/[:[({]$|^\s*\S+$/.test(line);
}

/** Whether they are checks, or differ in no more than a number, as the steps of a test do. */
function areSteps({ bodies }: Items): boolean {
  const texts = textsIn(bodies);
  return (
    ASSERTION.test(texts[0]) ||
    new Set(texts.map((text) => text.replace(/\d+/g, ''))).size <= texts.length / 2
  );
}

/** Whether none uses what another defines, or defines it again. */
function areIndependent(run: LaidOut): boolean {
  const texts = textsIn(run.bodies);
  const definers = new Map<string, number>();
  const { code, entries } = run.layout;
  const defined = texts.map((text) => DEFINED.exec(text.slice(0, PEEK_LENGTH))?.slice(1).join(' ') ?? '');
  // As `feature = "fs", feature = "net"` in Rust.
  const areConditions = code.text[entries[0].bodyEnd] === ',' && new Set(defined).size === 1;
  for (const [item, names] of areConditions ? [] : defined.entries()) {
    for (const name of names.match(WORD)?.filter((each) => each !== '_') ?? []) {
      if (definers.has(name) && definers.get(name) !== item) return false;
      definers.set(name, item);
    }
  }
  const usesAnother = (text: string, item: number): boolean => {
    const words = /[$`]|#\{|\bf["']/.test(text) ? text : code.textWithout(run.bodyAt(item), STRING);
    // "border-width" does not use "width".
    return (words.replace(/^\w+(?:-\w+)+/, '').match(WORD) ?? []).some(
      (word) => (definers.get(word) ?? definers.get(word.replace('$', '')) ?? item) !== item,
    );
  };
  return !texts.some(usesAnother);
}
