import Big from 'big.js';

export type Operation = 'add' | 'multiply';

/** With no more digits than this, a double rounds to the exact decimal result. */
const SAFE_DIGITS = 14;

function decimalsOf(plain: string): number {
  const point = plain.indexOf('.');
  return point < 0 ? 0 : plain.length - point - 1;
}

/** Works exactly on numbers as JavaScript writes them. A result keeps its operand's decimals and zero padding. */
export function calculator(operation: Operation, value: number): (written: string) => string {
  const operand = new Big(value).toFixed();
  const operandDecimals = decimalsOf(operand);
  return (written) => {
    const hasExponent = written.length > 2 && /e/i.test(written);
    const decimals = hasExponent ? 0 : decimalsOf(written);
    const exactDecimals =
      operation === 'add' ? Math.max(decimals, operandDecimals) : decimals + operandDecimals;
    let result: string;
    if (!hasExponent && written.length + operand.length <= SAFE_DIGITS) {
      const number = operation === 'add' ? Number(written) + value : Number(written) * value;
      result = exactDecimals > 0 ? number.toFixed(exactDecimals) : String(number);
    } else {
      const number = operation === 'add' ? new Big(written).plus(operand) : new Big(written).times(operand);
      result = number.toFixed(hasExponent ? undefined : exactDecimals);
    }
    return writtenLike(written, result, decimals);
  };
}

function writtenLike(written: string, result: string, decimals: number): string {
  let end = result.length;
  for (let spare = decimalsOf(result) - decimals; spare > 0 && result[end - 1] === '0'; spare--) end--;
  if (result[end - 1] === '.') end--;
  const isNegative = result[0] === '-';
  let digits = result.slice(Number(isNegative), end);
  const padded = written[Number(written[0] === '-')] === '0' && /^-?(0\d+)/.exec(written);
  if (padded) digits = digits.replace(/^\d+/, (whole) => whole.padStart(padded[1].length, '0'));
  return isNegative && /[1-9]/.test(digits) ? `-${digits}` : digits;
}
