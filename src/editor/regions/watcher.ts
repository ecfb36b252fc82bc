import * as vscode from 'vscode';
import { holdsMarker } from '../../text/markers';
import type { RegionClient } from './region-client';

// This file is loaded at activation. The client and the server wait until a document holds a marker.

/** Reading more on every open would cost more than watching may. "Sort All Regions" still works. */
const MAX_WATCHED_LINES = 200_000;
const UNWATCHED_SCHEMES = ['output', 'git', 'sortsmith-preview'];

export function regionsAreOn(): boolean {
  return vscode.workspace.getConfiguration('sortsmith').get('regions.enabled', true);
}

export class RegionWatcher {
  private client: Promise<RegionClient> | undefined;
  private readonly listeners: vscode.Disposable[];

  constructor(private readonly extensionUri: vscode.Uri) {
    const { workspace } = vscode;
    this.listeners = [
      workspace.onDidOpenTextDocument((document) => this.startIf(() => hasMarker(document))),
      workspace.onDidChangeTextDocument((event) => this.startIf(() => gainedMarker(event))),
      workspace.onDidChangeConfiguration(
        (event) => event.affectsConfiguration('sortsmith.regions') && this.lookAtAll(),
      ),
    ];
    this.lookAtAll();
  }

  start(): Promise<RegionClient> {
    return (this.client ??= import('./region-client').then(
      ({ RegionClient }) => new RegionClient(this.extensionUri, { hasMarker, gainedMarker }),
    ));
  }

  private startIf(isNeeded: () => boolean): void {
    if (!this.client && isNeeded() && regionsAreOn()) void this.start();
  }

  private lookAtAll(): void {
    if (this.client && !regionsAreOn()) this.stop();
    else this.startIf(() => vscode.workspace.textDocuments.some(hasMarker));
  }

  private stop(): void {
    void this.client?.then((client) => client.dispose());
    this.client = undefined;
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
    this.stop();
  }
}

function hasMarker(document: vscode.TextDocument): boolean {
  return (
    document.lineCount <= MAX_WATCHED_LINES &&
    !UNWATCHED_SCHEMES.includes(document.uri.scheme) &&
    holdsMarker(document.getText())
  );
}

/** For a document that had none. Typing within one line reads only that line. */
function gainedMarker({ document, contentChanges }: vscode.TextDocumentChangeEvent): boolean {
  if (contentChanges.length === 0) return false;
  const isTyping = contentChanges.every(({ range, text }) => range.isSingleLine && !text.includes('\n'));
  return (
    (!isTyping || contentChanges.some(({ range }) => holdsMarker(document.lineAt(range.start.line).text))) &&
    hasMarker(document)
  );
}
