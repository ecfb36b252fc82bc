import { createClient } from '#client';
import type * as vscode from 'vscode';
import {
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  RevealOutputChannelOn,
  State,
  type BaseLanguageClient,
  type Middleware,
} from 'vscode-languageclient';
import { SORT_REGIONS, type SortRegionsParams, type SortRegionsResult } from '../../server/protocol';
import { ownFiles } from '../own-files';

export interface MarkerTests {
  hasMarker(this: void, document: vscode.TextDocument): boolean;
  gainedMarker(this: void, event: vscode.TextDocumentChangeEvent): boolean;
}

/** The language client. It sends the server only documents that hold a marker, and starts it again if it dies. */
export class RegionClient {
  private readonly client: BaseLanguageClient;
  private readonly sent = new Set<vscode.TextDocument>();

  constructor(extensionUri: vscode.Uri, tests: MarkerTests) {
    const options = {
      documentSelector: ['*'],
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      middleware: this.middleware(tests),
    };
    this.client = createClient('Sortsmith Regions', options, ownFiles(extensionUri));
    this.client.onDidChangeState(({ newState }) => newState === State.Starting && this.sent.clear());
    // The client reports a failure itself.
    this.client.start().catch(() => {});
  }

  async sortRegions(text: string): Promise<SortRegionsResult> {
    await this.client.start();
    return this.client.sendRequest(SORT_REGIONS, { text } satisfies SortRegionsParams);
  }

  private middleware({ hasMarker, gainedMarker }: MarkerTests): Middleware {
    const { sent } = this;
    const open = async (document: vscode.TextDocument): Promise<void> => {
      sent.add(document);
      await this.client.sendNotification(
        DidOpenTextDocumentNotification.type,
        this.client.code2ProtocolConverter.asOpenTextDocumentParams(document),
      );
    };
    const close = async (document: vscode.TextDocument): Promise<void> => {
      if (!sent.delete(document)) return;
      await this.client.sendNotification(
        DidCloseTextDocumentNotification.type,
        this.client.code2ProtocolConverter.asCloseTextDocumentParams(document),
      );
    };
    return {
      didOpen: async (document) => (hasMarker(document) ? open(document) : undefined),
      didClose: close,
      async didChange(event, next) {
        if (sent.has(event.document)) await (hasMarker(event.document) ? next(event) : close(event.document));
        else if (gainedMarker(event)) await open(event.document);
      },
      provideHover: (document, position, token, next) =>
        sent.has(document) ? next(document, position, token) : undefined,
      provideCompletionItem: (document, position, context, token, next) =>
        sent.has(document) ? next(document, position, context, token) : undefined,
      async provideCodeActions(document, range, context, token, next) {
        const { version } = document;
        const actions = sent.has(document) ? await next(document, range, context, token) : undefined;
        // The library drops the version that the edits carry, so it is checked here.
        return document.version === version ? actions : undefined;
      },
    };
  }

  dispose(): void {
    // A client that is still starting cannot be stopped.
    (this.client.state === State.Stopped ? Promise.resolve() : this.client.start())
      .then(() => this.client.dispose())
      .catch(() => {});
  }
}
