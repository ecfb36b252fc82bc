import * as vscode from 'vscode';
import type { Input, Outcome } from '../engine/job';
import { knownSyntaxOf } from '../languages';
import { validateLocale } from '../order/validate';
import { InputError } from '../text/input-error';
import type { Range } from '../text/ranges';
import { commentsOfLanguage } from './language-comments';
import { withProgress } from './messages';
import { textEditsOf } from './text-edits';

const READ_ONLY =
  'This editor is read-only. Make the file writable, or use Transform… and send the result to a new editor.';

/** The document and selections as they were when a command started. Only they can be written back to. */
export class Target {
  readonly document: vscode.TextDocument;
  input: Input;
  /** The line and offset in the document at which the input's text starts. */
  readonly firstLine: number;
  readonly base: number;
  private readonly version: number;
  private readonly selections: readonly vscode.Selection[];

  /** With `selectedLinesOnly`, the rest of the document is not read, however large it is. */
  constructor(
    private editor: vscode.TextEditor,
    selectedLinesOnly = false,
  ) {
    const { document, selections } = editor;
    this.document = document;
    this.version = document.version;
    this.selections = selections;
    const isPart = selectedLinesOnly && selections.every((selection) => !selection.isEmpty);
    const hull = selections.reduce<vscode.Range>((all, selection) => all.union(selection), selections[0]);
    const part = isPart ? new vscode.Range(hull.start.line, 0, hull.end.line + 1, 0) : undefined;
    this.firstLine = part?.start.line ?? 0;
    this.base = part ? document.offsetAt(part.start) : 0;
    // Getting a range is several times slower than getting everything, so it pays only for a small one.
    const text =
      part && part.end.line - part.start.line < document.lineCount / 4
        ? document.getText(part)
        : document.getText().slice(this.base, part && document.offsetAt(part.end));
    this.input = {
      ...inputOf(document, text),
      selections: selections.map(({ start, end }) => ({
        start: this.offsetOf(start),
        end: this.offsetOf(end),
      })),
    };
  }

  static active(selectedLinesOnly = false): Target {
    const target = new Target(activeEditor(), selectedLinesOnly);
    if (target.isReadOnly) throw new InputError(READ_ONLY);
    return target;
  }

  /** Other ways of being read-only show only when an edit is dropped. */
  get isReadOnly(): boolean {
    return vscode.workspace.fs.isWritableFileSystem(this.document.uri.scheme) === false;
  }

  /** Asks the editor about the comments of a language that we do not know. */
  async learnLanguage(): Promise<void> {
    const { source } = this.input;
    if (source.comments || knownSyntaxOf(source)) return;
    this.input = {
      ...this.input,
      source: { ...source, comments: await commentsOfLanguage(source.languageId!) },
    };
  }

  get cursor(): number {
    const [{ start, active, isSingleLine }] = this.selections;
    return this.offsetOf(isSingleLine ? start : active);
  }

  get firstVisible(): number {
    return this.offsetOf(this.editor.visibleRanges[0]?.start ?? this.selections[0].start);
  }

  /** Another editor on the same document will not do: it may be the read-only side of the preview's diff. */
  get visibleEditor(): vscode.TextEditor | undefined {
    return vscode.window.visibleTextEditors.includes(this.editor) ? this.editor : undefined;
  }

  rangeOf({ start, end }: Range): vscode.Range {
    return new vscode.Range(
      this.document.positionAt(this.base + start),
      this.document.positionAt(this.base + end),
    );
  }

  private offsetOf(position: vscode.Position): number {
    return this.document.offsetAt(position) - this.base;
  }

  /** `TextEditor.edit` only checks the version at the time of its own call, so every wait is followed by this. */
  checkUnchanged(): void {
    if (this.document.isClosed || !(this.visibleEditor || hasTab(this.document))) {
      throw new InputError(
        'The document was closed, so nothing was changed. Open it and run the command again.',
      );
    }
    if (this.document.version !== this.version) throw changedMeanwhile();
  }

  /** Runs work with progress and Cancel, and gives it up as soon as the document changes under it. */
  async whileUnchanged<T>(title: string, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    this.checkUnchanged();
    const controller = new AbortController();
    const listener = vscode.workspace.onDidChangeTextDocument(
      () => this.document.version !== this.version && controller.abort(),
    );
    try {
      return await withProgress(title, work, controller);
    } finally {
      listener.dispose();
      this.checkUnchanged();
    }
  }

  /** Writes an outcome as one undo step. Returns whether anything changed. */
  async write({ edits, selections }: Pick<Outcome, 'edits' | 'selections'>): Promise<boolean> {
    this.checkUnchanged();
    if (edits.length === 0) return false;
    const editor = (this.editor =
      this.visibleEditor ?? (await vscode.window.showTextDocument(this.document, this.editor.viewColumn)));
    this.checkUnchanged();
    const { base } = this;
    const inDocument = edits.map(({ start, end, text }) => ({ start: base + start, end: base + end, text }));
    const applied = await editor.edit((builder) => {
      for (const { range, newText } of textEditsOf(this.document, inDocument))
        builder.replace(range, newText);
    });
    if (!applied) throw changedMeanwhile();
    // A read-only editor reports success and drops the edit.
    if (this.document.version === this.version) throw new InputError(READ_ONLY);
    if (this.document.version === this.version + 1 && selections.length > 0) this.select(selections);
    return true;
  }

  /** Takes back the last edit, with the selections, provided that the document still has this version. */
  async undo(version: number): Promise<void> {
    this.editor = await vscode.window.showTextDocument(this.document, this.editor.viewColumn);
    if (this.document.version !== version)
      throw new InputError(
        'The document has changed since then. Use Undo in the Edit menu, as often as needed.',
      );
    await vscode.commands.executeCommand('undo');
    this.editor.selections = this.selections;
  }

  /** Selects ranges of the text as it is now, and scrolls to the first. */
  async reveal(ranges: readonly Range[]): Promise<void> {
    this.editor = await vscode.window.showTextDocument(this.document, this.editor.viewColumn);
    this.select(ranges);
    this.editor.revealRange(this.rangeOf(ranges[0]), vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  private select(ranges: readonly Range[]): void {
    const backwards = ranges.length === 1 && this.selections[0].isReversed;
    this.editor.selections = ranges.map((range) => {
      const { start, end } = this.rangeOf(range);
      return backwards ? new vscode.Selection(end, start) : new vscode.Selection(start, end);
    });
  }
}

export function inputOf(document: vscode.TextDocument, text = document.getText()): Omit<Input, 'selections'> {
  const lineBreak = document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
  return {
    source: {
      text,
      languageId: document.languageId,
      fileName: document.uri.path.split('/').at(-1),
      lineBreak,
    },
    locale: localeOf(document),
  };
}

export function localeOf(scope: vscode.ConfigurationScope): string | undefined {
  return validateLocale(vscode.workspace.getConfiguration('sortsmith', scope).get('locale'));
}

export function activeEditor(): vscode.TextEditor {
  if (vscode.window.activeTextEditor) return vscode.window.activeTextEditor;
  if (vscode.window.tabGroups.activeTabGroup.activeTab?.input instanceof vscode.TabInputText) {
    throw new InputError(
      'This file is too large: VS Code does not give extensions access to binary files or to files over about 50 million characters. ' +
        'Split it, or use the command-line tool: sortsmith sort.',
    );
  }
  throw new InputError(
    'No text editor is active. Open a file, or click in an open file, and run the command again.',
  );
}

/** A document can outlive its last tab by minutes. */
function hasTab({ uri }: vscode.TextDocument): boolean {
  return vscode.window.tabGroups.all.some((group) =>
    group.tabs.some(({ input }) => {
      const shown =
        input instanceof vscode.TabInputTextDiff
          ? input.modified
          : (input as { uri?: vscode.Uri } | undefined)?.uri;
      return input instanceof vscode.TabInputNotebook
        ? shown?.path === uri.path
        : shown?.toString() === uri.toString();
    }),
  );
}

function changedMeanwhile(): InputError {
  return new InputError(
    'The document changed in the meantime, so nothing was overwritten. Run the command again.',
  );
}
