/** What a deep sort does: it sorts members, looks for members within elements, and leaves statements alone. */
export type Role = 'members' | 'elements' | 'statements';

/** What a list is, to a bare cursor and to a deep sort. */
export interface ListClass {
  /** A cursor sorts named items and values. In a sequence the order means something, so it changes nothing. */
  readonly kind: 'named' | 'values' | 'sequence';
  /** What one item is called. Without it, items are mere lines or blocks. */
  readonly noun?: string;
  /** Completes "These are…", where a cursor is refused. */
  readonly what?: string;
  /** By default members if named, else elements. */
  readonly role?: Role;
  /** A cursor never reaches out of it. */
  readonly isBody?: boolean;
  /** An item may be initialised from one above it, and a cursor then leaves it where it is. */
  readonly initialises?: boolean;
}

export function roleOf({ kind, role }: ListClass): Role {
  return role ?? (kind === 'named' ? 'members' : 'elements');
}

export function sequence(noun: string, what: string): ListClass {
  return { kind: 'sequence', noun, what };
}

export function statements(what: string): ListClass {
  return { kind: 'sequence', what, role: 'statements', isBody: true };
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
};
export const ARGUMENTS = sequence('argument', 'positional arguments');
export const POSITIONS = sequence('element', 'values whose meaning depends on their position');
export const TOP_LEVEL = statements('the top-level statements and declarations of the file');
export const BLOCK = statements('the statements of a block');
export const FUNCTION = statements('the statements of a function');
