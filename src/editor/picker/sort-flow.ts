import type { Preview } from '../../engine/preview';
import type { Runner } from '../../engine/runner';
import { describeSpec } from '../../order/describe';
import { keysOf, type Key, type SortSpec } from '../../order/spec';
import { parseFirstOrder, parseOrder } from '../../typed/read';
import { addRule } from '../saving/rules';
import type { Target } from '../target';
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

export interface Saved<State> {
  recent: State[];
  presets: [string, State][];
}

/** Chains from earlier, each one Enter from running. */
export function savedSections<State>(
  { recent, presets }: Saved<State>,
  describe: (state: State) => string,
): Section<State>[] {
  return [
    {
      heading: 'Recent',
      choices: recent.map((state) => ({
        label: `Again: ${describe(state)}`,
        icon: 'history',
        then: { run: state },
      })),
    },
    {
      heading: 'Presets',
      choices: presets.map(([label, state]) => ({
        label,
        description: describe(state),
        icon: 'bookmark',
        then: { run: state },
      })),
    },
  ];
}

export function sortFlow(target: Target, runner: Runner, saved: Saved<SortSpec>): Flow<SortSpec> {
  const initial: SortSpec = { unit: 'auto' };
  const { selections } = target.input;
  const canSelect = selections.length > 1;
  // The picker must take the keyboard at once, so the order that it starts from is filled in when it is known.
  const ready = runner.run('startingOrder', target.input).then(
    (found) => void Object.assign(initial, found),
    () => {},
  );
  return {
    verb: 'Sort',
    initial,
    ready,
    subject: 'order',
    typed: (text, known, spec) => (spec === initial ? parseFirstOrder : parseOrder)(text, known, spec),
    placeholder: 'Press Enter to sort, or type an order such as: city, newest first',
    markLabel: 'no value',
    title: (spec, { sentence }) => `Sort by ${sentence ?? describeSpec(spec)}`,
    isReady: () => true,
    choices: (spec, preview) => [
      ...(spec === initial ? savedSections(saved, describeSpec) : []),
      ...sortSections(spec, preview, canSelect),
    ],
    preview: (spec, signal) =>
      ready.then(() =>
        runner.run('previewSort', { ...target.input, spec, visible: target.firstVisible }, signal),
      ),
    outcome: (spec, signal) => runner.run('sort', { ...target.input, spec, accepted: ['order'] }, signal),
    async keepOnSave(spec) {
      const { at } = await runner.run('placeForRule', { ...target.input, spec });
      await addRule(target.document, at, spec);
    },
  };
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
