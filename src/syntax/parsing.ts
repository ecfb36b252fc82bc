import type { parseWithLezer } from './lezer';
import type { LOADERS } from './loaders';

type Parsers = { parse: typeof parseWithLezer } & typeof LOADERS;

/** Raised in a thread without parsers, whose task then goes to a worker. */
export class NeedsGrammar extends Error {}

let provided: Parsers | undefined;

export function provideParsers(all: Parsers): void {
  provided = all;
}

export function parsers(): Parsers {
  if (!provided) throw new NeedsGrammar();
  return provided;
}

/** What a parser makes of a text, or nothing if it cannot read it. */
export function unlessInvalid<T>(parse: (text: string) => T, text: string): T | undefined {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}
