import { groupedFromTheRight } from './numerals';

const LITERAL =
  /^(0x)([\da-f]+(?:[_'][\da-f]+)*)((?:_?[iu]\w*|[ln]*)$)|^(0[bo])(\d+(?:[_']\d+)*)((?:_?[iu]\w*|[ln]*)$)/i;
const RADIXES: Record<string, number> = { x: 16, o: 8, b: 2 };

export function isRadixLiteral(written: string): boolean {
  return LITERAL.test(written) && !/^0b[01_']*[2-9]|^0o[0-7_']*[89]/i.test(written);
}

/**
 * A `0x`, `0o` or `0b` literal with another value, and the same width, grouping, letter case and suffix.
 * Nothing, if the result is no whole number or has another sign.
 */
export function recomputedLiteral(
  written: string,
  isNegative: boolean,
  prefersCapitals: boolean,
  compute: (plain: string) => string,
): string | undefined {
  const [prefix, digits, suffix] = LITERAL.exec(written)!
    .slice(1)
    .filter((group) => group !== undefined);
  const bare = digits.replace(/[_']/g, '');
  const result = compute(String(BigInt(prefix + bare) * (isNegative ? -1n : 1n))).replace(/\.0+$/, '');
  if (!/^-?\d+$/.test(result) || (result !== '0' && result.startsWith('-') !== isNegative)) return undefined;
  const small = BigInt(result.replace('-', ''))
    .toString(RADIXES[prefix[1].toLowerCase()])
    .padStart(bare.length, '0');
  const cased = /[A-F]/.test(bare) || (prefersCapitals && !/[a-f]/.test(bare)) ? small.toUpperCase() : small;
  return prefix + groupedFromTheRight(digits.replace(/[a-f]/gi, '0'), cased) + suffix;
}
