import type { ReadKey } from '../../order/compile';
import { unitOf, type SortSpec } from '../../order/spec';
import { KEY_TYPES } from '../../order/types';
import { countOf, listOf, tableOf, type Items } from '../../read/items';
import { piped } from '../../read/tables/dialect';
import type { SortedRegion } from '../../sort/sort-draft';
import { counted, quote, shorten } from '../../text/input-error';
import { slice } from '../../text/ranges';
import { textAt } from '../../text/spans';
import type { Analysis } from '../../webview/protocol';

const DELIMITER_NAMES: Record<string, string> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  '|': 'pipes',
  ' ': 'spaces',
};
const ROWS_CITED = 3;

/** What was detected and why, and what stayed in place, a sentence each. */
export function findingsOn(region: SortedRegion, spec: SortSpec, reason?: string): string[] {
  const { items, keys } = region;
  const types = keys.flatMap((key, index) =>
    (key.key.as ?? 'auto') === 'auto' ? `Key ${index + 1} ${typeFinding(key, countOf(items))}` : [],
  );
  return [
    ...(reason && unitOf(spec) !== 'line' ? [reason] : []),
    ...tableFindings(items, spec),
    ...types,
    ...stayingFindings(items),
  ];
}

function typeFinding({ type, values, place }: ReadKey, count: number): string {
  if (type === 'natural')
    return 'is in natural order, as its values are mostly no numbers, dates or the like.';
  const missing = values.missing?.reduce((sum, flag) => sum + flag, 0) ?? 0;
  const odd = missing > 0 ? textAt(place, values.missing!.indexOf(1)).trim() : '';
  const rest = missing > 0 ? ` The rest${odd ? `, such as ${quote(odd)},` : ''} go last.` : '';
  const share = missing > 0 ? `${(count - missing).toLocaleString('en-US')} of` : 'all';
  return `is read as ${KEY_TYPES[type].label}${values.note ? ` (${values.note})` : ''}, which fits ${share} ${counted(count, 'value')}.${rest}`;
}

function tableFindings(items: Items, { delimiter, header }: SortSpec): string[] {
  if (items.kind === 'log')
    return ['Lines start with time stamps, so this is a log. A line without one goes with the entry above.'];
  if (items.kind !== 'rows') return [];
  const { table } = items;
  const found = table.dialect.delimiter;
  const parting = found
    ? (DELIMITER_NAMES[found] ?? quote(found))
    : table.dialect === piped
      ? 'pipes'
      : 'white space';
  const headerFinding = table.names
    ? 'A header was found, as its row is unlike the data below it.'
    : 'No header was found, as the first row is like the others.';
  return [
    ...(delimiter === undefined ? [`Cells are parted by ${parting}, which fits the rows best.`] : []),
    ...(header === undefined ? [headerFinding] : []),
  ];
}

function stayingFindings(items: Items): string[] {
  const fixed = listOf(items)
    ?.layout?.all.filter((entry) => entry.fixed)
    .map(({ keyStart, bodyEnd }) => ({ start: keyStart, end: bodyEnd, kind: '' }));
  const staying = tableOf(items)?.staying ?? fixed ?? [];
  const cited = staying
    .slice(0, ROWS_CITED)
    .map((row) => `${row.kind} ${quote(shorten(slice(items.slots.text, row), 30))}`.trim());
  const more = staying.length > ROWS_CITED ? `, and ${staying.length - ROWS_CITED} more` : '';
  return staying.length > 0 ? [`Stayed in place: ${cited.join(', ')}${more}.`] : [];
}

export function candidatesOn({ found, items }: SortedRegion): Analysis['candidates'] {
  if (!found?.best.length) return undefined;
  const among =
    found.scoredOn < countOf(items)
      ? `a sample of ${counted(found.scoredOn, 'item')}`
      : counted(found.scoredOn, 'item');
  const outcome = found.isShown
    ? 'The list was kept in the first of these orders.'
    : 'The list showed no order of its own.';
  return {
    outcome: `${outcome} Out of place, among ${among}:`,
    orders: found.best.map(({ describe, strays }) => ({ order: describe(), strays })),
  };
}
