import { isDigit } from '../../text/spans';

export type DecimalMark = '.' | ',';

const POINT = 46;
const COMMA = 44;
/** Two decimals of up to this many digits never round to the same double. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

const LETTER_OR_DIGIT = /[\p{L}\p{M}\d]/u;
const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr\.?|zł|Kč|Ft|lei|Fr\.?)`;
const SURE_CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}\s?|(?:USD|EUR|GBP|CHF|JPY)\s)`;
/** As banks write it. Within a line, such a dash is a bullet or stands between two things. */
const MINUS_APART = new RegExp(
  String.raw`^(?:[-−–]\s${SURE_CURRENCY}?|\p{Sc}\s?[-−]\s|–${SURE_CURRENCY}?)$`,
  'u',
);
const MINUS_BEFORE_CURRENCY = new RegExp(String.raw`(?<![\p{L}\d])[-−]${SURE_CURRENCY}$`, 'u');
const OPENING = new RegExp(String.raw`(?<![\p{L}\d])\(\s?(?:${CURRENCY}\s?)?$`, 'u');
const CLOSING = new RegExp(String.raw`^(?:\s?(?:${CURRENCY}|%))?\s?\)`, 'u');
const SIGN_APART = /^(\p{Sc}\s?)?(?:[-+−–]\s|–)/u;
const DRESSING_BEFORE = new RegExp(
  String.raw`^\(?[-+−]?(?:${CURRENCY.replace('[A-Z]{3}', '[A-Z]{3}(?=\\s)')}\s?)?\(?[-+−]?$`,
  'u',
);
const DRESSING_AFTER = new RegExp(
  String.raw`^\)?(?:\s?(?:${CURRENCY.replace('[A-Z]{3}', '(?<=\\s)[A-Z]{2}(?<!\\s[KMGTP]I)[A-Z]')}|%))?\)?$`,
  'u',
);
/** Signs, brackets and currency are looked for this far from the digits. */
const REACH = 8;

/** Finds the first number in a key. It reports through its fields, so that a million keys allocate nothing. */
export class NumberScanner {
  /** The digits with their marks and exponent. */
  start = 0;
  end = 0;
  negative = false;
  /** Whether the value returned stands for this number alone. */
  exact = true;
  /** Whether any key so far had marks that could be read the other way round. */
  sawDoubt = false;
  private readonly mark: number;
  private readonly otherMark: number;

  constructor(
    mark: DecimalMark,
    private readonly spaceGroups: boolean,
    private readonly isCell = false,
  ) {
    this.mark = mark === '.' ? POINT : COMMA;
    this.otherMark = mark === '.' ? COMMA : POINT;
  }

  /** The nearest double to the first number in the span, or NaN. */
  scan(text: string, start: number, end: number): number {
    let at = start;
    while (at < end && !isDigit(text.charCodeAt(at))) at++;
    if (at === end) return this.scanInfinity(text, start, end);
    if (at === start + 5 && text.startsWith('#DIV/0', start)) return NaN;
    if (at > start && text.charCodeAt(at - 1) === this.mark && this.mark === POINT) {
      if (at - 1 === start || /[\s(+\-−\p{Sc}=:]/u.test(text[at - 2])) at--;
    }
    this.start = at;

    let mantissa = 0;
    let digits = 0;
    let decimals = -1;
    for (let groupsEnd = 0; at < end; at++) {
      const code = text.charCodeAt(at);
      if (isDigit(code)) {
        mantissa = mantissa * 10 + (code - 48);
        digits++;
        if (decimals >= 0) decimals++;
        continue;
      }
      if (at + 1 === end || !isDigit(text.charCodeAt(at + 1))) break;
      if (code === this.otherMark || (code === this.mark && decimals >= 0)) this.sawDoubt = true;
      if (decimals >= 0) break;
      if (code === this.mark) decimals = 0;
      else if (groupsEnd === 0 && digits <= 3) groupsEnd = this.endOfGroups(text, at, end);
      if (decimals < 0 && at >= groupsEnd) break;
    }
    this.end = at < end ? endOfExponent(text, at, end) : at;
    // Ledgers write the minus behind an amount.
    const minusBehind = this.start === start && this.end === end - 1 && text[this.end] === '-';
    this.negative = minusBehind || (this.start > start && this.isNegative(text, start, end, decimals));
    this.exact = digits <= EXACT_DIGITS && this.end === at;
    if (!this.exact) return Number(this.plain(text));
    const value = decimals > 0 ? mantissa / POWERS_OF_TEN[decimals] : mantissa;
    return this.negative ? 0 - value : value;
  }

  private scanInfinity(text: string, start: number, end: number): number {
    const found = end - start < 10 && /^([-+−]?)(?:inf|infinity|∞)$/i.exec(text.slice(start, end));
    if (!found) return NaN;
    Object.assign(this, { start, end, exact: true });
    return found[1] && found[1] !== '+' ? -Infinity : Infinity;
  }

  /** The number last found, as JavaScript would write it. */
  plain(text: string): string {
    const written = text.slice(this.start, this.end);
    const bare = written.replace(this.mark === POINT ? /[^\d.eE+-]/g : /[^\d,eE+-]/g, '').replace(',', '.');
    return this.negative ? `-${bare}` : bare;
  }

  /** Whether the span holds nothing but the number last found, with its sign, currency or percent sign. */
  fills(text: string, start: number, end: number): boolean {
    const signOnly = this.start === start + 1 && this.negative && text[start] === '-';
    if (this.start > start && !signOnly) {
      const before = text.slice(start, this.start);
      if (!DRESSING_BEFORE.test(this.isCell ? before.replace(SIGN_APART, '$1') : before)) return false;
    }
    const after = this.end === end ? '' : text.slice(this.end, end);
    return after === '' || after === '-' || DRESSING_AFTER.test(after);
  }

  /** Where groups of digits end: threes, or twos before a last three as in India. `from` if there are none. */
  private endOfGroups(text: string, from: number, end: number): number {
    const separator = text.charCodeAt(from);
    if (!this.isSeparator(separator) || text.charCodeAt(this.start) === 48) return from;
    let groupsEnd = from;
    for (let at = from; at < end && text.charCodeAt(at) === separator;) {
      const first = ++at;
      while (at < end && isDigit(text.charCodeAt(at))) at++;
      if (at - first === 3) groupsEnd = at;
      else if (at - first !== 2 || separator !== COMMA || groupsEnd > from) break;
    }
    return groupsEnd;
  }

  private isSeparator(code: number): boolean {
    if (code === 32) return this.spaceGroups;
    return code === this.otherMark || "'’_\u00a0\u2009\u202f".includes(String.fromCharCode(code));
  }

  private isNegative(text: string, start: number, end: number, decimals: number): boolean {
    const sign = text[this.start - 1];
    if (sign === '-' || sign === '−') {
      if (this.start - 1 === start) return true;
      const before = text.charCodeAt(this.start - 2);
      return before === 32 || !LETTER_OR_DIGIT.test(text[this.start - 2]);
    }
    const before = text.slice(Math.max(start, this.start - REACH), this.start);
    if (!/[-−–(]/.test(before)) return false;
    if (this.isCell && this.start - start <= REACH && MINUS_APART.test(before)) return true;
    if (MINUS_BEFORE_CURRENCY.test(before)) return true;

    // Parentheses mean a loss around an amount, but not in "Smith (2020)" or "(1) First".
    const opening = OPENING.exec(before);
    const closing = opening && CLOSING.exec(text.slice(this.end, Math.min(end, this.end + REACH)));
    if (!opening || !closing) return false;
    const around =
      text.slice(start, this.start - opening[0].length) + text.slice(this.end + closing[0].length, end);
    return decimals === 2 || /\p{Sc}/u.test(opening[0] + closing[0]) || /^[\s\p{Sc}]*$/u.test(around);
  }
}

function endOfExponent(text: string, at: number, end: number): number {
  if ((text.charCodeAt(at) | 32) !== 101) return at;
  const exponent = /^[eE][-+]?\d+(?![\p{L}\d])/u.exec(text.slice(at, end));
  return exponent ? at + exponent[0].length : at;
}
