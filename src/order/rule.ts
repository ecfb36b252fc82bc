import * as v from 'valibot';
import { InputError } from '../text/input-error';
import { resolved, type Presets } from './presets';
import { field, presetReferenceSchema, SMART_SORT, sortFields, type SortSpec } from './spec';
import { validate, validateSortSpec } from './validate';

/** An entry of the setting sortsmith.rules. Its order is checked apart, so that a message can name the field. */
export const ruleFields = {
  files: v.pipe(
    v.string(),
    v.nonEmpty(),
    v.description('A glob pattern relative to the workspace folder, such as locales/*.json.'),
  ),
  at: field(
    v.string(),
    'A dotted path to a list in JSON, YAML or TOML, such as app.hosts. The default is the whole document.',
  ),
  sort: field(
    v.strictObject({ ...sortFields, preset: v.optional(presetReferenceSchema.entries.preset) }),
    'A sort order or a preset. The default is the order that Smart Sort uses. If no unit is set, the items are detected.',
  ),
};

export interface Rule {
  readonly files: string;
  readonly at?: string;
  readonly sort: SortSpec;
}

const withAnyOrder = v.strictObject({ ...ruleFields, sort: v.optional(v.unknown()) });

/** The valid rules of the setting. `onFault` is told of the others: by their number, or without one if it is no list. */
export function rulesIn(
  setting: unknown,
  presets: () => Presets,
  onFault: (message: string, value: unknown, number?: number) => void,
): Rule[] {
  if (!Array.isArray(setting))
    onFault('The setting sortsmith.rules must be a list of rules, in square brackets.', setting);
  return (Array.isArray(setting) ? setting : []).flatMap((value: unknown, index) => {
    try {
      const { files, at, sort = SMART_SORT } = validate(withAnyOrder, value);
      return { files, at, sort: resolved('sort', validateSortSpec, sort, presets) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onFault(error.message, value, index + 1);
      return [];
    }
  });
}
