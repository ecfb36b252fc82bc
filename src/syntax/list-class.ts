/** What a deep sort does: it sorts members, looks for members within elements, and leaves statements alone. */
export type Role = 'members' | 'elements' | 'statements';

/** What decides who may sort a list. Statements run in their order, and positions are known by it. */
export type ListKind = 'named' | 'values' | 'statements' | 'positions' | 'unknown';

/** What a list is, to those who would sort it. */
export interface ListClass {
  readonly kind: ListKind;
  /** What one item is called. Without it, items are mere lines or blocks. */
  readonly noun?: string;
  /** Completes "These are…", where it is not sorted. In a named list, this is about the items without a name. */
  readonly what?: string;
  /** What those are. The default is statements. */
  readonly unnamed?: ListKind;
  /** By default members if named, else elements. */
  readonly role?: Role;
  /** Its values may be one row of a table, as a tuple's are. */
  readonly isTuple?: boolean;
  /** How it is written without items, if nothing at all would be another value. */
  readonly whenEmpty?: string;
  /** A cursor never reaches out of it. */
  readonly isBody?: boolean;
  /** An item may be initialised from one above it, and a cursor then leaves it where it is. */
  readonly initialises?: boolean;
}

export function roleOf({ kind, role }: ListClass): Role {
  return role ?? (kind === 'named' ? 'members' : 'elements');
}

/** Whether the order of the items means something. */
export function isSequence({ kind }: ListClass): boolean {
  return kind === 'statements' || kind === 'positions';
}

/** The class of those items of a list that have no name, or must stay. */
export function classOfUnnamed(list: ListClass): ListClass {
  const { unnamed = 'statements', what = 'items that must stay in their places' } = list;
  return isSequence(list) ? list : { ...list, kind: unnamed, what };
}

export function positions(noun: string, what: string): ListClass {
  return { kind: 'positions', noun, what };
}

export function statements(what: string): ListClass {
  return { kind: 'statements', what, role: 'statements', isBody: true };
}

export const MEMBERS: ListClass = { kind: 'named', noun: 'member' };
export const FIELDS: ListClass = { ...MEMBERS, initialises: true };
export const ELEMENTS: ListClass = { kind: 'values', noun: 'element' };
export const CONSTANTS: ListClass = { kind: 'values', noun: 'constant', initialises: true };
export const IMPORTS: ListClass = { kind: 'named', noun: 'import', role: 'elements' };
export const KEYWORDS: ListClass = {
  kind: 'named',
  noun: 'keyword argument',
  role: 'elements',
  what: 'positional arguments',
  unnamed: 'positions',
};
export const ARGUMENTS = positions('argument', 'positional arguments');
export const COMMAND_LINE = positions('argument', 'the arguments of a command');
export const POSITIONS: ListClass = {
  ...positions('element', 'values whose meaning depends on their position'),
  isTuple: true,
};
export const TOP_LEVEL = statements('the top-level statements and declarations of the file');
export const BLOCK = statements('the statements of a block');
export const FUNCTION = statements('the statements of a function');
