import { applyEdits, type Edit } from './edits';
import { lineNumber } from './lines';

// VS Code keeps a copy of each document for extensions, and puts new lines into it one at a time. So an edit costs its
// lines times the lines below it, and so does undoing it. Rewriting those lines too can be ten times as fast.

/** Milliseconds, as measured with `npm run bench -- parts`. */
const COST = {
  line: 5e-3,
  character: 2e-4,
  /** For each line of the document, in each edit. */
  edit: 14e-6,
  /** For each line that one new line is put above. It is a quarter of this at best, and three times while garbage is collected. */
  shift: 3e-6,
};
/** Small edits keep breakpoints and folds on their lines, which is worth this wait. */
const WORTH_WAITING = 300;

/** What the documents of VS Code and of a language server both have. */
export interface Document {
  readonly lineCount: number;
  getText(): string;
  positionAt(offset: number): { readonly line: number };
}

/** The same change in the form that VS Code applies soonest: as it is, as one edit, or as one that runs to the end. */
export function quickestEdits(
  document: Document,
  edits: readonly Edit[],
  mayRunToEnd = true,
): readonly Edit[] {
  if (edits.length === 0) return edits;
  const { lineCount } = document;
  const lineAt = (offset: number): number => document.positionAt(offset).line;
  const costOf = (lines: number, characters: number, lastLine: number): number =>
    lines * (COST.line + (lineCount - 1 - lastLine) * COST.shift) +
    characters * COST.character +
    lineCount * COST.edit;

  let [asGiven, moreLines, moreCharacters] = [0, 0, 0];
  for (const { start, end, text } of edits) {
    const [added, removed] = [lineNumber(text, text.length) - 1, lineAt(end) - lineAt(start)];
    asGiven += costOf(Math.max(added, removed), Math.max(text.length, end - start), lineAt(end));
    moreLines += added - removed;
    moreCharacters += text.length - (end - start);
  }
  if (asGiven <= WORTH_WAITING) return edits;

  const [{ start }, { end: lastEnd }] = [edits[0], edits.at(-1)!];
  const text = document.getText();
  const costUpTo = (end: number): number =>
    costOf(
      lineAt(end) - lineAt(start) + Math.max(0, moreLines),
      end - start + Math.max(0, moreCharacters),
      lineAt(end),
    );
  const end =
    mayRunToEnd && costUpTo(text.length) + WORTH_WAITING < costUpTo(lastEnd) ? text.length : lastEnd;
  if (costUpTo(end) + WORTH_WAITING >= asGiven) return edits;
  return [{ start, end, text: applyEdits(text.slice(0, end), edits).slice(start) }];
}
