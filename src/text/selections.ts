import { isEmpty, wholeText, type Range } from './ranges';

/** What is selected. Bare cursors alone mean the whole document. */
export function selectedRanges(text: string, selections: readonly Range[]): Range[] {
  const filled = selections.filter((selection) => !isEmpty(selection));
  return filled.length > 0 ? filled : [wholeText(text)];
}
