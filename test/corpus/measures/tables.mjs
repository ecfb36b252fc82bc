// How tables are read and sorted, against csv-parse and plain JavaScript numbers and dates.
import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { cutRows } from '../../../src/read/tables/cut-rows.ts';
import { cellsOf } from '../../../src/read/tables/dialect.ts';
import { wholeLines } from '../../../src/text/lines.ts';
import { wholeText } from '../../../src/text/ranges.ts';
import { textAt } from '../../../src/text/spans.ts';
import { filesIn, textsOf } from '../../support/files.mjs';
import { sourceOf } from '../../support/language-ids.mjs';
import { sorted, unlessRefused } from '../product.mjs';
import { atLeast, atMost, ifTried } from '../tally.mjs';

export const MARKS = {
  'dialect is right': ifTried(atLeast(95.5)),
  'header found': ifTried(atLeast(99)),
  'no header found once it is taken off': ifTried(atLeast(95.5)),
  'column: refused': atMost(1),
  'column: in order': atLeast(98),
};

const MAX_LENGTH = 1_000_000;
const MAX_COLUMNS = 25;
const SIGNS = { comma: ',', semicolon: ';', tab: '\t', vslash: '|', space: ' ', nsign: '#', colon: ':' };

const rowsOf = (text, path) =>
  unlessRefused(() => cutRows(sourceOf(text, basename(path)), wholeLines(text, wholeText(text)), {}));
const recordsOf = (text, dialect) =>
  parse(text, {
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    skip_records_with_error: true,
    ...dialect,
  });

/** A dialect is right if it is the labelled one, or parts the rows as that does. */
function measureDialect(text, path, [, , sign, quote, escape], tally) {
  const rows = rowsOf(text, path);
  if (!rows) return tally.count('dialect is right', false, `${path} refused`);
  const { dialect } = rows.table;
  const labelled = { delimiter: SIGNS[sign] ?? sign, quote: quote === 'singlequote' ? "'" : '"' };
  labelled.escape = escape === 'backslash' ? '\\' : labelled.quote;
  const isLabelled =
    (dialect.delimiter ?? ' ') === labelled.delimiter &&
    (dialect.quoting?.quote ?? '"') === labelled.quote &&
    Boolean(dialect.quoting?.backslash) === (escape === 'backslash');
  const sample = Array.from(rows.slots.starts.subarray(0, 200), (_, row) => textAt(rows.slots, row));
  const partsAlike = () =>
    sample.every((row) => recordsOf(row, labelled)[0]?.length === cellsOf(dialect, row).length);
  tally.count(
    'dialect is right',
    isLabelled || partsAlike(),
    `${path} is ${JSON.stringify([labelled, dialect])}`,
  );
}

function measureHeader(text, path, tally) {
  const rows = rowsOf(text, path);
  const staying = rows?.table.staying.map(({ kind }) => kind) ?? [];
  tally.count('header found', staying.includes('header'), path);
  if (!staying.includes('header') || rows.slots.starts.length < 3) return;
  const body = rowsOf(text.slice(rows.slots.starts[0]), path);
  tally.count('no header found once it is taken off', body && !body.table.names, path);
}

const PLAIN_VALUES = [
  [/^-?(?:0|[1-9]\d{0,14})?\.?\d+(?:e[-+]?\d+)?$/i, Number],
  [/^-?\$?\d{1,3}(?:,\d{3})*(?:\.\d+)?%?$/, (cell) => Number(cell.replace(/[$,%]/g, ''))],
  [
    /^\d{4}-\d\d-\d\d$|^\d\d?\/\d\d?\/\d{4}(?: \d\d?:\d\d(?::\d\d)?)?$|^[A-Z][a-z]{2,8} \d\d?, \d{4}$/,
    Date.parse,
  ],
];

/** Where most cells of a column are plain numbers or dates, those must come out ascending. */
function measureColumns(text, path, tally) {
  const rows = rowsOf(text, path);
  const delimiter = rows?.table.dialect.delimiter;
  if (delimiter !== ',' && delimiter !== '\t') return;
  const staying = new Set(
    rows.table.staying.map(({ start, end }) => String(recordsOf(text.slice(start, end), { delimiter }))),
  );
  const dataOf = (table) => recordsOf(table, { delimiter }).filter((record) => !staying.has(String(record)));
  const before = dataOf(text);
  for (let column = 0; column < Math.min(before[0]?.length ?? 0, MAX_COLUMNS); column++) {
    const cellsIn = (records) =>
      records.map((record) => record[column]?.trim()).filter((cell) => cell && cell !== 'NA');
    const cells = cellsIn(before);
    const [form, valueOf] =
      PLAIN_VALUES.find(
        ([form, valueOf]) =>
          cells.filter((cell) => form.test(cell) && !Number.isNaN(valueOf(cell))).length > 0.8 * cells.length,
      ) ?? [];
    if (!form || before.length < 2) continue;
    const result = sorted({ path, text }, [], { by: [{ column: column + 1 }] });
    tally.count('column: refused', result.refusal, `${path} ${column + 1}: ${result.refusal}`);
    if (result.refusal) continue;
    const plain = cellsIn(dataOf(result.text)).filter((cell) => form.test(cell));
    const fall = plain.findIndex((cell, row) => row > 0 && valueOf(cell) < valueOf(plain[row - 1]));
    tally.count(
      'column: in order',
      fall < 0,
      `${path} ${column + 1}: ${plain[fall - 1]} before ${plain[fall]}`,
    );
  }
}

/**
 * The first file of labels is for the first folder, and so on, unless there is only one. Each of its lines has a path within that
 * folder and that table's dialect, between bars.
 */
function labelsByPath(files, folders) {
  if (files.length > 1 && files.length !== folders.length)
    throw new Error('Give --labels once, or once for each folder.');
  const labelsOf = (folder, index) =>
    readFileSync(files[index] ?? files[0], 'utf8')
      .split(/\r?\n/)
      .map((line) => line.split('|'))
      .map((label) => [join(folder, label[0]), label]);
  return new Map(folders.flatMap(labelsOf));
}

export function measure(folders, { only, labels: labelFiles, headed }, tally) {
  const labels = labelFiles && labelsByPath(labelFiles, folders);
  const paths = filesIn(folders, only).filter((path) => (labels ? labels.has(path) : /\.[ct]sv$/.test(path)));
  for (const { path, text: raw } of textsOf(paths, MAX_LENGTH)) {
    // An editor gives a file one kind of line break.
    const text = raw.replace(/\r\n?/g, '\n');
    if (text.startsWith('version https://git-lfs')) continue;
    if (labels) measureDialect(text, path, labels.get(path), tally);
    if (headed) measureHeader(text, path, tally);
    measureColumns(text, path, tally);
  }
}
