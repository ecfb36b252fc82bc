import * as v from 'valibot';
import { field, presetReferenceSchema, sortFields, type SortSpec } from './spec';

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
