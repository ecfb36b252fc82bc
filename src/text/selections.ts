import { wholeLines } from './lines';
import { isEmpty, merged, wholeText, type Range } from './ranges';

/** What is selected. Bare cursors alone mean the whole document. */
export function selectedRanges(text: string, selections: readonly Range[]): Range[] {
  const filled = selections.filter((selection) => !isEmpty(selection));
  return filled.length > 0 ? filled : [wholeText(text)];
}

export function selectedLines(text: string, selections: readonly Range[]): Range[] {
  return merged(selectedRanges(text, selections).map((range) => wholeLines(text, range)));
}
