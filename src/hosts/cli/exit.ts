import { InputError } from '../../text/input-error';

export const EXIT = { inOrder: 0, outOfOrder: 1, wrongCall: 2 };

/** A fault in the arguments or the settings, and not in the text to sort. */
export class WrongCall extends InputError {}

/** What `work` gives. If it refuses, the call was wrong. */
export function ofTheCall<T>(work: () => T, lead = ''): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new WrongCall(lead + error.message) : error;
  }
}
