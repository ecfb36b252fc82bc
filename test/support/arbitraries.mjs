import fc from 'fast-check';
import { TYPE_NAMES } from '../../src/order/types/index.ts';

// prettier-ignore
const PIECES = [
  'a', 'A', 'b', 'ch', 'h', 'é', 'e\u0301', 'É', 'ß', 'ss', 'İ', 'ж', 'Ж', '字', '😀', '\uffee', '\ud800', '\0', '\u00a0', ' ', '\t', '-', '.', ',', '_', ':', '"',
  '0', '00', '1', '7', '12', '999', '1e3', '9007199254740993', '9007199254740992', 'K', 'ms', 'May', '2024-02-29', '13/01/2024', '10.0.0.1', '::1', '1.2.3-rc.1', '0xF',
  'a/long/shared/prefix/',
];

export const line = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join(''));
export const lines = fc.array(line, { minLength: 2, maxLength: 80, size: 'max' });

export const key = fc
  .record(
    {
      as: fc.constantFrom('auto', ...TYPE_NAMES),
      column: fc.constantFrom(1, -1),
      match: fc.constantFrom('\\d+', '^.(.*)'),
      order: fc.constant(['b', '1', 'a']),
      ignoreCase: fc.boolean(),
      reverse: fc.boolean(),
    },
    { requiredKeys: [], noNullPrototype: true },
  )
  .chain((full) =>
    fc
      .subarray(Object.keys(full))
      .map((names) =>
        Object.fromEntries(Object.entries(full).filter(([name]) => name === 'as' || names.includes(name))),
      ),
  );

export const lineSpec = fc.record({
  unit: fc.constant('line'),
  delimiter: fc.constant(' '),
  by: fc.array(key, { minLength: 1, maxLength: 3 }),
  locale: fc.constantFrom('en-GB', 'de', 'cs', 'tr'),
});
