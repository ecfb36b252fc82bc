import * as v from 'valibot';
import { field } from '../../order/spec';
import { cellFields } from '../cells';
import { eachText } from '../cell-change';
import { defineStep } from '../step';

const MARKS = { double: '"', single: "'", backtick: '`' };
/** One string, with its indentation and the separator after it. */
const STRING = /^(\s*)(?:(["'`])((?:(?!\2)[^\\]|\2\2|\\[^])*\\?)\2|“([^“”]*)”|‘([^‘]*)’)([,;]?\s*)$/;

export const quote = defineStep({
  does: 'Puts each item in quotes, after its indentation, and escapes the quotes and backslashes in it.',
  fields: {
    with: field(v.picklist(['double', 'single', 'backtick']), 'The kind of quotes. The default is double.'),
    doubled: field(v.boolean(), 'Escape a quote by doubling it, as SQL and CSV do.'),
    ...cellFields,
  },
  on: 'text',
  describe: (step) => `put in ${step.with ?? 'double'} quotes`,
  each({ doubled, ...step }) {
    const mark = MARKS[step.with ?? 'double'];
    const escaped = (text: string): string =>
      doubled
        ? text.replaceAll(mark, mark + mark)
        : text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`);
    return eachText((text) => text.replace(/\S[^]*/, (all) => mark + escaped(all) + mark));
  },
  offers: [
    { id: 'quote', label: 'Quote', description: '"with escapes"', fields: () => ({}) },
    {
      id: 'quoteSql',
      label: 'Quote for SQL',
      description: "'it''s'",
      fields: () => ({ with: 'single' as const, doubled: true }),
    },
  ],
});

export const unquote = defineStep({
  does: 'Removes the quotes around each item that is one string, and the escapes of quotes and backslashes.',
  fields: cellFields,
  on: 'text',
  describe: () => 'unquote',
  each: () =>
    eachText((text) => {
      const [all, before, mark, inside, double, single, after] = STRING.exec(text) ?? [];
      if (all === undefined) return text;
      const plain = mark
        ? inside.replace(new RegExp(`\\\\([\\\\${mark}])|${mark}(${mark})`, 'g'), '$1$2')
        : (double ?? single);
      return before + plain + after;
    }),
  offers: [
    { id: 'unquote', label: 'Unquote', description: 'removes quotes and their escapes', fields: () => ({}) },
  ],
});
