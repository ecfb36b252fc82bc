import * as vscode from 'vscode';
import type { Outcome } from '../../engine/job';
import { applyEdits } from '../../text/edits';
import type { Target } from '../target';

const SCHEME = 'sortsmith-preview';
let diffsOpened = 0;

/** The whole result beside the document, as a read-only diff that lasts as long as the picker. */
export class ResultDiff {
  isOpen = false;
  private text = '';
  private readonly uri: vscode.Uri;
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private provider: vscode.Disposable | undefined;

  constructor(private readonly target: Target) {
    this.uri = vscode.Uri.from({ scheme: SCHEME, path: `/${++diffsOpened}/${target.input.source.fileName}` });
  }

  async show({ edits }: Pick<Outcome, 'edits'>): Promise<void> {
    this.text = applyEdits(this.target.input.source.text, edits);
    this.changed.fire(this.uri);
    if (this.isOpen) return;
    this.isOpen = true;
    this.provider = vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: this.changed.event,
      provideTextDocumentContent: () => this.text,
    });
    const title = `${this.target.input.source.fileName} ↔ Preview`;
    const options = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true, preview: true };
    await vscode.commands.executeCommand('vscode.diff', this.target.document.uri, this.uri, title, options);
  }

  async close(): Promise<void> {
    const isOurs = ({ input }: vscode.Tab): boolean =>
      input instanceof vscode.TabInputTextDiff && input.modified.toString() === this.uri.toString();
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs).filter(isOurs);
    if (tabs.length > 0) await vscode.window.tabGroups.close(tabs, true);
    this.provider?.dispose();
    this.changed.dispose();
  }
}
