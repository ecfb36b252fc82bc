import * as v from 'valibot';
import { InputError } from '../text/input-error';
import { resolved, type Presets } from './presets';
import { field, presetReferenceSchema, SMART_SORT, sortFields, type SortSpec } from './spec';
import { validate, validateSortSpec } from './validate';

const oneOrSeveral = (one: v.GenericSchema<string>): v.GenericSchema<string | string[]> =>
  v.union(
    [one, v.pipe(v.array(one), v.minLength(1, 'must not be an empty list'))],
    'must be text in quotes, or a list of such',
  );
const pattern = v.pipe(v.string(), v.nonEmpty('must not be empty'));

/** An entry of the setting sortsmith.rules. Its order is checked apart, so that a message can name the field. */
export const ruleFields = {
  files: v.pipe(
    oneOrSeveral(pattern),
    v.description(
      'A glob pattern relative to the workspace folder, such as locales/*.json, or a list of them.',
    ),
  ),
  exclude: field(
    oneOrSeveral(pattern),
    'Files and folders that the rule leaves out, as a pattern or a list of them.',
  ),
  at: field(
    oneOrSeveral(v.string()),
    'The dotted path of a list, such as app.hosts, or a list of paths. Names are keys, Markdown headings, XML elements or declarations in code. * is any one name, and ** any depth. The default is the whole document.',
  ),
  sort: field(
    v.strictObject({ ...sortFields, preset: v.optional(presetReferenceSchema.entries.preset) }),
    'A sort order or a preset. The default is the order that Smart Sort uses. If no unit is set, the items are detected.',
  ),
};

export interface Rule {
  readonly files: string | readonly string[];
  readonly exclude?: string | readonly string[];
  readonly at?: string | readonly string[];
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
      const { sort = SMART_SORT, ...place } = validate(withAnyOrder, value);
      return { ...place, sort: resolved('sort', validateSortSpec, sort, presets) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onFault(error.message, value, index + 1);
      return [];
    }
  });
}
