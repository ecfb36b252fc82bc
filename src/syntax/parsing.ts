import type { Tree as LezerTree } from '@lezer/common';
import type { ParserName } from './lezer';

type Parse = (name: ParserName, text: string) => LezerTree;

/** Raised in a thread without grammars, whose task then goes to a worker. */
export class NeedsGrammar extends Error {}

let provided: Parse | undefined;

export function provideParsing(parse: Parse): void {
  provided = parse;
}

export function parseText(name: ParserName, text: string): LezerTree {
  if (!provided) throw new NeedsGrammar();
  return provided(name, text);
}
