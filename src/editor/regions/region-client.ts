import { createClient } from '#client';
import * as vscode from 'vscode';
import {
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  RevealOutputChannelOn,
  State,
  type BaseLanguageClient,
  type Middleware,
} from 'vscode-languageclient';
import {
  FILE_SETTINGS,
  SORT_REGIONS,
  type FileSettings,
  type SortRegionsParams,
  type SortRegionsResult,
} from '../../server/protocol';
import { holdsMarker } from '../../text/markers';
import { ownFiles } from '../own-files';

export interface Interests {
  /** Nothing, for a file without a rule. */
  settingsOf(this: void, document: vscode.TextDocument): FileSettings | undefined;
  hasMarker(this: void, document: vscode.TextDocument): boolean;
  gainedMarker(this: void, event: vscode.TextDocumentChangeEvent): boolean;
}

/** The language client. It sends the server only documents that hold a marker or have a rule, and starts it again if it dies. */
export class RegionClient {
  private readonly client: BaseLanguageClient;
  /** The documents that the server has, and whether each has a rule. */
  private readonly sent = new Map<vscode.TextDocument, boolean>();

  constructor(
    extensionUri: vscode.Uri,
    private readonly interests: Interests,
  ) {
    const options = {
      documentSelector: ['*'],
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      middleware: this.middleware(interests),
    };
    this.client = createClient('Sortsmith Regions', options, ownFiles(extensionUri));
    this.client.onDidChangeState(({ newState }) => newState === State.Starting && this.sent.clear());
    // The client reports a failure itself.
    this.client.start().catch(() => {});
  }

  async sortRegions({ text, fileName, languageId }: SortRegionsParams): Promise<SortRegionsResult> {
    await this.client.start();
    return this.client.sendRequest(SORT_REGIONS, { text, fileName, languageId } satisfies SortRegionsParams);
  }

  /** For documents whose settings may have changed. */
  lookAt(documents: readonly vscode.TextDocument[]): void {
    const updating = (): Promise<unknown> =>
      Promise.all(documents.filter(({ isClosed }) => !isClosed).map((document) => this.update(document)));
    // The client reports a failure itself, and one that has given up stays so.
    if (this.client.state !== State.Stopped)
      this.client
        .start()
        .then(updating)
        .catch(() => {});
  }

  /** Opens or closes a document on the server, and gives that its settings. */
  private async update(document: vscode.TextDocument): Promise<void> {
    const { client, sent, interests } = this;
    const [settings, hadRule] = [interests.settingsOf(document), sent.get(document)];
    if (!settings && !interests.hasMarker(document)) return this.close(document);
    sent.set(document, !!settings);
    const opening = client.code2ProtocolConverter.asOpenTextDocumentParams(document);
    const { uri } = opening.textDocument;
    await Promise.all([
      hadRule === undefined && client.sendNotification(DidOpenTextDocumentNotification.type, opening),
      (settings ?? hadRule) && client.sendNotification(FILE_SETTINGS, { uri, ...settings }),
    ]);
  }

  private async close(document: vscode.TextDocument): Promise<void> {
    if (!this.sent.delete(document)) return;
    await this.client.sendNotification(
      DidCloseTextDocumentNotification.type,
      this.client.code2ProtocolConverter.asCloseTextDocumentParams(document),
    );
  }

  private middleware({ hasMarker, gainedMarker }: Interests): Middleware {
    const { sent } = this;
    // Typing anywhere else asks the server nothing.
    const isOnMarker = (document: vscode.TextDocument, { line }: vscode.Position): boolean =>
      sent.has(document) && holdsMarker(document.lineAt(line).text);
    return {
      didOpen: (document) => this.update(document),
      didClose: (document) => this.close(document),
      didChange: async (event, next) => {
        const { document } = event;
        if (sent.has(document))
          await (sent.get(document) || hasMarker(document) ? next(event) : this.close(document));
        else if (gainedMarker(event)) await this.update(document);
      },
      provideHover: (document, position, token, next) =>
        isOnMarker(document, position) ? next(document, position, token) : undefined,
      provideCompletionItem: (document, position, context, token, next) =>
        isOnMarker(document, position) ? next(document, position, context, token) : undefined,
      async provideCodeActions(document, range, context, token, next) {
        const { version } = document;
        // Saving asks for the actions of the kind "source", and a file that has only a rule must not wait for those.
        const isOfSaving = !!context.only && vscode.CodeActionKind.Source.contains(context.only);
        const actions =
          sent.has(document) && (!isOfSaving || hasMarker(document))
            ? await next(document, range, context, token)
            : undefined;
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
