// The extension loads this file at activation, so it must import nothing.

/** Both markers have it. */
export const MARKER_WORD = 'keep-sorted ';
export const START_MARKER = 'keep-sorted start';
export const END_MARKER = 'keep-sorted end';

export function holdsMarker(text: string): boolean {
  return /keep-sorted (?:start|end)/.test(text);
}
