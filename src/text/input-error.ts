/** Input that cannot be worked on. The message is for users: it names the cause and the remedy. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    message: string,
    /** Set where the user can be asked instead of refused. */
    readonly question?: OpenQuestion | 'order' | 'formula',
    /** The message without its remedy, for where a button or an option is the remedy. */
    readonly fact = message,
  ) {
    super(message);
  }
}

/** What the text leaves open. The answer becomes a field of the order or the pipeline. */
export type OpenQuestion = 'dayOrMonthFirst' | 'delimiter';

export function openQuestionOf(error: unknown): OpenQuestion | undefined {
  const question = error instanceof InputError ? error.question : undefined;
  return question === 'dayOrMonthFirst' || question === 'delimiter' ? question : undefined;
}

/** A result was read again before it was written, and was not what it should be. */
export class FailedCheck extends InputError {}

/** What `work` gives, or nothing if it refuses its input. */
export function unlessRefused<T>(
  work: () => T,
  kind: new (...args: never[]) => InputError = InputError,
): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof kind) return undefined;
    throw error;
  }
}

const QUOTED_LENGTH = 60;

/** User text as it is cited in a message: quoted, short and on one line. */
export function quote(text: string): string {
  return `"${shorten(text, QUOTED_LENGTH)}"`;
}

export function shorten(text: string, length: number): string {
  const short = text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
  return short.replace(/\r\n?|\n/g, '↵').replaceAll('\t', '⇥');
}

/** A whole number. The first use of `toLocaleString` takes 20 ms. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function pluralOf(noun: string): string {
  return noun.replace(/(?<![aeiou])y$/, 'ie') + 's';
}

export function counted(count: number, singular: string, plural = pluralOf(singular)): string {
  return `${withCommas(count)} ${count === 1 ? singular : plural}`;
}

/** The result of the work, or why it was refused. */
export function orItsFault<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
