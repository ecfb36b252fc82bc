import type { SortSpec } from '../../order/spec';
import type { Rows } from '../../read/items';
import { piped } from '../../read/tables/dialect';
import { kindsOfRecords } from '../../read/tables/other-rows';
import { applyEdits, growthOf, mapRanges, type Edit } from '../../text/edits';
import { InputError } from '../../text/input-error';
import { lineBreakOf, lineNumber, nextLine } from '../../text/lines';
import { slice } from '../../text/ranges';
import type { Source } from '../../text/source';
import { arrange } from '../../write/arrange';
import { Draft } from '../../write/draft';
import { Regions } from '../regions';
import { Scope } from '../scope';
import { Tally, type SortInput } from '../tally';
import { delimitedBy, markdownAfter } from './formats';
import { dataRowAt, hasNewCells, textsOfRows } from './row-text';
import { keptIn, namesOf, type Table } from './table';

// The one place where a table becomes text again.

const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*$/i;

/** The text of a table in a new format, in the document's line breaks. */
export function textOf(table: Table, scope: Scope): string {
  const { format, range } = table;
  if (!format)
    throw new InputError(
      'The result cannot be written in the form of these records. Convert them first, as in: to csv.',
    );
  const growth = scope.growth();
  return scope.withLineBreaks(
    format.write(table, (length) => growth.check(length - (range.end - range.start))),
  );
}

/** That of a first line such as `sep=;`. */
export function declaredDelimiterOf({ text, fixedRows }: Table): string | undefined {
  return fixedRows.length > 0 ? SEPARATOR_LINE.exec(slice(text, fixedRows[0]))?.[1] : undefined;
}

/** Puts a text in the place of a table. A line `sep=;` does not outlive its delimiter, and JSON has no byte-order mark. */
export function editsFor(table: Table, written: string): Edit[] {
  const { text, range, region, fixedRows, format } = table;
  const declared = declaredDelimiterOf(table);
  const dropsMark = format?.isOfRecords && text[0] === '\ufeff' && region.start <= 1;
  return [
    ...(dropsMark ? [{ start: 0, end: 1, text: '' }] : []),
    ...(declared && declared !== format?.delimiter
      ? [{ start: fixedRows[0].start, end: nextLine(text, fixedRows[0].end), text: '' }]
      : []),
    { ...range, text: written },
  ];
}

/** The same rows after edits between them. */
function shifted(rows: Rows, edits: readonly Edit[], text: string): Rows {
  const [starts, ends] = [rows.slots.starts.slice(), rows.slots.ends.slice()];
  for (let row = 0, next = 0, shift = 0; row < starts.length; row++) {
    while (next < edits.length && edits[next].end <= rows.slots.starts[row]) shift += growthOf(edits[next++]);
    starts[row] += shift;
    ends[row] += shift;
  }
  const slots = { text, starts, ends };
  return { ...rows, slots, heads: slots, bodies: slots, region: mapRanges([rows.region], edits)[0] };
}

/** The new texts of the rows of data, and the edits of the header, the rules and the totals. */
function changesIn(table: Table, scope: Scope): { texts?: string[]; edits: Edit[] } {
  const { rows, text } = table;
  const { slots, table: read } = table.origin!;
  // A rule that is one long line has no columns.
  const fixed = table.fixedRows.filter(
    (row) =>
      row.id !== undefined ||
      (row.kind === 'rule' && (read.dialect === piped || /\S\s+\S/.test(slice(text, row)))),
  );
  const count = hasNewCells(table) ? rows.length : 0;
  const growth = scope.growth();
  const textAt = textsOfRows(
    table,
    fixed.length + count,
    (index) => (index < fixed.length ? fixed[index] : dataRowAt(table, index - fixed.length)),
    (length) => growth.check(length - (table.range.end - table.range.start)),
  );
  const edits = fixed.map(({ start, end }, index) => ({ start, end, text: textAt(index) }));
  const texts = Array.from({ length: count }, (_, place) => {
    const row = textAt(fixed.length + place);
    growth.add(row.length - (slots.ends[rows[place]] - slots.starts[rows[place]]));
    return row;
  });
  return {
    texts: count > 0 ? texts : undefined,
    edits: edits.filter((edit) => edit.text !== slice(text, edit)),
  };
}

/** Writes tables that keep their format, so that cursors follow their rows and the edits are small. */
export function writeAsRead(tables: readonly Table[], scope: Scope): void {
  const changes = tables.map((table) => changesIn(table, scope));
  const edits = changes.flatMap((each) => each.edits);
  const text = applyEdits(scope.draft.text, edits);
  const rows = tables.map(({ origin }) => (edits.length > 0 ? shifted(origin!, edits, text) : origin!));
  scope.regions.settle(
    tables.map((table) => ({
      ...table.region,
      items: {
        ...table.origin!,
        table: { ...table.origin!.table, names: namesOf(table)?.map((name = '') => name) },
      },
      kinds: () => kindsOfRecords(table.origin!, keptIn(table)),
    })),
  );
  scope.apply(edits);
  scope.write(
    tables.map((table, index) =>
      arrange(rows[index], table.rows, {
        texts: changes[index].texts,
        dropBlankLines: table.dropsBlankLines,
      }),
    ),
  );
}

/** The tables as they would be written now, for the inspector to sort again. One in a new format stands alone. */
export function asDocument(tables: readonly Table[], source: Source, spec: SortSpec): SortInput {
  const [first] = tables;
  if (first.format ?? !first.origin) {
    const { write, delimiter } = first.hasMarkup ? markdownAfter('') : delimitedBy(',');
    const rows = write({ ...first, fixedRows: [] }, () => {});
    // Empty lines keep the rows near their lines in the document.
    const above = '\n'.repeat(lineNumber(source.text, first.range.start) - 1);
    const own = { ...spec, delimiter, everyRow: true, header: first.hasNames || first.hasMarkup };
    return { source: { ...source, text: above + rows }, selections: [], spec: own };
  }
  const draft = new Draft(source, [], false);
  const run = {
    draft,
    regions: new Regions(draft),
    tally: new Tally(source.text),
    lineBreak: lineBreakOf(source.text),
    hasItemSteps: true,
  };
  writeAsRead(tables, new Scope(run, { taking: 'asSet', options: {}, prefersLines: () => false }));
  return { source: draft.source, selections: run.regions.ranges(), spec };
}
