import * as vscode from 'vscode';

/** A longer document could not be compared and sorted in the time that a save has. */
const MAX_LINES = 100_000;
/** VS Code tells of the first keystroke before it tells that the document is dirty. */
const SETTLE_MS = 200;

export function keepsOrder(document: vscode.TextDocument): boolean {
  return (
    document.lineCount <= MAX_LINES &&
    vscode.workspace.getConfiguration('sortsmith', document).get('keepOrderOnSave') === true
  );
}

/** What each document held when it was loaded or last saved by hand. An auto save does not count, since it sorts nothing. */
export class SavedTexts {
  private readonly texts = new WeakMap<vscode.TextDocument, string>();
  private readonly savedAt = new WeakMap<vscode.TextDocument, number>();
  private readonly listeners: vscode.Disposable[];

  constructor() {
    const { workspace } = vscode;
    this.listeners = [
      workspace.onDidOpenTextDocument((document) => this.startOn(document)),
      workspace.onDidSaveTextDocument((document) => this.savedAt.set(document, document.version)),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        const { version } = document;
        const isReloaded = (): boolean =>
          !document.isDirty && document.version === version && this.savedAt.get(document) !== version;
        if (contentChanges.length > 0 && isReloaded())
          setTimeout(() => isReloaded() && this.remember(document), SETTLE_MS);
      }),
    ];
  }

  startOn(document: vscode.TextDocument): void {
    if (!document.isDirty && !this.texts.has(document)) this.remember(document);
  }

  remember(document: vscode.TextDocument, text?: string): void {
    if (keepsOrder(document)) this.texts.set(document, text ?? document.getText());
    else this.texts.delete(document);
  }

  /** A document that was dirty before it was watched is compared with its file. */
  async of(document: vscode.TextDocument): Promise<string | undefined> {
    if (!keepsOrder(document)) return undefined;
    const { workspace } = vscode;
    const { uri, encoding, eol } = document;
    try {
      const text =
        this.texts.get(document) ?? (await workspace.decode(await workspace.fs.readFile(uri), { encoding }));
      return text.replace(/\r?\n/g, eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n');
    } catch {
      return undefined;
    }
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
  }
}
