import type { Key } from '../order/spec';
import type { TypeName } from '../order/types';

export type Reference = NonNullable<Key['column']>;

export interface KnownColumn {
  /** What a key's `column` is set to. */
  reference: Reference;
  name?: string;
  type?: TypeName;
  sample?: string;
  /** Set for a column that has only a few different values. */
  values?: readonly string[];
}

/** What a line may refer to. */
export interface Known {
  columns: readonly KnownColumn[];
  /** The items are the rows of a table. */
  isTable?: boolean;
  /** Set if the items have names and values. */
  names?: readonly string[];
  /** The key that is chosen already, such as the cursor's column, and its type. */
  chosen?: Key;
  type?: TypeName;
  /** The order that the list has, if nothing was picked. A direction alone turns it round. */
  found?: readonly Key[];
  /** The document, or its part around the selection. Words that could be an instruction count as text only if they occur in it. */
  text?: string;
}
