import type { Key, SortSpec } from '../order/spec';

/** The one source of the commands, the manifest and the reference. Ids are `sortsmith.` and the name. */
export interface Command {
  name: string;
  title: string;
  /** For the reference. Fixed commands are described by their arguments. */
  does?: string;
  /** A fixed command runs another with these arguments. */
  sort?: SortSpec;
  /** With Cmd for Ctrl on macOS. */
  key?: string;
  /** Its group in the editor's context submenu. */
  menu?: string;
  /** It is in the palette even when no editor is open. */
  needsNoEditor?: boolean;
}

const by = (...keys: Key[]): SortSpec => ({ by: keys });

// prettier-ignore
export const COMMANDS = [
  { name: 'sort', title: 'Sort…', key: 'ctrl+k a', menu: '1_main', does: 'Opens the picker. With an order or `{ preset }` as its argument, sorts at once.' },
  { name: 'smartSort', title: 'Smart Sort', key: 'ctrl+k shift+a', menu: '1_main', sort: { unit: 'auto' } },
  { name: 'repeat', title: 'Repeat Last Sort or Transform', key: 'ctrl+k .', menu: '1_main', does: 'Runs the last sort or transform on the current selection.' },
  { name: 'sortAscending', title: 'Sort Lines Ascending', menu: '2_sort', sort: {} },
  { name: 'sortDescending', title: 'Sort Lines Descending', menu: '2_sort', sort: by({ reverse: true }) },
  { name: 'sortIgnoringCase', title: 'Sort Lines Ignoring Case', sort: by({ as: 'text', ignoreCase: true }) },
  { name: 'sortByCodePoint', title: 'Sort Lines by Code Point (Case-Sensitive)', sort: by({ as: 'text' }) },
  { name: 'sortNatural', title: 'Sort Lines in Natural Order', sort: by({ as: 'natural' }) },
  { name: 'sortNumeric', title: 'Sort Lines by Number (Numeric)', sort: by({ as: 'number' }) },
  { name: 'sortByLength', title: 'Sort Lines by Length', sort: by({ as: 'length' }) },
  // The second key keeps lines such as 1.0 and 1, which are equal only as numbers.
  { name: 'sortUnique', title: 'Sort Lines and Delete Duplicates (Unique)', sort: { ...by({}, { as: 'text' }), unique: true } },
  { name: 'sortByColumnAscending', title: 'Sort by Column at Cursor, Ascending', menu: '2_sort', does: 'Sorts the selected rows, or the table around the cursor, by the column that the cursor is in.' },
  { name: 'sortByColumnDescending', title: 'Sort by Column at Cursor, Descending', menu: '2_sort', does: 'The same, reversed.' },
  { name: 'showInspector', title: 'Show Inspector', menu: '4_more', needsNoEditor: true, does: 'Opens the inspector on the last sort.' },
] as const satisfies readonly Command[];

/** The commands that have code of their own. */
export type HandledName = Extract<(typeof COMMANDS)[number], { does: string }>['name'];
