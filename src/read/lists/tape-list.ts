import { syntaxOf } from '../../languages';
import { JSON_DATA } from '../../languages/json';
import type { Unit } from '../../order/spec';
import { ELEMENTS, MEMBERS } from '../../syntax/list-class';
import type { Syntax } from '../../syntax/syntax';
import {
  childrenOf,
  DOCUMENT,
  hasSeveral,
  insideOf,
  isList,
  isObject,
  tapeOf,
  type Tape,
} from '../../syntax/tape';
import { InputError } from '../../text/input-error';
import { contains, isEmpty, trimmed, wholeText, type Range } from '../../text/ranges';
import type { Source } from '../../text/source';
import { skipSpace, skipSpaceBack, spansAt, type Spans } from '../../text/spans';
import type { Child, List } from '../items';
import { unquoted } from './entry';

/** A shorter document is read fast enough by tokens, which also know comments. */
export const LARGE_JSON = 50_000;

export function largeTapeOf(source: Source): Tape | undefined {
  return source.text.length >= LARGE_JSON && syntaxOf(source).fitsTape ? tapeOf(source) : undefined;
}

/** The members or elements of a list on the tape. Their commas lie between the slots. */
export class TapeList implements List {
  readonly kind = 'list';
  readonly unit = 'block';
  readonly form = 'elements';
  readonly removal = 'separator';
  readonly staying = 0;
  readonly isNamed: boolean;
  warning?: string;
  readonly values: number[];
  private known?: Pick<List, 'slots' | 'names'> & { heads?: Spans };

  constructor(
    readonly tape: Tape,
    readonly list: number,
  ) {
    this.isNamed = isObject(tape, list);
    this.values = childrenOf(tape, list);
  }

  get count(): number {
    return this.values.length;
  }
  get syntax(): Syntax {
    return JSON_DATA;
  }
  get noun(): string {
    return `${JSON_DATA.name} ${(this.isNamed ? MEMBERS : ELEMENTS).noun}`;
  }
  get region(): Range {
    return insideOf(this.tape, this.list);
  }
  get slots(): Spans {
    return this.spans().slots;
  }
  get bodies(): Spans {
    return this.slots;
  }
  get names(): Spans | undefined {
    return this.spans().names;
  }
  get heads(): Spans {
    return (this.spans().heads ??= firstLinesOf(this.slots));
  }

  slotAt(item: number): Range {
    return { start: this.tape.starts[this.values[item]], end: this.tape.ends[this.values[item]] };
  }

  nameAt(item: number): Range | undefined {
    const value = this.values[item];
    return this.isNamed
      ? { start: this.tape.starts[value] + 1, end: this.tape.nameEnds[value] - 1 }
      : undefined;
  }

  valueAt(item: number): Range {
    return { start: this.tape.valueStarts[this.values[item]], end: this.tape.ends[this.values[item]] };
  }

  childrenAt(item: number): Child[] {
    if (!isList(this.tape, this.values[item])) return [];
    const content = new TapeList(this.tape, this.values[item]);
    const { isNamed, region } = content;
    return [
      {
        start: region.start,
        end: region.end,
        role: isNamed ? 'members' : 'elements',
        isArray: !isNamed,
        content,
      },
    ];
  }

  private spans(): NonNullable<typeof this.known> {
    const spansBy = (rangeOf: (item: number) => Range): Spans =>
      spansAt(
        this.tape.text,
        this.values.map((_, item) => rangeOf(item)),
      );
    return (this.known ??= {
      slots: spansBy((item) => this.slotAt(item)),
      names: this.isNamed ? spansBy((item) => this.nameAt(item)!) : undefined,
    });
  }
}

/** The same keys as the token reader gives blocks. */
export function firstLinesOf({ text, starts, ends }: Spans): Spans {
  const covered = text.slice(0, ends.at(-1) ?? 0);
  let feed = -1;
  const lineEnds = starts.map((start, item) => {
    let from = start;
    while (from < ends[item] && (text[from] === '[' || text[from] === '{'))
      from = skipSpace(text, from + 1, ends[item]);
    if (feed < from) feed = covered.indexOf('\n', from) >>> 0;
    const end = feed < ends[item] ? skipSpaceBack(text, from, feed) : ends[item];
    return end - Number(text[end - 1] === ',');
  });
  return unquoted({ text, starts, ends: lineEnds });
}

/** The lists around an offset, from the inside out. */
export function jsonListsAround(tape: Tape, offset: number): number[] {
  const lists = [DOCUMENT];
  for (let value = 1; value < tape.count && tape.starts[value] < offset;) {
    const isAround = isList(tape, value) && tape.valueStarts[value] < offset && offset < tape.ends[value];
    if (isAround) lists.unshift(value);
    value = isAround ? value + 1 : tape.nexts[value];
  }
  return lists;
}

/** What a deep sort of large JSON starts from, if that is all of it or an object at the cursor. */
export function cutForDeepSort(source: Source, selections: readonly Range[], unit: Unit): List | undefined {
  const tape =
    selections.length < 2 && (unit === 'block' || unit === 'auto') ? largeTapeOf(source) : undefined;
  if (!tape) return undefined;
  const [selection = wholeText(source.text)] = selections;
  if (isEmpty(selection) && unit === 'auto') {
    const list = jsonListsAround(tape, selection.start).find((each) => hasSeveral(tape, each));
    return list !== undefined && isObject(tape, list) ? new TapeList(tape, list) : undefined;
  }
  if (!isEmpty(selection) && !contains(selection, trimmed(source.text, insideOf(tape, DOCUMENT))))
    return undefined;
  // One block means what is inside it, but a member's array is not opened.
  let list = DOCUMENT;
  while (
    !hasSeveral(tape, list) &&
    list + 1 < tape.nexts[list] &&
    (isObject(tape, list + 1) || list === DOCUMENT)
  )
    list++;
  return new TapeList(tape, hasSeveral(tape, list) ? list : DOCUMENT);
}

/** The list that stands in a region after a change. */
export function recutJson(source: Source, region: Range): List {
  const tape = tapeOf(source);
  if (!tape) throw noLongerJson();
  return new TapeList(tape, jsonListsAround(tape, region.start)[0]);
}

export function noLongerJson(): InputError {
  return new InputError(
    'Nothing was changed: the result would not be valid JSON. Select fewer or whole items, or treat them as lines.',
  );
}
