import * as v from 'valibot';
import { TYPE_NAMES } from './types';

/** Far above real use. Comparators nest once for each key. */
export const MAX_KEYS = 64;

export const UNITS = ['line', 'row', 'block', 'paragraph', 'list', 'selection', 'auto'] as const;

/** An optional field with the description that completion and the reference show. */
export function field<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
): v.OptionalSchema<Schema, undefined> {
  return v.optional(v.pipe(schema, v.description(description)) as unknown as Schema);
}

const COLUMN_RULE = 'must be a header name or a whole number: 1 is the first column, -1 the last';

export const keySchema = v.strictObject({
  as: field(v.picklist(['auto', ...TYPE_NAMES]), 'How to read the key. The default, auto, detects it.'),
  column: field(
    v.union(
      [
        v.pipe(v.number(), v.integer(COLUMN_RULE), v.notValue(0, COLUMN_RULE)),
        v.pipe(v.string(), v.nonEmpty(COLUMN_RULE)),
      ],
      COLUMN_RULE,
    ),
    'A column: its number from 1, a negative number from the right, or its header name. In a list of records, a property or a dotted path.',
  ),
  part: field(
    v.picklist(['name', 'value', 'line']),
    'The name or the value of a member, attribute, declaration or import, or its first line with quotes and punctuation.',
  ),
  match: field(v.string(), 'A regular expression. The key is group 1, else the whole match.'),
  selected: field(v.boolean(), 'The key is what is selected on each line, as in a box selection.'),
  order: field(
    v.array(v.string()),
    'These values come first, in this order. The others follow, by their type.',
  ),
  ignoreCase: field(v.boolean(), 'Letters that differ only in case tie.'),
  reverse: field(v.boolean(), 'Descending. Ties keep their order, and items without a value stay last.'),
});

export const keysSchema = v.pipe(
  v.array(keySchema),
  v.maxLength(MAX_KEYS, `can hold at most ${MAX_KEYS} keys`),
);

export const separatorSchema = v.pipe(
  v.string(),
  v.regex(/^[^\r\n]+$/, 'must be at least one character, and no line break'),
);

/** The fields that say how text is cut into items. */
export const cutFields = {
  unit: field(
    v.picklist(UNITS),
    'What an item is. The default is a row or record if a key has a column, row if header is true, block if deep, auto if a key has a part or infer is set, else line.',
  ),
  delimiter: field(
    separatorSchema,
    'What parts cells or list elements. A space means runs of white space. Detected if absent.',
  ),
  header: field(v.boolean(), 'Whether the table has a header row, which stays. Detected if absent.'),
  everyRow: field(
    v.boolean(),
    'Totals, footnotes, comment lines and further header rows are rows like any other.',
  ),
  locale: field(v.string(), 'A BCP 47 tag such as de-DE, for collation, decimal mark and day/month order.'),
};

export const sortFields = {
  by: field(keysSchema, 'The chain of keys. The first decides, later ones break its ties.'),
  ...cutFields,
  blankLines: field(
    v.picklist(['keep', 'remove', 'sections']),
    'Blank lines stay where they are (keep), go (remove), or part runs that sort apart (sections).',
  ),
  unique: field(v.boolean(), 'Of items that are equal under all keys, keep only the first.'),
  deep: field(v.boolean(), 'Blocks: sort their children too, but not array elements or statements.'),
  arrays: field(v.boolean(), 'With deep: nested arrays of plain values sort too.'),
  infer: field(
    v.picklist(['collation', 'order']),
    'Without by: keep the way in which the list compares text (collation), or also its column, type and direction (order). At a cursor, groups that are each in order stay apart.',
  ),
};

export const sortSpecSchema = v.strictObject(sortFields);

export type Key = v.InferOutput<typeof keySchema>;
export type SortSpec = v.InferOutput<typeof sortSpecSchema>;
export type Unit = (typeof UNITS)[number];

export function keysOf(spec: SortSpec): Key[] {
  return spec.by?.length ? spec.by : [{}];
}

export function unitOf({ by = [], ...spec }: Omit<SortSpec, 'by'> & { by?: readonly Key[] }): Unit {
  if (spec.unit) return spec.unit;
  if (spec.header || by.some((key) => key.column !== undefined)) return 'row';
  if (spec.deep) return 'block';
  return spec.infer || by.some((key) => key.part) ? 'auto' : 'line';
}

export const SMART_SORT: SortSpec = { unit: 'auto', infer: 'collation' };

/** The order for a list whose items have no names. */
export function forPlainValues(spec: SortSpec): SortSpec {
  return { ...spec, by: keysOf(spec).map((key) => ({ ...key, part: undefined })) };
}

export const presetReferenceSchema = v.strictObject({
  preset: v.pipe(v.string(), v.description('The name of an entry in the setting sortsmith.presets.')),
});

/** Whether a key names no part of an item. */
export function isOfWholeItem({ column, match, selected, part }: Key): boolean {
  return column === undefined && match === undefined && !selected && !part;
}
