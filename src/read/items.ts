import type { Key, SortSpec, Unit } from '../order/spec';
import type { Code } from '../syntax/code';
import type { Role } from '../syntax/list-class';
import type { Tape } from '../syntax/tape';
import type { Range } from '../text/ranges';
import type { Spans } from '../text/spans';
import type { Entry } from './lists/code-list';
import type { Table } from './tables/table';

/** What decides how text is cut. */
export interface CutOptions extends Pick<
  SortSpec,
  'unit' | 'delimiter' | 'header' | 'everyRow' | 'locale' | 'deep'
> {
  by?: readonly Key[];
  /** A bare cursor means the sequence that it stands in, though its order matters. */
  anyway?: boolean;
}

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
  /** Under `unit: 'auto'`, each item's name or else its head, if any has a name. */
  readonly names?: Spans;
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
  /** For blocks and lists: which parts of each item belong to its slot. */
  readonly layout?: Layout;
  /** For large JSON, in place of a layout: the list and the value of each item. */
  readonly json?: { tape: Tape; list: number; values: readonly number[] };
  /** The items that these are a sample of. */
  readonly whole?: Items;
  /** Why a bare cursor would not have sorted these. */
  readonly warning?: string;
  /** Throws if the order would change what the document means. */
  check?(order: Uint32Array): void;
  /** The lists inside an item. */
  children?(this: void, item: number): Child[];
}

export interface Layout {
  readonly code: Code;
  /** One for each item. */
  readonly entries: readonly Entry[];
  /** Those, with the entries that stay. */
  readonly all: readonly Entry[];
  /** What the last item lacks and needs anywhere else, where separators move with their items. */
  readonly owed?: string;
  /** Where the list stands in the tree, and how many of its items lie outside the region. */
  readonly parent?: string;
  /** The items are the members of something. */
  readonly isNamed?: boolean;
  /** Cuts the region again in the same way, once it has changed. Nothing, if it is no such list any more. */
  reread(this: void, code: Code, region: Range): Items | undefined;
}

export interface Child extends Range {
  readonly role: Role;
  /** Its elements are values, not arguments. */
  readonly isArray?: boolean;
}

export function countOf(items: Items): number {
  return items.slots.starts.length;
}
