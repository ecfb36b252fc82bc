import { InputError } from '../../text/input-error';

/** A text must fit in one string, of which Node allows 512 MB, and a step may make it longer. */
export const MAX_MEGABYTES = 256;
export const MAX_RESULT_LENGTH = 500 * 2 ** 20;

export function checkSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 2 ** 20)
    throw new InputError(`The input has more than ${MAX_MEGABYTES} MB, which is the limit. Split it first.`);
}
