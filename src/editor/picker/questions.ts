import * as vscode from 'vscode';
import type { Preview } from '../../engine/preview';
import type { InputError } from '../../text/input-error';

/** Asks what the text leaves open, and returns the fields that settle it. */
export async function ask(
  question: InputError['question'],
  preview: Preview,
): Promise<{ locale: string } | { delimiter: string } | undefined> {
  if (question === 'dayOrMonthFirst') {
    const locale = await askDateOrder(preview);
    return locale ? { locale } : undefined;
  }
  const delimiters = Object.entries({ Commas: ',', Semicolons: ';', Pipes: '|', Tabs: '\t' });
  const chosen = await vscode.window.showQuickPick(
    delimiters.map(([label, delimiter]) => ({ label, delimiter })),
    { title: 'Which character separates the columns?' },
  );
  return chosen && { delimiter: chosen.delimiter };
}

/** Asks how to read dates such as 02/03/2024, and returns a locale that reads them so. */
async function askDateOrder({ columns }: Preview): Promise<string | undefined> {
  // A locale also settles the decimal mark, which must stay what the table uses.
  const dayFirst = columns.some((column) => column.hasDecimalComma) ? 'de' : 'en-GB';
  const readings = [
    { label: 'Day first', description: '02/03/2024 is 2 March', locale: dayFirst },
    { label: 'Month first', description: '02/03/2024 is February 3', locale: 'en-US' },
  ];
  return (
    await vscode.window.showQuickPick(readings, {
      title: 'Do these dates start with the day or the month?',
    })
  )?.locale;
}
