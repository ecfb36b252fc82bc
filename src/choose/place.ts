import type { OwnOrder } from '../infer/own-order';
import { syntaxOf, usualDelimiter } from '../languages';
import { unitOf, type Unit } from '../order/spec';
import type { Asker, CutOptions, Items } from '../read/items';
import type { ListClass } from '../syntax/list-class';
import type { InputError } from '../text/input-error';
import { isOneLine, wholeLines } from '../text/lines';
import { contains, isEmpty, trimmed, wholeText, type Range } from '../text/ranges';
import { selectedRanges } from '../text/selections';
import type { Source } from '../text/source';

/** One cursor or selection, of which the rules are asked what it means. */
export interface Place {
  readonly source: Source;
  readonly options: CutOptions;
  readonly unit: Unit;
  /** A selection is `inLine` if it, and every other, means a part of one line. */
  readonly shape: 'cursor' | 'inLine' | 'lines';
  /** An order that names its unit has said what to sort, as a selection does. */
  readonly asker: Asker;
  /** A column key may be a property of records. */
  readonly byProperty: boolean;
  readonly selection: Range;
  /** This selection among the others. */
  readonly all: readonly Range[];
}

export interface Refusal {
  readonly refusal: string;
  readonly question?: InputError['question'];
  /** The refusal without its remedy. */
  readonly fact?: string;
}

/** A list that lies at this path within what is selected. */
export interface Within {
  readonly items: Items;
  readonly path: string;
}

/** Items, with what a rule has learnt of them. */
export interface Classed extends Partial<Within> {
  readonly items: Items;
  readonly class?: ListClass;
  /** Their order or their looks show that they are a list. */
  readonly isEvident?: boolean;
  /** Set if it has been inferred already. */
  readonly order?: OwnOrder;
  /** They are sorted against advice. */
  readonly warning?: string;
}

/** What a rule makes of a place. Nothing leaves it to the next rule. At a cursor, items without a class are values. */
export type Found = Items | Items[] | Classed | Refusal | undefined;

/** Works something out once for all the rules that need it. */
export function perPlace<T>(work: (place: Place) => T): (place: Place) => T {
  const known = new WeakMap<Place, T>();
  return (place) => (known.has(place) ? known : known.set(place, work(place))).get(place)!;
}

export const hasColumn = ({ by = [] }: CutOptions): boolean => by.some((key) => key.column !== undefined);

/** The arguments speak of a table. */
export const isToldOfTable = ({ header, delimiter }: CutOptions): boolean =>
  header !== undefined || delimiter !== undefined;

function mayMeanProperty(source: Source, options: CutOptions): boolean {
  const { unit = 'auto', by = [] } = options;
  const isNamed = by.some(({ column }) => typeof column === 'string');
  const isOpen = unit === 'auto' || (isNamed && (unit === 'block' || unit === 'list'));
  return (
    hasColumn(options) &&
    isOpen &&
    !isToldOfTable(options) &&
    !usualDelimiter(source) &&
    !by.some((key) => key.selected)
  );
}

/** The whole lines that a place touches. A bare cursor means all of them. */
export function linesOf({ source: { text }, shape, selection }: Place): Range {
  return wholeLines(text, shape === 'cursor' ? wholeText(text) : selection);
}

/** The selections must be in document order. None at all means the whole text. */
export function placesOf(source: Source, given: readonly Range[], options: CutOptions): Place[] {
  const { text } = source;
  // Selections that are the keys sort the lines that they span.
  const areKeys = given.length > 1 && options.by?.some((key) => key.selected);
  const selections = areKeys
    ? [{ start: wholeLines(text, given[0]).start, end: wholeLines(text, given.at(-1)!).end }]
    : given;
  const asked = unitOf(options);
  const unit = areKeys && asked === 'auto' ? 'line' : asked;
  const areCursors = selections.length > 0 && selections.every(isEmpty);
  const all = areCursors ? selections : selectedRanges(text, selections);
  const isAllData =
    (options.deep || options.asker === 'rule') &&
    syntaxOf(source).isData &&
    contains(all[0], trimmed(text, wholeText(text)));
  const areInLines =
    unit === 'auto' &&
    !hasColumn(options) &&
    !isAllData &&
    all.every((each) => isOneLine(text, trimmed(text, each)));
  const shape = areCursors ? 'cursor' : areInLines ? 'inLine' : 'lines';
  const byProperty = mayMeanProperty(source, options);
  const areExact = shape !== 'lines' || unit === 'list' || byProperty;
  return (areExact ? all : joinedByLine(text, all)).map((selection) => ({
    source,
    options,
    unit,
    shape,
    asker: options.asker ?? (areCursors && unit === 'auto' ? 'cursor' : 'selection'),
    byProperty,
    selection,
    all,
  }));
}

/** Selections that share a line count as one. */
function joinedByLine(text: string, selections: readonly Range[]): Range[] {
  const joined: Range[] = [];
  for (const { start, end } of selections) {
    const last = joined.at(-1);
    const sharesLine = last && start <= wholeLines(text, last).end;
    joined.push({ start: sharesLine ? joined.pop()!.start : start, end });
  }
  return joined;
}
