import { isArray } from '../../choose/records-below';
import { inputOrder } from '../../core/quicksort';
import type { Items, List } from '../../read/items';
import { fieldOf } from '../../read/records/fields';
import { areRecords, fieldName } from '../../read/records/properties';
import { styleOf, valueColumn } from '../../read/records/values';
import type { Field } from '../../syntax/grammar';
import { COMMENT } from '../../syntax/scan';
import { InputError, pluralOf, quote } from '../../text/input-error';
import { lineNumber, lineStart } from '../../text/lines';
import { slice, trimmed, type Range } from '../../text/ranges';
import { valueAt } from '../../text/spans';
import { JSON_ARRAY, JSON_LINES, jsonLiteralOf, yamlAfter } from './record-formats';
import { cellsFrom, type CellType, type Format, type Table } from './table';

// A list of records as a table. A nested record gives a column for each of its values, such as "owner.name".

const BRACKET_READ = 200;
const STRING_OR_SPACE = /("(?:[^"\\]|\\.)*")|\s+/g;

interface Collected {
  readonly path: string[];
  readonly values: (string | undefined)[];
  readonly types: CellType[];
}

function doesNotFit(text: string, { value }: Field): InputError {
  return new InputError(
    `${quote(slice(text, value))} on line ${lineNumber(text, value.start)} does not fit into a table. Every record must hold only plain values. Delete that column first.`,
  );
}

function cellOf(list: List, field: Field): [value: string, type: CellType] {
  const { text, syntax } = list;
  const raw = slice(text, field.value);
  if (syntax.fitsTape && /^[[{]/.test(raw)) return [raw.replace(STRING_OR_SPACE, '$1'), 'nested'];
  if (field.fields().length > 0 || /^[[{&*]|^[|>][-+]?[\d+]/.test(raw)) throw doesNotFit(text, field);
  const cell = valueColumn(text, 1, styleOf(list), () => field.value);
  const value = valueAt(cell, 0);
  if (cell.absent) return ['', 'null'];
  return [value, cell.openerAt(0) === '' && jsonLiteralOf(value) !== undefined ? 'literal' : 'string'];
}

function columnsIn(list: List): Collected[] {
  const { text } = list;
  const columns = new Map<string, Collected>();
  const collect = (record: Field, above: string[], row: number): void =>
    record.fields().forEach((field, index) => {
      const path = [...above, fieldName(text, field, index)];
      const inner = field.fields();
      const hasOwnText = text[field.start] === '<' && /^[^<]/.test(slice(text, field.value));
      if (
        inner.length > 0 &&
        inner.every(({ label }) => label) &&
        !hasOwnText &&
        !/^[[&-]/.test(text[field.value.start])
      )
        return collect(field, path, row);
      const key = JSON.stringify(path);
      const column = columns.get(key) ?? columns.set(key, { path, values: [], types: [] }).get(key)!;
      if (column.values[row] !== undefined)
        throw new InputError(
          `The record on line ${lineNumber(text, record.start)} has ${quote(path.join('.'))} twice, and a table would lose one. Delete one of them.`,
        );
      [column.values[row], column.types[row]] = cellOf(list, field);
    });
  for (let row = 0; row < list.count; row++) {
    const record = fieldOf(list, row);
    if (record.fields().length === 0 && !/^\{\s*\}$/.test(slice(text, record.value)))
      throw doesNotFit(text, record);
    collect(record, [], row);
  }
  return [...columns.values()];
}

/** The brackets of a list that is taken whole go with it. */
function withBrackets(text: string, inner: Range): Range | undefined {
  const before = /\[\s*$/.exec(text.slice(Math.max(0, inner.start - BRACKET_READ), inner.start))?.[0];
  const after = /^\s*\]/.exec(text.slice(inner.end, inner.end + BRACKET_READ))?.[0];
  return before && after ? { start: inner.start - before.length, end: inner.end + after.length } : undefined;
}

/** Nothing, for XML, TOML and other forms that are only read. */
function formatOf({ text, syntax }: List, inner: Range, hasBrackets: boolean): Format | undefined {
  if (hasBrackets) return syntax.recordKind ? undefined : JSON_ARRAY;
  if (text[inner.start] === '-') return yamlAfter(' '.repeat(inner.start - lineStart(text, inner.start)));
  return syntax.fitsTape && !/[[,]\s*$/.test(text.slice(0, inner.start)) ? JSON_LINES : undefined;
}

export function recordsAmong(items: Items): List {
  if (
    items.kind === 'list' &&
    (items.count === 0 || (areRecords(items) && (!items.isNamed || isArray(items))))
  )
    return items;
  throw new InputError(
    `These ${pluralOf(items.noun)} are neither a table nor a list of records. Use this step on one of those.`,
  );
}

export function tableOfRecords(list: List): Table {
  const { text, layout, region, count, noun } = list;
  if (layout && layout.code.textWithout(region, COMMENT).length < region.end - region.start)
    throw new InputError('A table has no place for the comments among these records. Remove them first.');
  const hasNames =
    count === 0 ||
    Array.from({ length: count }, (_, row) => row).some((row) => fieldOf(list, row).fields().at(0)?.label);
  const columns = columnsIn(list).map(({ path, values, types }) => {
    const name = hasNames ? path.join('.') : undefined;
    values.length = count;
    return { name, heading: name, path, types, cells: cellsFrom(() => values) };
  });
  const inner = trimmed(text, region);
  const whole = withBrackets(text, inner);
  const [range, ownFormat] = [whole ?? inner, formatOf(list, inner, !!whole)];
  return {
    text,
    region: range,
    range,
    ownFormat,
    format: ownFormat,
    hasMarkup: false,
    noun,
    hasNames,
    columns,
    rows: inputOrder(count),
    rowCount: count,
    fixedRows: [],
  };
}
