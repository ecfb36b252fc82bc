import type { ColumnInfo } from '../engine/columns';
import type { OpenQuestion } from '../text/input-error';

// What the text leaves open, and the fields that settle it. They are stored with the chain, so nothing asks again.

export type Settling = { locale: string } | { delimiter: string };

interface Asking {
  title: string;
  /** The button of a notification that asks it. */
  button: string;
  answers(columns: readonly ColumnInfo[]): { label: string; description?: string; fields: Settling }[];
}

const DELIMITERS = { Commas: ',', Semicolons: ';', Pipes: '|', Tabs: '\t' };

export const ASKINGS: Record<OpenQuestion, Asking> = {
  dayOrMonthFirst: {
    title: 'Do these dates start with the day or the month?',
    button: 'Choose Day or Month First…',
    answers(columns) {
      // A locale also settles the decimal mark, which must stay what the table uses.
      const locale = columns.some((column) => column.hasDecimalComma) ? 'de' : 'en-GB';
      return [
        { label: 'Day first', description: '02/03/2024 is 2 March', fields: { locale } },
        { label: 'Month first', description: '02/03/2024 is February 3', fields: { locale: 'en-US' } },
      ];
    },
  },
  delimiter: {
    title: 'Which character separates the columns?',
    button: 'Choose the Delimiter…',
    answers: () => Object.entries(DELIMITERS).map(([label, delimiter]) => ({ label, fields: { delimiter } })),
  },
};
