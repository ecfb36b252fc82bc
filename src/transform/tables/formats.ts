import { escaped } from '../../languages/kit/tokens';
import { columnAfter } from '../../text/display-width';
import { InputError, quote } from '../../text/input-error';
import { commentsIn, idsOf, joinedLines } from './lines';
import { readerOf, type Format, type Table } from './table';

// The formats that write a table as rows.

/** Writes a value as one cell. */
function quoterFor(delimiter: string, quotesAll = false): (value: string) => string {
  // Some readers, ours among them, take single quotes for quotes too.
  const needsQuotes = new RegExp(`${escaped(delimiter)}|["\\r\\n]|^[\\s']|\\s$`);
  return (value) => (quotesAll || needsQuotes.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
}

/** Writes the row with some id. An empty line would be no row. */
export function rowWriterFor({ columns, quotesAll }: Table, delimiter: string): (id: number) => string {
  const [readers, asCell] = [columns.map(readerOf), quoterFor(delimiter, quotesAll)];
  return (id) => {
    let row = asCell(readers[0]?.(id) ?? '');
    for (let column = 1; column < readers.length; column++)
      row += delimiter + asCell(readers[column](id) ?? '');
    return row || '""';
  };
}

export function delimitedBy(delimiter: string): Format {
  return {
    fileName: delimiter === '\t' ? 'table.tsv' : 'table.csv',
    delimiter,
    write(table, check) {
      const asCell = quoterFor(delimiter, table.quotesAll);
      const header = table.columns.map(({ heading = '' }) => asCell(heading)).join(delimiter) || '""';
      return joinedLines(
        table,
        { gap: '\n', row: rowWriterFor(table, delimiter), header, hasComments: true },
        check,
      );
    },
  };
}

/** Each cell padded to the width of its column. */
export function padded(rows: readonly string[][], check: (length: number) => void, least = 0): string[][] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? least, columnAfter(cell, 0))));
  check(rows.length * widths.reduce((sum, width) => sum + width + 3, 0));
  return rows.map((row) =>
    widths.map(
      (width, column) => (row[column] ?? '') + ' '.repeat(width - columnAfter(row[column] ?? '', 0)),
    ),
  );
}

/** The header, even if it is empty, and then the rows. */
function gridOf(table: Table, check: (length: number) => void): string[][] {
  const [ids, readers] = [idsOf(table), table.columns.map(readerOf)];
  check(ids.length * readers.length);
  return [
    table.columns.map(({ heading = '' }) => heading),
    ...ids.map((id) => readers.map((read) => read(id) ?? '')),
  ];
}

/** What Markdown would take for markup, a tag or an entity, and white space that it would drop. */
const MARKUP = /[\\|`*[~]|<(?=\S)|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;

function asMarkdown(text: string): string {
  return text
    .replace(MARKUP, '\\$&')
    .replace(/\r\n?|\n/g, '<br>')
    .replace(/^\s|\s$/g, (space) => `&#${space.charCodeAt(0)};`);
}

/** `lead` is the indentation, or the signs of a quotation. Comments go above the table, which a line among its rows would end. */
export function markdownAfter(lead: string): Format {
  return {
    fileName: 'table.md',
    write(table, check) {
      const asCell = (value: string): string =>
        table.hasMarkup ? value.replaceAll('|', '\\|').replace(/\r\n?|\n/g, '<br>') : asMarkdown(value);
      const [header, ...body] = padded(
        gridOf(table, check).map((row) => row.map(asCell)),
        check,
        3,
      );
      const rule = header.map((cell) => '-'.repeat(columnAfter(cell, 0)));
      const comments = commentsIn(table);
      const rows = [header, rule, ...body].map((row) => `${lead}| ${row.join(' | ')} |`);
      return [...comments, ...(comments.length > 0 ? [''] : []), ...rows].join('\n');
    },
  };
}

export const ALIGNED: Format = {
  fileName: 'table.txt',
  write(table, check) {
    const rows = gridOf(table, check).slice(Number(!table.hasNames));
    const broken = rows.flat().find((value) => value.includes('\n'));
    if (broken)
      throw new InputError(
        `${quote(broken)} has several lines, which this table cannot hold. Convert it to CSV first.`,
      );
    return [...commentsIn(table), ...padded(rows, check).map((row) => row.join('  ').trimEnd())].join('\n');
  },
};
