import { isDigit } from '../../text/spans';
import { NumberScanner, type DecimalMark } from './number-scanner';

export interface Quantity {
  amount: number;
  /** The letters after the number, if any. */
  unit: string;
  end: number;
}

const scanners = { '.': new NumberScanner('.', false), ',': new NumberScanner(',', false) };

/** The numbers of a text in turn, each with its unit. */
export function* quantities(text: string, mark: DecimalMark): Generator<Quantity & { start: number }> {
  const scanner = scanners[mark];
  const unitPattern = /\s?(\p{L}+)/uy;
  for (let from = 0; ;) {
    const amount = scanner.scan(text, from, text.length);
    if (!Number.isFinite(amount)) return;
    const { start, end } = scanner;
    unitPattern.lastIndex = end;
    const found = unitPattern.exec(text);
    from = found ? unitPattern.lastIndex : end;
    yield { amount, unit: found?.[1] ?? '', start, end: from };
    // What follows digits after a mark that ended the number is no number of its own.
    while (/[.,]/.test(text[from] ?? '') && isDigit(text.charCodeAt(from + 1)))
      from += /^.\d+/.exec(text.slice(from))![0].length;
  }
}

/** Clears the error of binary arithmetic, so that 1.1h ties with 66m. */
export function rounded(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(14));
}
