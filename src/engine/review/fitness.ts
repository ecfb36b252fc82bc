import { isNamedAsText } from '../../languages';
import type { Rule } from '../../order/rule';
import { conflictsIn } from '../../text/conflicts';
import { hasWildcard } from '../../text/globs';
import { lineNumber } from '../../text/lines';
import { emptyAt, type Range } from '../../text/ranges';
import { patternsOf } from './settings';

export const WRONG_ENCODING =
  'Some bytes are not valid in the encoding of this file, and saving would lose them. Set files.encoding for it.';

/** A picture that a wildcard happens to match is passed over, but not a file that should have been text. */
export function whyBinaryMatters(path: string, rules: readonly Rule[]): string | undefined {
  return isNamedAsText(path) || rules.flatMap(patternsOf).some((pattern) => !hasWildcard(pattern))
    ? 'The file is binary, so it was not checked. If it is text, set files.encoding for it.'
    : undefined;
}

/** An editor would give these the usual line break, also on lines that are not sorted. */
function oddLineBreak(text: string): number {
  return text.includes('\r') ? text.search(/\r(?!\n)|(?<!\r)\n/) : -1;
}

/** Why a file is not fit to be changed while nobody is looking, if it is not. */
export function faultOf(text: string, isExact = false): { range: Range; message: string } | undefined {
  const [conflict] = conflictsIn(text);
  if (conflict) {
    const message = `There is a merge conflict on line ${lineNumber(text, conflict.start)}. Resolve it first.`;
    return { range: conflict, message };
  }
  const lost = isExact ? -1 : text.indexOf('\ufffd');
  if (lost >= 0) return { range: emptyAt(lost), message: WRONG_ENCODING };
  const odd = oddLineBreak(text);
  if (odd < 0) return undefined;
  const message =
    'The line breaks are not all LF or all CRLF. Save the file once in the editor to make them alike.';
  return { range: emptyAt(odd), message };
}
