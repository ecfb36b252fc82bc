import { isArray } from '../../choose/records-below';
import type { Items, List, Rows } from '../../read/items';
import { fieldOf } from '../../read/records/fields';
import { areRecords, fieldName } from '../../read/records/properties';
import { styleOf, valueColumn } from '../../read/records/values';
import { isQuoted, piped, unescaped, type Dialect } from '../../read/tables/dialect';
import { COMMENT } from '../../syntax/scan';
import { decodeEntities } from '../../text/entities';
import { InputError, pluralOf, quote } from '../../text/input-error';
import { lineNumber } from '../../text/lines';
import { slice, trimmed, type Range } from '../../text/ranges';
import { textAt } from '../../text/spans';
import { piecesOf, rowsOf } from './rows';

// A table or a list of flat records as plain values, apart from how it is written.

/** A record knows the type of its value. In a table, that is for a whole column to show. */
export interface Cell {
  readonly text: string;
  readonly type?: 'string' | 'literal' | 'null';
}

export interface Grid {
  readonly names?: readonly string[];
  /** A record may lack a property. */
  readonly rows: (Cell | undefined)[][];
  /** What the result takes the place of. Titles and footnotes lie outside it. */
  readonly range: Range;
  readonly dialect?: Dialect;
}

const BRACKET_READ = 200;
const LITERAL = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?)$/;

/** Only what a table's own syntax needs is undone. Emphasis and links stay as they are written. */
function fromMarkdown(raw: string): string {
  return raw.replace(
    /(`+).+?\1|\\([!-/:-@[-`{-~])|<br\s*\/?>|&#?\w+;/g,
    (all, code?: string, sign?: string) =>
      code ? all.replaceAll('\\|', '|') : (sign ?? (all[0] === '<' ? '\n' : decodeEntities(all))),
  );
}

function valueOf(piece: string, { quoting }: Dialect): string {
  const raw = piece.trim();
  return isQuoted(raw, quoting)
    ? unescaped(raw.slice(1, -1), quoting!)
    : quoting?.backslash
      ? unescaped(raw, quoting)
      : raw;
}

/** With `asWritten`, a cell keeps its quotes and escapes. */
export function gridOfTable(items: Rows, asWritten = false): Grid {
  const { dialect, names } = items.table;
  const all = rowsOf(items);
  const own = all.slice(
    all.findIndex(({ kind }) => kind !== 'note'),
    all.findLastIndex(({ kind }) => kind !== 'note') + 1,
  );
  const read = (piece: string): string =>
    asWritten ? piece.trim() : dialect === piped ? fromMarkdown(piece.trim()) : valueOf(piece, dialect);
  const textsIn = (row: string): string[] => piecesOf(dialect, row, names?.length).map(read);
  const header = own.find(({ kind }) => kind === 'header');
  const rows = own.filter(({ kind }) => kind === 'cells' || kind === 'note');
  if (own.length === 0) throw new InputError('There is no table here. Select one, or put the cursor in one.');
  return {
    names: header ? textsIn(header.text) : names,
    rows: rows.map((row) => textsIn(row.text).map((text) => ({ text }))),
    range: { start: own[0].start, end: own.at(-1)!.end },
    dialect,
  };
}

function gridOfRecords(list: List): Grid {
  const { text, layout, region } = list;
  const columns = new Map<string, number>();
  const rows = Array.from({ length: list.count }, (_, item) => {
    const record = fieldOf(list, item);
    const fields = record.fields();
    const nested =
      fields.length === 0 && !/^\{\s*\}$/.test(slice(text, record.value))
        ? record
        : fields.find((field) => field.fields().length > 0 || /^[[{|>&*]/.test(slice(text, field.value)));
    if (nested)
      throw new InputError(
        `${quote(slice(text, nested.value))} on line ${lineNumber(text, nested.value.start)} does not fit into a table. Every record must hold only plain values. Delete that column first.`,
      );
    const values = valueColumn(text, fields.length, styleOf(list), (index) => fields[index].value);
    const row: Cell[] = [];
    fields.forEach((field, index) => {
      const name = fieldName(text, field, index);
      const raw = textAt(values, index);
      const value = values.unescape?.(raw, values.starts[index]) ?? raw;
      const isLiteral = values.openerAt(index) === '' && LITERAL.test(value.toLowerCase());
      row[columns.get(name) ?? columns.set(name, columns.size).size - 1] = {
        text: value,
        type: values.absent?.[index] ? 'null' : isLiteral ? 'literal' : 'string',
      };
    });
    return row;
  });
  const areNamed = fieldOf(list, 0)
    .fields()
    .some(({ label }) => label);
  // The brackets of a list that is taken whole go with it.
  const inner = trimmed(text, region);
  const before = /\[\s*$/.exec(text.slice(Math.max(0, inner.start - BRACKET_READ), inner.start))?.[0];
  const after = /^\s*\]/.exec(text.slice(inner.end, inner.end + BRACKET_READ))?.[0];
  if (layout && layout.code.textWithout(region, COMMENT).length < region.end - region.start)
    throw new InputError('A table has no place for the comments among these records. Remove them first.');
  const range =
    before && after ? { start: inner.start - before.length, end: inner.end + after.length } : inner;
  return { names: areNamed ? [...columns.keys()] : undefined, rows, range };
}

export function gridOf(items: Items): Grid {
  if (items.kind === 'rows') return gridOfTable(items);
  if (items.kind === 'list' && areRecords(items) && (!items.isNamed || isArray(items)))
    return gridOfRecords(items);
  throw new InputError(
    `These ${pluralOf(items.noun)} are neither a table nor a list of records. Use this step on one of those.`,
  );
}
