import type { ReadKey } from '../order/compile';
import { describeKey } from '../order/describe';
import { counted, quote } from '../text/input-error';
import { textAt } from '../text/spans';
import type { Tally } from './tally';

/** For cells that hold something, but no value of the key's type. `outcome` says what became of their rows. */
export function warnOfUnread(
  { key, place, values: { missing } }: ReadKey,
  outcome: string,
  tally: Tally,
): void {
  let [count, example] = [0, ''];
  missing?.forEach((isMissing, item) => {
    const text = isMissing ? textAt(place, item).trim() : '';
    count += Number(text !== '');
    example ||= text;
  });
  if (count === 0) return;
  const where = describeKey({ column: key.column });
  tally.warn(
    'unread',
    `${counted(count, 'value')} in ${where}, such as ${quote(example)}, could not be read ${outcome}.`,
  );
}
