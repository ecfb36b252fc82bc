import { faultOf } from '../../engine/review/fitness';
import type { Finding } from '../../engine/review/findings';
import { check, fixAll, OUT_OF_ORDER } from '../../server/keep-sorted/check';
import { applyEdits } from '../../text/edits';

/** A text with its keep-sorted regions in order, and what was wrong with them. */
export function reviewRegions(text: string): { text: string; findings: Finding[] } {
  const fault = faultOf(text, true);
  if (fault) return { text, findings: [{ ...fault, isRefused: true }] };
  const found = check(text);
  const unsorted = found.regions.filter(({ isSorted }) => !isSorted);
  const message = found.blocker
    ? `${OUT_OF_ORDER} It cannot be sorted until all markers pair up.`
    : OUT_OF_ORDER;
  return {
    text: applyEdits(text, fixAll(found)),
    findings: [
      ...found.warnings.map((warning) => ({ range: warning, message: warning.message, isRefused: true })),
      ...unsorted.map(({ marker }) => ({ range: marker, message, isRefused: !!found.blocker })),
    ],
  };
}
