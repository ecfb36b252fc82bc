import { defineStep, eachTable } from '../step';
import { transposed } from '../tables/derive';

export const transpose = defineStep({
  does: 'Turns the rows of a table into columns.',
  fields: {},
  on: 'table',
  reshapes: true,
  describe: () => 'transpose',
  onTables: () => eachTable(transposed),
  offers: [{ id: 'transpose', label: 'Transpose', description: 'rows become columns', fields: () => ({}) }],
});
