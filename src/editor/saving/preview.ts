import * as vscode from 'vscode';
import { quickestEdits } from '../../text/edit-cost';
import { asOneEdit, applyEdits, type Edit } from '../../text/edits';
import { lineNumber, lineStart } from '../../text/lines';

// The refactor preview applies its edits even to a file that has changed meanwhile. So it is shown copies.

const SCHEME = 'sortsmith-copy';
let previewsShown = 0;

export interface Change {
  readonly uri: vscode.Uri;
  /** What the edits were made for. */
  readonly text: string;
  readonly edits: readonly Edit[];
}

/** One edit for a whole file, since the preview lets each be unticked, and half of a move would lose a line. */
export function editOf({ text, edits }: Change): vscode.TextEdit {
  const at = (offset: number): vscode.Position =>
    new vscode.Position(lineNumber(text, offset) - 1, offset - lineStart(text, offset));
  const document = { lineCount: lineNumber(text, text.length), getText: () => text, positionAt: at };
  const [edit] = quickestEdits(document, [asOneEdit(text, edits, applyEdits(text, edits))]);
  return vscode.TextEdit.replace(new vscode.Range(at(edit.start), at(edit.end)), edit.text);
}

/** The changes that the user leaves ticked. */
export async function accepted<T extends Change>(changes: readonly T[]): Promise<T[]> {
  const query = String(++previewsShown);
  const copies = changes.map(({ uri }, index) =>
    vscode.Uri.from({
      scheme: SCHEME,
      path: `/${vscode.workspace.asRelativePath(uri)}`,
      query,
      fragment: String(index),
    }),
  );
  const changeOf = (copy: vscode.Uri): T | undefined =>
    copy.scheme === SCHEME && copy.query === query ? changes[Number(copy.fragment)] : undefined;
  const all = new vscode.WorkspaceEdit();
  changes.forEach((change, index) =>
    all.set(copies[index], [[editOf(change), { label: 'Sort by rules', needsConfirmation: false }]]),
  );
  // The preview opens only for an edit that needs confirming, and starts with that one unticked. So an empty one asks for it.
  all.insert(copies.at(-1)!, new vscode.Position(0, 0), '', {
    label: 'Changes nothing',
    needsConfirmation: true,
  });

  const edited = new Set<T | undefined>();
  const listeners = [
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: (copy) => changeOf(copy)?.text,
    }),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) edited.add(changeOf(document.uri));
    }),
  ];
  try {
    return (await vscode.workspace.applyEdit(all)) ? changes.filter((change) => edited.has(change)) : [];
  } finally {
    for (const listener of listeners) listener.dispose();
  }
}
