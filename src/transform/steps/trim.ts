import { inputOrder } from '../../core/quicksort';
import { usualDelimiter } from '../../languages';
import { countOf, tableOf } from '../../read/items';
import { columnOf } from '../../read/tables/table';
import { slice } from '../../text/ranges';
import { columnField, isWithin, rewriteCells } from '../cells';
import type { Scope } from '../scope';
import { defineStep, textsOf } from '../step';

const SPACE_BUT_TABS = /^[^\S\t]+|(?<![^\S\t])[^\S\t]+$/g;

export const trim = defineStep({
  does: 'Removes white space from both ends of each item, except tabs that separate cells.',
  fields: { column: columnField },
  on: 'items',
  describe: () => 'trim',
  run({ column }, scope) {
    if (column !== undefined) return trimColumn(scope, column);
    scope.rearrange(scope.items(true), (items) => {
      const tabsPartCells =
        (tableOf(items)?.dialect.delimiter ?? usualDelimiter(scope.draft.source)) === '\t';
      return {
        order: inputOrder(countOf(items)),
        texts: textsOf(items).map((text) => (tabsPartCells ? text.replace(SPACE_BUT_TABS, '') : text.trim())),
      };
    });
  },
  offers: [{ label: 'Trim', description: 'white space at both ends', fields: () => ({}) }],
});

/** Within quotes, and between delimiters also around the cell. In other tables those spaces are the layout. */
function trimColumn(scope: Scope, column: number | string): void {
  rewriteCells(scope, column, (texts) => texts.map((text) => text.trim()));
  const { text } = scope.draft;
  const edits = scope.items().flatMap((items) => {
    const [table, slots] = [tableOf(items), items.slots];
    if (!table?.dialect.quoting || table.dialect.delimiter === ' ') return [];
    const { starts, ends, absent } = columnOf(table, slots, column);
    return Array.from(starts).flatMap((inner, row) => {
      const quotes = Number(isWithin(table.dialect.quoting!.quote, text, { start: inner, end: ends[row] }));
      const cell = { start: inner - quotes, end: ends[row] + quotes };
      let { start, end } = cell;
      while (start > slots.starts[row] && text[start - 1] === ' ') start--;
      while (end < slots.ends[row] && text[end] === ' ') end++;
      return absent?.[row] || end - start === cell.end - cell.start
        ? []
        : [{ start, end, text: slice(text, cell) }];
    });
  });
  scope.apply(edits);
}
