import { markOfLocale } from '../../order/types/decimal-mark';
import { usualDelimiter } from '../../read/tables/detect-dialect';
import { InputError, quote } from '../../text/input-error';
import { lineAround, lineNumber } from '../../text/lines';
import { slice, type Range } from '../../text/ranges';
import { calculator, type Operation } from '../decimal';
import { numeralPattern, recomputed } from '../numerals';
import { matchesAt, rewrite } from '../rewrite';
import type { Scope } from '../scope';
import { defineStep, finiteNumber, required, typedNumber } from '../step';

function calculate(operation: Operation, value: number, scope: Scope): void {
  const { locale } = scope.options;
  const { source, text: document } = scope.draft;
  const mark = locale && markOfLocale(locale) === ',' ? ',' : '.';
  const pattern = numeralPattern({ mark, commasPartCells: usualDelimiter(source) === ',' });
  const compute = calculator(operation, value);
  const isNeutral = value === (operation === 'add' ? 0 : 1);
  const growth = scope.growth();
  let found = false;

  // One bare cursor means the document, but nobody sets several to mean that.
  const cursors = scope.cursors();
  const ranges = cursors && cursors.length > 1 ? matchesAt(document, cursors, pattern) : scope.ranges();
  rewrite(scope, ranges, (text, index) =>
    text.replace(pattern, (written: string, decimal: string | undefined, at: number) => {
      found = true;
      if (decimal === undefined || isNeutral) return written;
      const result = recomputed(written, mark, compute);
      const fault = misreading(text, at, written, result, mark);
      if (fault)
        throw misread(
          document,
          { start: ranges[index].start + at, end: ranges[index].start + at + written.length },
          result,
          fault,
        );
      growth.add(result.length - written.length);
      return result;
    }),
  );
  if (!found && scope.draft.selections.length > 0 && !scope.hasItemSteps) {
    throw new InputError('There is no number in the selection. Select the numbers to change.');
  }
}

/** Why a result would not read back as its value between the characters around it, if it would not. */
function misreading(
  text: string,
  at: number,
  written: string,
  result: string,
  mark: string,
): string | undefined {
  if (result[0] === '-' && /[\p{L}\d)]/u.test(text[at - 1] ?? '')) return 'its minus would read as a hyphen';
  const end = at + written.length;
  const isPart =
    (text[at - 1] === mark && /\d/.test(text[at - 2] ?? '')) ||
    (text[end] === mark && /\d/.test(text[end + 1] ?? ''));
  return isPart && /\D/.test(result) && !/\D/.test(written) ? 'it is one part of a longer number' : undefined;
}

function misread(text: string, number: Range, result: string, fault: string): InputError {
  return new InputError(
    `The ${quote(slice(text, number))} on line ${lineNumber(text, number.start)}, in ${quote(slice(text, lineAround(text, number.start)).trim())}, ` +
      `cannot become ${quote(result)}: ${fault}. Select only the numbers to change.`,
  );
}

export const add = defineStep({
  does: 'Adds to every number in the selection, exactly, keeping decimals and zero padding.',
  fields: { value: required(finiteNumber, 'What to add. Negative to subtract.') },
  on: 'selection',
  describe: ({ value }) => `add ${value}`,
  run: ({ value }, scope) => calculate('add', value, scope),
  offers: [
    {
      label: 'Add to numbers…',
      description: 'or subtract',
      asks: ['What to add to each number'],
      fields: (value) => ({ value: typedNumber(value) }),
    },
  ],
});

export const multiply = defineStep({
  does: 'Multiplies every number in the selection, exactly, keeping decimals and zero padding.',
  fields: { value: required(finiteNumber, 'The factor.') },
  on: 'selection',
  describe: ({ value }) => `multiply by ${value}`,
  run: ({ value }, scope) => calculate('multiply', value, scope),
  offers: [
    { label: 'Multiply numbers…', asks: ['The factor'], fields: (value) => ({ value: typedNumber(value) }) },
  ],
});
