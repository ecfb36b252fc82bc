import { InputError } from '../../order/input-error';
import { markOfLocale } from '../../order/types/decimal-mark';
import { calculator, type Operation } from '../decimal';
import { matchesAt, rewrite } from '../rewrite';
import type { Scope } from '../scope';
import { defineStep, finiteNumber, required, typedNumber } from '../step';

const { raw } = String;

/** Digits are grouped only after a currency sign: elsewhere "1,200" may be two numbers of a list. */
function numberPattern(mark: string, group: string): RegExp {
  const sign = raw`(?:(?<![\p{L}\d)])[-+−])?`;
  const grouped = raw`(?<=\p{Sc})\d{1,3}(?:[${group}]\d{3})+(?!\d)(?:[${mark}]\d+)?`;
  // In 1.2.3 no point is a decimal mark.
  const plain = raw`(?:(?<!\d[${mark}])\d+[${mark}]\d+(?![${mark}]?\d)|\d+|(?<![^\s(=:+\-−])\.\d+)(?:[eE][-+]?\d{1,3}(?![\p{L}\d]))?`;
  return new RegExp(raw`\b0[xX][\da-fA-F]+|${sign}(?:${grouped}|${plain})`, 'gu');
}

function calculate(operation: Operation, value: number, scope: Scope): void {
  const { locale } = scope.options;
  const [mark, group] = locale && markOfLocale(locale) === ',' ? [',', '.'] : ['.', ','];
  const pattern = numberPattern(mark, group);
  const compute = calculator(operation, value);
  const growth = scope.growth();
  let found = false;

  function changed(written: string): string {
    found = true;
    const isPlain = mark === '.' && !/[+−,xX]/.test(written);
    const result = isPlain ? compute(written) : dressed(written);
    growth.add(result.length - written.length);
    return result;
  }
  function dressed(written: string): string {
    if (/x/i.test(written)) return written;
    const isGrouped = /^\D?\d/.test(written) && written.includes(group);
    const bare = isGrouped ? written.replaceAll(group, '') : written;
    const [whole, fraction] = compute(bare.replace(mark, '.').replace('−', '-').replace(/^\+/, '')).split(
      '.',
    );
    const digits =
      (isGrouped ? whole.replace(/\B(?=(?:\d{3})+$)/g, group) : whole) + (fraction ? mark + fraction : '');
    if (written.startsWith('−')) return digits.replace('-', '−');
    return written.startsWith('+') && !digits.startsWith('-') ? `+${digits}` : digits;
  }

  // One bare cursor means the document, but nobody sets several to mean that.
  const cursors = scope.cursors();
  const ranges =
    cursors && cursors.length > 1 ? matchesAt(scope.draft.text, cursors, pattern) : scope.ranges();
  rewrite(scope, ranges, (text) => text.replace(pattern, changed));
  if (!found && scope.draft.selections.length > 0 && !scope.hasItemSteps) {
    throw new InputError('There is no number in the selection. Select the numbers to change.');
  }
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
