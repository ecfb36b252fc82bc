import type { Key, SortSpec } from '../order/spec';
import type { Step } from '../transform/pipeline';

/** The one source of the commands, the manifest and the reference. Ids are `sortsmith.` and the name. */
export interface Command {
  name: string;
  title: string;
  /** For the reference. Fixed commands are described by their arguments. */
  does?: string;
  /** A fixed command runs another with these arguments. */
  sort?: SortSpec;
  steps?: readonly Step[];
  /** Or it asks what the transform picker's offer with this id asks. */
  asks?: string;
  /** A selection within one line is then the first answer, and the whole document is searched for it. */
  seeksSelection?: boolean;
  /** With Cmd for Ctrl on macOS. */
  key?: string;
  /** Its group in the editor's context submenu. */
  menu?: string;
}

const by = (...keys: Key[]): SortSpec => ({ by: keys });

// prettier-ignore
export const COMMANDS = [
  { name: 'sort', title: 'Sort…', key: 'ctrl+k a', menu: '1_main', does: 'Opens the picker. If the argument is a sort order or `{ preset }`, sorts immediately instead.' },
  { name: 'smartSort', title: 'Smart Sort', key: 'ctrl+k shift+a', menu: '1_main', sort: { unit: 'auto', infer: 'collation' } },
  { name: 'restoreOrder', title: 'Restore Order', menu: '1_main', sort: { unit: 'auto', infer: 'order' } },
  { name: 'sortByConvention', title: 'Sort by Convention', menu: '1_main', sort: { unit: 'auto', infer: 'convention' } },
  { name: 'transform', title: 'Transform…', menu: '1_main', does: 'Opens the picker. If the argument is `{ steps }` or `{ preset }`, runs immediately instead.' },
  { name: 'repeat', title: 'Repeat Last Sort or Transform', key: 'ctrl+k .', menu: '1_main', does: 'Runs the last sort or transform on the current selection.' },
  { name: 'sortAscending', title: 'Sort Lines Ascending', menu: '2_sort', sort: {} },
  { name: 'sortDescending', title: 'Sort Lines Descending', menu: '2_sort', sort: by({ reverse: true }) },
  { name: 'sortIgnoringCase', title: 'Sort Lines Ignoring Case, by Code Point', sort: by({ as: 'text', ignoreCase: true }) },
  { name: 'sortAlphabetically', title: 'Sort Lines Ignoring Case, in Dictionary Order', sort: by({ as: 'locale', ignoreCase: true }) },
  { name: 'sortByCodePoint', title: 'Sort Lines by Code Point (Case-Sensitive)', sort: by({ as: 'text' }) },
  { name: 'sortNatural', title: 'Sort Lines in Natural Order', sort: by({ as: 'natural' }) },
  { name: 'sortNumeric', title: 'Sort Lines by Number (Numeric)', sort: by({ as: 'number' }) },
  { name: 'sortByLength', title: 'Sort Lines by Length', sort: by({ as: 'length' }) },
  // The second key keeps lines such as 1.0 and 1, which are equal only as numbers.
  { name: 'sortUnique', title: 'Sort Lines and Delete Duplicates (Unique)', sort: { ...by({}, { as: 'text' }), unique: true } },
  { name: 'sortByColumnAscending', title: 'Sort by Column at Cursor, Ascending', menu: '2_sort', does: 'Sorts the selected rows, or the table around the cursor, by the column or property that the cursor is in.' },
  { name: 'sortByColumnDescending', title: 'Sort by Column at Cursor, Descending', menu: '2_sort', does: 'The same, in descending order.' },
  { name: 'sortAllKeys', title: 'Sort All Keys of the Document', menu: '2_sort', does: 'Sorts the keys of a JSON, YAML or TOML document by name, at every level. Arrays keep their order.' },
  { name: 'sortByRules', title: 'Sort This File by Its Rules', does: 'Applies the entries of `sortsmith.rules` that match the active file.' },
  { name: 'sortWorkspaceByRules', title: 'Sort Workspace by Rules', does: 'Applies `sortsmith.rules` to every matching file, after a preview.' },
  { name: 'reverse', title: 'Reverse the Order of Lines', menu: '3_transform', steps: [{ op: 'reverse' }] },
  { name: 'shuffle', title: 'Shuffle Lines', steps: [{ op: 'shuffle' }] },
  { name: 'deleteDuplicates', title: 'Delete Duplicate Lines (Keep the First of Each)', menu: '3_transform', steps: [{ op: 'unique' }] },
  { name: 'keepDuplicates', title: 'Keep One of Each Repeated Line, Delete All Others', steps: [{ op: 'duplicates' }] },
  { name: 'keepSingles', title: 'Delete Every Copy of Repeated Lines', steps: [{ op: 'singles' }] },
  { name: 'countLines', title: 'Count How Often Each Line Occurs, Deleting Repeats', steps: [{ op: 'count' }] },
  { name: 'deleteBlankLines', title: 'Delete Blank Lines', steps: [{ op: 'filter', where: { not: { blank: true } } }] },
  { name: 'keepContaining', title: 'Keep Only Lines Containing…', asks: 'keep.containing', seeksSelection: true },
  { name: 'deleteContaining', title: 'Delete Lines Containing…', asks: 'delete.containing', seeksSelection: true },
  { name: 'trim', title: 'Trim White Space from Both Ends of Lines', steps: [{ op: 'trim' }] },
  { name: 'affix', title: 'Add a Prefix and Suffix to Lines…', asks: 'affix' },
  { name: 'join', title: 'Join Lines With…', asks: 'join' },
  { name: 'split', title: 'Split into Lines At…', asks: 'split' },
  { name: 'align', title: 'Align Lines On…', asks: 'align' },
  { name: 'toUpperCase', title: 'Change to UPPER CASE', steps: [{ op: 'case', to: 'upper' }] },
  { name: 'toLowerCase', title: 'Change to lower case', steps: [{ op: 'case', to: 'lower' }] },
  { name: 'toTitleCase', title: 'Change to Title Case', steps: [{ op: 'case', to: 'title' }] },
  { name: 'toCamelCase', title: 'Change to camelCase', steps: [{ op: 'case', to: 'camel' }] },
  { name: 'toSnakeCase', title: 'Change to snake_case', steps: [{ op: 'case', to: 'snake' }] },
  { name: 'squeezeBlankLines', title: 'Squeeze Blank Lines', steps: [{ op: 'squeeze' }] },
  { name: 'numberLines', title: 'Number the Lines', steps: [{ op: 'number' }] },
  { name: 'encodeUrl', title: 'Encode for a URL', steps: [{ op: 'encode', as: 'url' }] },
  { name: 'decodeUrl', title: 'Decode from a URL', steps: [{ op: 'decode', as: 'url' }] },
  { name: 'encodeBase64', title: 'Encode as Base64', steps: [{ op: 'encode', as: 'base64' }] },
  { name: 'decodeBase64', title: 'Decode Base64', steps: [{ op: 'decode', as: 'base64' }] },
  { name: 'addToNumbers', title: 'Add to Selected Numbers…', asks: 'add' },
  { name: 'insertSequence', title: 'Insert a Number Sequence at the Cursors…', asks: 'sequence' },
  { name: 'sortRegions', title: 'Sort All Keep-Sorted Regions', does: 'Sorts every keep-sorted region of the document.' },
  { name: 'wrapInMarkers', title: 'Wrap in Keep-Sorted Markers', menu: '4_more', does: 'Puts markers around the selected lines, or around the consecutive lines at the cursor.' },
  { name: 'openSample', title: 'Open a Sample to Try', does: 'Opens an untitled file with sample text to try the commands on.' },
  { name: 'openManual', title: 'Open the Manual', does: 'Opens this manual, which is included in the extension.' },
  { name: 'selectUnread', title: 'Select Items That the Last Sort Could Not Read', does: 'Selects up to 1,000 items that were placed last because their first key has no value.' },
  { name: 'showInspector', title: 'Show Inspector', menu: '4_more', does: 'Shows the last sort in the inspector.' },
] as const satisfies readonly Command[];

/** The commands that have code of their own. */
export type HandledName = Extract<(typeof COMMANDS)[number], { does: string }>['name'];
