import type { Key, SortSpec, Unit } from '../order/spec';
import type { Range } from '../text/ranges';
import type { Spans } from '../text/spans';
import type { Code } from './code';
import type { Entry } from './entries';
import type { Syntax } from './syntax';
import type { Table } from './tables/table';

/** What decides how text is cut. */
export type CutOptions = Pick<SortSpec, 'unit' | 'delimiter' | 'header' | 'locale'> & { by?: readonly Key[] };

/** One region of a document, cut into items. Items move, and the slots they stand in stay. */
export interface Items {
  readonly unit: Exclude<Unit, 'auto'>;
  /** What one item is called, such as "JSON member". */
  readonly noun: string;
  readonly region: Range;
  /** Item `i` stands in slot `i`. The text between slots never moves. */
  readonly slots: Spans;
  /** The key of each item, if that is not its whole slot. */
  readonly heads?: Spans;
  /** What a pattern is matched against, if that is not the whole slot. */
  readonly bodies?: Spans;
  /** What goes with an item that is removed: its lines, those and the blank lines it leaves over, or a separator. */
  readonly removal: 'lines' | 'spacedLines' | 'separator' | 'nothing';
  /** Slots that items from above may not move into or past. */
  readonly fences?: readonly number[];
  /** The text between slots, if it is always the same. */
  readonly gap?: string;
  readonly table?: Table;
  /** What the elements of a list were cut at. */
  readonly delimiter?: string;
  /** For blocks and lists: the language they were read in. */
  readonly syntax?: Syntax;
  /** For blocks and lists: which parts of each item belong to its slot. */
  readonly layout?: Layout;
  /** The decorators of an item, which are no part of its body. */
  decorators?(this: void, item: number): string;
  /** Throws if the order would change what the document means. */
  check?(order: Uint32Array): void;
  /** The lists inside an item. */
  children?(item: number): Child[];
}

export interface Layout {
  readonly code: Code;
  /** One for each item. */
  readonly entries: readonly Entry[];
  /** Something that stays follows the last item. */
  readonly endsFixed: boolean;
  /** What the last item lacks and needs anywhere else, where separators move with their items. */
  readonly owed?: string;
}

export interface Child extends Range {
  /** Members have no order of their own. Elements have, but may hold members. Statements are left alone. */
  readonly role: 'members' | 'elements' | 'statements';
}

export function countOf(items: Items): number {
  return items.slots.starts.length;
}
