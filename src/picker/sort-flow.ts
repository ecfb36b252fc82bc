import type { Preview } from '../engine/preview';
import { EMPTY_ARGS } from '../engine/start';
import { describeSpec } from '../order/describe';
import { keysOf, type Key, type SortSpec } from '../order/spec';
import { cutSection } from './cut-choices';
import type { Flow, Section } from './flow';
import {
  columnSection,
  compact,
  memberSection,
  modifierChoices,
  partSection,
  toggle,
  typeSection,
} from './key-choices';

/** `selections` is their number. */
export function sortFlow(selections: number): Flow<SortSpec> {
  return {
    verb: 'Sort',
    initial: EMPTY_ARGS.sort,
    placeholder: 'Press Enter to sort, or type an order such as: city, newest first',
    markLabel: 'no value',
    canKeep: true,
    title: (spec, { sentence, columns }) =>
      `Sort by ${sentence ?? describeSpec(withHeadings(spec, columns))}`,
    describe: (spec) => describeSpec(spec),
    isReady: () => true,
    choices: (spec, preview) => sortSections(spec, preview, selections > 1),
  };
}

/** For a title that is drawn before its preview has come. */
function withHeadings(spec: SortSpec, columns: Preview['columns']): SortSpec {
  const headingOf = ({ column }: Key): string | undefined =>
    columns.find(({ reference }) => reference === column)?.name;
  return { ...spec, by: spec.by?.map((key) => ({ ...key, column: headingOf(key) || key.column })) };
}

function sortSections(spec: SortSpec, preview: Preview, canSelect: boolean): Section<SortSpec>[] {
  const keys = keysOf(spec);
  const key = keys.at(-1)!;
  const change = (changes: SortSpec): SortSpec => compact({ ...spec, ...changes });
  const withKey = (changes: Key): SortSpec => {
    // Columns are those of a table, with its header, even if the user had asked for lines.
    const unit = typeof changes.column === 'number' && spec.unit === 'line' ? 'row' : spec.unit;
    return change({ unit, by: [...keys.slice(0, -1), compact({ ...key, ...changes })] });
  };
  return [
    {
      heading: keys.length > 1 ? `Key ${keys.length}` : 'Refine',
      choices: modifierChoices(keys, (by) => change({ by }), withKey),
    },
    columnSection(key, preview, withKey),
    memberSection(key, preview, withKey),
    typeSection(key, preview.detected[keys.length - 1]?.type, withKey),
    partSection(key, canSelect, withKey),
    {
      heading: 'Options',
      choices: [
        toggle(
          'Delete duplicates',
          'unique: items that are equal in all keys',
          'trash',
          spec.unique,
          (unique) => change({ unique }),
        ),
        toggle('Delete blank lines', '', 'trash', spec.blankLines === 'remove', (on) =>
          change({ blankLines: on && 'remove' }),
        ),
        toggle(
          'Each section separately',
          'blank lines separate the sections',
          'split-vertical',
          spec.blankLines === 'sections',
          (on) => change({ blankLines: on && 'sections' }),
        ),
        (preview.unit === 'block' || preview.unit === 'list') &&
          toggle('Children too', 'deep', 'list-tree', spec.deep, (deep) =>
            change({ deep, arrays: undefined }),
          ),
        (preview.unit === 'block' || preview.unit === 'list') &&
          toggle(
            'Arrays too',
            'children, and nested arrays of plain values',
            'symbol-array',
            spec.arrays,
            (arrays) => change({ deep: true, arrays }),
          ),
      ],
    },
    cutSection(spec, preview, change),
  ];
}
