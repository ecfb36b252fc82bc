import type { ReadKey } from '../../order/compile';
import type { SortedRegion } from '../../sort/sort-draft';
import { lineAround, lineNumber } from '../../text/lines';
import { slice } from '../../text/ranges';
import { lastAtOrBefore, textAt } from '../../text/spans';
import { ROWS_PER_PAGE, type Row } from '../../webview/protocol';
import type { Inspection } from './inspection';

const TEXT_LENGTH = 300;

/** The region and the place in it of each row of the list, which leaves out duplicates that were removed. */
function locator({ regions }: Inspection): (index: number) => [SortedRegion, number] | undefined {
  const starts = [0];
  for (const { order } of regions) starts.push(starts.at(-1)! + order.length);
  return (index) => {
    const region = lastAtOrBefore(starts, index);
    return region >= 0 && region < regions.length ? [regions[region], index - starts[region]] : undefined;
  };
}

export function rowsFrom(inspection: Inspection, from: number): Row[] {
  const locate = locator(inspection);
  const found = Array.from({ length: ROWS_PER_PAGE }, (_, offset) => locate(from + offset));
  return found.filter((row) => row !== undefined).map((row) => rowAt(...row));
}

function rowAt({ items, keys, order, bounds }: SortedRegion, place: number): Row {
  const item = order[place];
  const clipped = (text: string): string =>
    text.length > TEXT_LENGTH ? `${text.slice(0, TEXT_LENGTH)}…` : text;
  const row: Row = {
    from: item + 1,
    to: place + 1,
    text: clipped(textAt(items.heads ?? items.slots, item)),
    keys: keys.map(({ values }) => (values.missing?.[item] ? null : clipped(values.show(item)))),
    reason: 'first',
  };
  const above = order[place - 1];
  if (place === 0 || lastAtOrBefore(bounds, above) !== lastAtOrBefore(bounds, item)) return row;
  const deciding = keys.findIndex(({ ordering }) => ordering.compare(above, item) !== 0);
  return deciding < 0
    ? { ...row, reason: 'tie' }
    : { ...row, reason: deciding, cause: hiddenCause(keys[deciding], above, item) };
}

/** Names a difference between two keys that is easy to overlook. */
function hiddenCause({ values, type, key }: ReadKey, above: number, item: number): string | undefined {
  if (values.missing?.[item]) return 'no value goes last';
  if (key.order || !['text', 'natural', 'locale'].includes(type)) return undefined;
  const [a, b] = [above, item].map((each) => values.show(each));
  if (a.trimEnd() === b.trimEnd()) return 'trailing space';
  if (a.normalize() === b.normalize()) return 'how an accent is encoded';
  if (a.toLowerCase() === b.toLowerCase()) return 'case';

  let at = 0;
  while (at < a.length && (key.ignoreCase ? a[at].toLowerCase() === b[at]?.toLowerCase() : a[at] === b[at]))
    at++;
  const [x = '', y = ''] = [a[at], b[at]];
  if (/[\u00a0\u202f]/.test(x + y)) return 'no-break space';
  if (/[^\S ]|[\p{Cc}\p{Cf}]/u.test(x + y)) return (x + y).includes('\t') ? 'tab' : 'invisible character';
  if ((x + y).includes(' ') && a.slice(0, at).trim() === '') return 'leading space';
  const caseTurnsIt = x < y !== x.toLowerCase() < y.toLowerCase() || x.toLowerCase() === y.toLowerCase();
  return type === 'text' && !key.ignoreCase && caseTurnsIt ? 'case' : undefined;
}

/** The line, from 0, on which a row's item stood right after the sort, and that line's text. */
export function lineOfRow(inspection: Inspection, index: number): { line: number; text: string } | undefined {
  const found = locator(inspection)(index);
  if (!found) return undefined;
  const [{ origin, arrangement, items, order }, place] = found;
  const { slots, heads = slots } = items;
  const offset =
    origin + arrangement.offsets()[place] + heads.starts[order[place]] - slots.starts[order[place]];
  const { resultText } = inspection;
  return {
    line: lineNumber(resultText, offset) - 1,
    text: slice(resultText, lineAround(resultText, offset)),
  };
}
