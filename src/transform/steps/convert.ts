import * as v from 'valibot';
import { field } from '../../order/spec';
import { InputError } from '../../text/input-error';
import { guardFormulasIn, isGuarded } from '../formulas';
import { defineStep, eachTable, required } from '../step';
import { converted } from '../tables/derive';
import { delimitedBy, markdownAfter } from '../tables/formats';
import { JSON_ARRAY, JSON_LINES } from '../tables/record-formats';
import { delimiterOf } from '../tables/table';

/** JSON Lines comes first, since "lines" after "convert to JSON" would pass for a filler. */
const FORMATS = {
  markdown: markdownAfter(''),
  csv: delimitedBy(','),
  tsv: delimitedBy('\t'),
  jsonl: JSON_LINES,
  json: JSON_ARRAY,
};
const LABELS = { markdown: 'Markdown', csv: 'CSV', tsv: 'TSV', json: 'JSON', jsonl: 'JSON Lines' };
const NAMES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];

export const convert = defineStep({
  does: 'Writes a table, or a list of records, in another format.',
  fields: {
    to: required(v.picklist(NAMES), 'The format.'),
    formulas: field(v.boolean(), 'Allow a cell of CSV or TSV to become a spreadsheet formula.'),
  },
  on: 'table',
  reshapes: true,
  describe: ({ to }) => `convert to ${LABELS[to]}`,
  onTables: (step) =>
    eachTable((table, scope) => {
      const result = converted(table, FORMATS[step.to]);
      if (delimiterOf(result) && !isGuarded(table))
        guardFormulasIn(result, { op: 'convert', ...step }, scope);
      return result;
    }),
  offers: NAMES.map((to) => ({
    id: `convert.${to}`,
    label: `Convert to ${LABELS[to]}`,
    fields: () => ({ to }),
  })),
});

export const quoteAll = defineStep({
  does: 'Puts every field of CSV or TSV in quotes, header included. The values stay the same.',
  fields: {},
  on: 'table',
  reshapes: true,
  describe: () => 'quote all fields',
  onTables: () =>
    eachTable((table) => {
      if (!delimiterOf(table))
        throw new InputError(
          'Only CSV and TSV have quoted fields. Convert first, as in: to csv, quote all fields.',
        );
      return { ...table, quotesAll: true };
    }),
  offers: [{ id: 'quoteAll', label: 'Quote all fields', description: 'of CSV or TSV', fields: () => ({}) }],
});
