/** How the inside of one kind of string is written. */
export interface Quoting {
  /** A global pattern, and what each of its matches stands for. */
  readonly escapes?: RegExp;
  decode?(this: void, escape: string): string;
  encode?(this: void, plain: string): string;
  /** Outside escapes, this ends the string or starts an expression within it. */
  readonly breaks: RegExp;
}

/** How a language writes its values. */
export interface ValueStyle {
  /** Stands before a value, and is no part of it. */
  readonly lead?: RegExp;
  /** Matches a value whose first and last characters serve as its quotes. */
  readonly wrapped?: RegExp;
  readonly nulls?: RegExp;
  /** Letters may stand before a quote, as in r"a". */
  readonly hasPrefixes?: boolean;
  /** For a value that starts so, up to and with its quote. Without a quote, it may have none. */
  quotingOf(this: void, opener: string): Quoting | undefined;
  /** What a string that is written over several lines stands for. Nothing, if it is no string. */
  joinedLines?(this: void, written: string): string | undefined;
  /** What replaces a value without quotes: one of the same type, or a string. Nothing, if it is an expression. */
  bare(this: void, old: string, value: string, before: string): string | undefined;
}

export function decoded(raw: string, { escapes, decode }: Quoting): string {
  return escapes ? raw.replace(escapes, decode!) : raw;
}
