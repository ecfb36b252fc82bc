import { InputError, quote } from '../../text/input-error';
import { YAML_VALUES } from '../../languages/yaml-values';
import { commentsIn, joinedLines } from './lines';
import { readerOf, type Format, type Table, type TableColumn } from './table';

// The formats that write a table as records.

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;
const OTHER_NUMBER =
  /^([-+]?)(?:(0x[\da-f_]+|0o[0-7_]+|0b[01_]+)|(?=\.?\d)(0|[1-9][\d_]*)?(?:\.([\d_]*))?(e[-+]?\d+)?)$/i;

/** A number, true or false of any format, such as +1_000, .5 or 0x1F, as JSON writes it. Nothing, for other text. */
export function jsonLiteralOf(text: string): string | undefined {
  if (JSON_NUMBER.test(text)) return text;
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase();
  const found = OTHER_NUMBER.exec(text)?.map((part: string | undefined) => part?.replaceAll('_', ''));
  if (!found) return undefined;
  const [, sign, radix, whole = '0', fraction, exponent = ''] = found;
  if (radix?.length === 2) return undefined;
  return (
    (sign === '-' ? sign : '') +
    (radix ? String(BigInt(radix)) : whole + (fraction ? `.${fraction}` : '') + exponent)
  );
}

/** With more digits, or with a zero in front, it is a code that only looks like a number. */
const isPlainNumber = (text: string): boolean =>
  /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(text) && (text.length <= 15 || text.replace(/\D/g, '').length <= 15);
const isBoolean = (text: string): boolean => text === 'true' || text === 'false';

/** Writes the value in the row with some id. A record knows its types. In a table, that is for a whole column to show. */
function valueWriterFor(
  { rows }: Table,
  column: TableColumn,
  asString: (text: string) => string,
): (id: number) => string | undefined {
  const read = readerOf(column);
  const { types } = column;
  const areAll = (fits: (text: string) => boolean): boolean =>
    rows.every((id) => !read(id) || fits(read(id)!)) && rows.some((id) => read(id));
  const fits = types ? undefined : [isPlainNumber, isBoolean].find(areAll);
  return (id) => {
    const value = read(id);
    if (value === undefined) return undefined;
    const type = types?.[id];
    if (value === '' && (fits || type === 'null')) return 'null';
    if (type === 'nested' && column.changed?.[id] === undefined) return value;
    const isLiteral = type === 'literal' || type === 'null' || fits?.(value);
    return (isLiteral && jsonLiteralOf(value)) || asString(value);
  };
}

/** A member whose value is either a cell or, for nested records, further members. */
interface Member {
  readonly name: string;
  write?: (id: number) => string | undefined;
  readonly members: Member[];
}

function membersOf(table: Table, asString: (text: string) => string): Member[] {
  const top: Member = { name: '', members: [] };
  const byPath = new Map<string, Member>();
  table.columns.forEach((column, index) => {
    const path = column.path ?? [column.heading ?? String(index + 1)];
    const member = path.reduce((outer, name, depth) => {
      const key = JSON.stringify(path.slice(0, depth + 1));
      if (!byPath.has(key))
        outer.members.push(byPath.set(key, { name: asString(name), members: [] }).get(key)!);
      return byPath.get(key)!;
    }, top);
    if (member.write)
      throw new InputError(
        `Two columns are named ${quote(path.join('.'))}, and JSON would lose one. Rename or delete one of them.`,
      );
    member.write = valueWriterFor(table, column, asString);
  });
  return top.members;
}

/** Those that a row has, each as its name and its value. */
function entriesOf(
  members: readonly Member[],
  id: number,
  braced: (entries: string[]) => string,
  colon: string,
): string[] {
  const entries: string[] = [];
  for (const member of members) {
    const inner = member.members.length > 0 ? entriesOf(member.members, id, braced, colon) : [];
    const value = inner.length > 0 ? braced(inner) : member.write?.(id);
    if (value !== undefined) entries.push(member.name + colon + value);
  }
  return entries;
}

function jsonWriterFor(table: Table, space: string): (id: number) => string {
  const members = membersOf(table, JSON.stringify);
  const braced = (entries: string[]): string =>
    entries.length > 0 ? `{${space}${entries.join(`,${space}`)}${space}}` : '{}';
  return table.hasNames
    ? (id) => braced(entriesOf(members, id, braced, `:${space}`))
    : (id) => `[${members.flatMap(({ write }) => write?.(id) ?? []).join(`,${space}`)}]`;
}

/** Comments go above the records. */
const belowComments = (table: Table, text: string): string => [...commentsIn(table), text].join('\n');

export const JSON_ARRAY: Format = {
  fileName: 'table.json',
  isOfRecords: true,
  write(table, check) {
    const recordOf = jsonWriterFor(table, ' ');
    const records = joinedLines(table, { gap: ',\n', row: (id) => `  ${recordOf(id)}` }, check);
    return belowComments(table, records ? `[\n${records}\n]` : '[\n]');
  },
};

export const JSON_LINES: Format = {
  fileName: 'table.jsonl',
  isOfRecords: true,
  write(table, check) {
    return belowComments(table, joinedLines(table, { gap: '\n', row: jsonWriterFor(table, '') }, check));
  },
};

/** The text starts after the indentation of the first record. */
export function yamlAfter(indentation: string): Format {
  return {
    fileName: 'table.yaml',
    isOfRecords: true,
    write(table, check) {
      const members = membersOf(table, (text) => YAML_VALUES.bare('text', text, ' ')!);
      const braced = (entries: string[]): string =>
        entries.map((entry) => `\n${entry}`.replaceAll('\n', '\n  ')).join('');
      const row = (id: number): string =>
        `- ${entriesOf(members, id, braced, ': ').join('\n').replaceAll('\n', '\n  ') || '{}'}`;
      return (
        joinedLines(table, { gap: '\n', row }, check)
          .replaceAll(': \n', ':\n')
          .replaceAll('\n', `\n${indentation}`) || '[]'
      );
    },
  };
}
