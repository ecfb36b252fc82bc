import type { DecimalMark } from '../order/types/number-scanner';

/** Where some texts stand, for messages, and how their table writes numbers. */
export interface Cells {
  readonly text: string;
  offsetOf(this: void, index: number): number;
  readonly decimalMark?: DecimalMark;
}

/** Gets plain texts, which it may overwrite, and returns the new ones. */
export type CellChange = (texts: string[], cells: Cells) => string[];

export const eachText =
  (change: (text: string) => string): CellChange =>
  (texts) =>
    texts.map((text) => change(text));
