import { totalmem } from 'node:os';
import { syntaxOf } from '../../languages';
import { InputError, withCommas } from '../../text/input-error';
import type { Source } from '../../text/source';

/** Within the limits, the densest files that were tried need less. Node's own default is 2 or 4 GB, by machine and version. */
const HEAP_MEGABYTES = 8192;
const SHARE_OF_MEMORY = 0.75;

/** Memory grows with the number of values and not with their length, so each kind of file has a limit on the signs between them. */
// prettier-ignore
const LIMITS = {
  plain: [
    { signs: '\n', most: 20_000_000, noun: 'lines', kind: 'plain text and tables' },
  ],
  json: [{ signs: '\n,', most: 8_000_000, noun: 'lines and commas', kind: 'JSON' }],
  other: [{ signs: '\n,;<', most: 2_000_000, noun: 'lines, commas, semicolons and tags', kind: 'YAML, XML, Markdown and code' }],
};

function hasMore(text: string, signs: string, most: number): boolean {
  let count = 0;
  for (const sign of signs)
    for (let at = text.indexOf(sign); at >= 0 && count <= most; at = text.indexOf(sign, at + 1)) count++;
  return count > most;
}

export function checkFitsInMemory(source: Source): void {
  const { isPlain, fitsTape } = syntaxOf(source);
  for (const { signs, most, noun, kind } of LIMITS[isPlain ? 'plain' : fitsTape ? 'json' : 'other'])
    if (source.text.length > most && hasMore(source.text, signs, most))
      throw new InputError(
        `The input has more than ${withCommas(most)} ${noun}, which is the limit for ${kind}. Split it first.`,
      );
}

/** For the worker. On a small machine it should stop by itself, before the system kills the whole command. */
export function heapMegabytes(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(HEAP_MEGABYTES, Math.floor((SHARE_OF_MEMORY * memory) / 2 ** 20));
}

export function explainingMemory<T>(work: Promise<T>): Promise<T> {
  return work.catch((error: Error) => {
    if (!error.message.includes('ERR_WORKER_OUT_OF_MEMORY')) throw error;
    throw new InputError(
      'There is not enough memory for this input, so nothing was changed. Split it first.',
    );
  });
}
