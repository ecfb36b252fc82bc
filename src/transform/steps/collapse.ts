import { usualDelimiter } from '../../languages';
import { cellFields } from '../cells';
import { eachText } from '../cell-change';
import { defineStep } from '../step';

export const collapse = defineStep({
  does: 'Replaces each run of spaces and tabs within an item by one space. Indentation, and tabs between cells, stay.',
  fields: cellFields,
  on: 'text',
  describe: () => 'collapse spaces',
  each(_step, scope) {
    const runs = usualDelimiter(scope.draft.source) === '\t' ? /(?<=\S) +(?=\S)/g : /(?<=\S)[ \t]+(?=\S)/g;
    return eachText((text) => text.replace(runs, ' '));
  },
  offers: [
    { id: 'collapse', label: 'Collapse spaces', description: 'several become one', fields: () => ({}) },
  ],
});
