import Big from 'big.js';
import { keyText, readKey, type KeySource } from '../order/compile';
import { namedLocale } from '../order/default-locale';
import { detect } from '../order/detect-type';
import { decimalMark } from '../order/types/decimal-mark';
import type { ReadOptions } from '../order/types/key-type';
import { fitsNumber, scannerFor } from '../order/types/number-forms';
import type { DecimalMark } from '../order/types/number-scanner';
import { InputError, quote } from '../text/input-error';
import { textAt, valueAt, type Column } from '../text/spans';
import { minusOf, recomputedAmount } from './amounts';
import { areAlike, isKnownUnit, unitOf } from './units';

// Sums, averages and extremes of values, which are read as a sort reads them.

export type Operation = 'sum' | 'average' | 'min' | 'max';

/** An average that does not come out even gets so many more decimals than its values have. */
const MORE_DECIMALS = 6;
/** So many values show how a column writes its amounts. */
const MODELS_READ = 1000;

export class Summary {
  /** Items that hold something, but no value to work with. */
  readonly unread: number[] = [];
  private readonly shown: Column;
  private readonly mark: DecimalMark;
  /** Each amount as JavaScript writes it. */
  private readonly plain: (string | undefined)[] = [];
  /** Set for dates, sizes and other values whose order is not that of their first number. */
  private readonly compare: ((a: number, b: number) => number) | undefined;
  private readonly missing: Uint8Array | undefined;

  /** The units of a sum of cells are written after it. `written` gives an item as an extreme shows it. */
  constructor(
    private readonly operation: Operation,
    cells: Column,
    private readonly options: Pick<ReadOptions, 'locale' | 'tableMark'> & { keepsUnit: boolean },
    private readonly written = (item: number): string => valueAt(cells, item),
  ) {
    const { locale, tableMark } = options;
    const source: KeySource = {
      heads: cells,
      bodies: cells,
      column: () => cells,
      selected: () => cells,
      tableMark,
    };
    const reading = { locale: namedLocale(locale), tableMark, ignoreCase: false, isCell: true };
    this.shown = keyText({ column: 1 }, source).column;
    this.mark = decimalMark(this.shown, reading);
    const { type, magnitudes, odd } = detect(this.shown, reading);
    const isScaled = (type !== 'number' && type !== 'natural') || magnitudes;
    const values =
      isScaled && (operation === 'min' || operation === 'max')
        ? readKey({ column: 1 }, source, locale).values
        : undefined;
    [this.compare, this.missing] = [values?.ordering.compare, values?.missing];

    const scanner = scannerFor(this.mark, true);
    for (let item = 0; item < cells.starts.length; item++) {
      const text = textAt(this.shown, item).trim();
      const isAmount =
        (type === 'number' && !odd?.[item]) ||
        fitsNumber(text, 0, text.length, reading) ||
        isKnownUnit(unitOf(text));
      const isRead =
        !values &&
        isAmount &&
        Number.isFinite(scanner.scan(text, 0, text.length)) &&
        !/e[-+]?\d{4}/i.test(text);
      this.plain.push(isRead ? scanner.plain(text) : undefined);
      if (type === 'duration' && !values && !isRead && !odd?.[item] && /\d\s?\p{L}+\s?\d/u.test(text))
        throw new InputError(`${quote(text)} has more than one unit. Give all values one unit first.`);
      if (text !== '' && !this.has(item)) this.unread.push(item);
    }
  }

  has(item: number): boolean {
    return this.compare ? !this.missing?.[item] : this.plain[item] !== undefined;
  }

  textOf(item: number): string {
    return textAt(this.shown, item).trim();
  }

  /** Nothing, if none of the items has a value. */
  of(all: readonly number[]): string | undefined {
    const items = all.filter((item) => this.has(item));
    if (items.length === 0) return undefined;
    const unit = this.compare ? undefined : this.unitOfAll(items);
    if (this.operation === 'sum' || this.operation === 'average') return this.computed(items, unit);
    const {
      plain,
      compare = (a, b): number =>
        Math.sign(Number(plain[a]) - Number(plain[b])) || new Big(plain[a]!).cmp(plain[b]!),
    } = this;
    const sign = this.operation === 'max' ? 1 : -1;
    return this.written(items.reduce((best, item) => (sign * compare(item, best) > 0 ? item : best)));
  }

  /** The unit that all have, if they do. Throws for values that cannot be added or compared, such as 5 kg and 500 g. */
  private unitOfAll(items: readonly number[]): string | undefined {
    const examples = new Map<string, number>();
    for (const item of items) {
      const unit = unitOf(this.textOf(item));
      if (!examples.has(unit) && (unit !== '' || Number(this.plain[item]) !== 0)) examples.set(unit, item);
    }
    const units = [...examples.keys()];
    const pair = units
      .flatMap((one) => units.filter((other) => !areAlike(one, other)).map((other) => [one, other]))
      .at(0);
    const [one, other] = pair?.map((unit) => quote(this.textOf(examples.get(unit)!))) ?? [];
    if (pair)
      throw new InputError(`${one} and ${other} do not have the same unit. Give all values one unit first.`);
    return units.length === 1 ? units[0] : units.length === 0 ? '' : undefined;
  }

  private computed(items: readonly number[], unit: string | undefined): string {
    const { plain, mark } = this;
    let [sum, decimals] = [new Big(0), 0];
    for (const item of items) {
      sum = sum.plus(plain[item]!);
      decimals = Math.max(decimals, /\.(\d+)/.exec(plain[item]!)?.[1].length ?? 0);
    }
    const result = this.operation === 'sum' ? sum : sum.div(items.length).round(decimals + MORE_DECIMALS);
    const digits = result.round(decimals).eq(result) ? result.toFixed(decimals) : result.toFixed();
    // The longest shows the grouping. Its currency or unit holds only if the others have the same.
    const texts = items.slice(0, MODELS_READ).map((item) => this.textOf(item));
    const model =
      unit === undefined
        ? '0'
        : texts.reduce((longest, text) => (text.length > longest.length ? text : longest));
    const like = (amount: string): string | undefined =>
      recomputedAmount(amount, mark, minusOf(texts), () => digits);
    const [, amount = '0', after = ''] = (unit && model.endsWith(unit) && /^(.*\d)(\D+)$/.exec(model)) || [];
    const isMagnitude = /^[kKMBT]$/.test(after);
    return like(model) ?? (like(amount) ?? like('0')!) + (this.options.keepsUnit || isMagnitude ? after : '');
  }
}
