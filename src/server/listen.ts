import {
  CodeActionKind,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type TextDocumentIdentifier,
  type TextEdit,
  type VersionedTextDocumentIdentifier,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Tasks } from '../engine/pool';
import { APPLY_FIX, ClientForms } from './client-forms';
import { diagnosticsOf, FIX_ALL, fixesOf, sortRegionsResult } from './findings';
import { completionsAt, hoverAt } from './option-help';
import { FILE_SETTINGS, SORT_REGIONS, type FileSettings, type SortRegionsParams } from './protocol';
import { fixRegions } from './region-review';
import { Reviews } from './reviews';

/** A document is checked once typing has paused this long. */
const PAUSE_MS = 200;
const CHANGED_MEANWHILE = 'The document changed in the meantime, so nothing was sorted. Run the fix again.';

export function listen(connection: Connection, tasks: Tasks): void {
  const reviews = new Reviews(tasks);
  const documents = new TextDocuments(TextDocument);
  const pendingChecks = new Map<string, ReturnType<typeof setTimeout>>();
  let forms = new ClientForms({});

  function about<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (document: TextDocument, params: Params) => Result,
  ) {
    return (params: Params): Result | null => {
      const document = documents.get(params.textDocument.uri);
      return document ? answer(document, params) : null;
    };
  }

  connection.onInitialize(({ capabilities }) => {
    forms = new ClientForms(capabilities);
    return {
      serverInfo: { name: 'Sortsmith' },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
        ...(forms.takesLiterals
          ? { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] } }
          : { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_FIX] } }),
        completionProvider: { triggerCharacters: [' ', '='] },
        hoverProvider: true,
      },
    };
  });
  connection.onCodeAction(
    about(async (document, params) => {
      const { version } = document;
      const fixes = await fixesOf(document, params, reviews);
      return forms.actions(document.version === version ? fixes : [], document);
    }),
  );
  connection.onExecuteCommand(async ({ command, arguments: given = [] }) => {
    const [document, edits] = given as [VersionedTextDocumentIdentifier?, TextEdit[]?];
    if (command !== APPLY_FIX || !document || !edits) return;
    if (documents.get(document.uri)?.version === document.version)
      await connection.workspace.applyEdit({ edit: forms.edit(document, edits) });
    else
      void connection.sendNotification(ShowMessageNotification.type, {
        type: MessageType.Warning,
        message: CHANGED_MEANWHILE,
      });
  });
  connection.onCompletion(about((document, { position }) => completionsAt(document, position, forms)));
  connection.onHover(about((document, { position }) => hoverAt(document, position, forms)));
  connection.onRequest(SORT_REGIONS, async ({ text, fileName, languageId }: SortRegionsParams) =>
    sortRegionsResult(text, await fixRegions({ text, fileName, languageId }, tasks)),
  );

  function checkSoon(document: TextDocument): void {
    const { uri } = document;
    const publish = async (): Promise<void> => {
      const all = await Promise.all([
        reviews.regionsOf(document),
        reviews.rulesOf(document),
        reviews.newItemsOf(document),
      ]);
      if (pendingChecks.get(uri) !== timer) return;
      const diagnostics = diagnosticsOf(document, ...all);
      await connection.sendDiagnostics({ uri, version: document.version, diagnostics });
    };
    clearTimeout(pendingChecks.get(uri));
    const timer = setTimeout(
      () => void publish().catch((error) => connection.console.error(String(error))),
      PAUSE_MS,
    );
    pendingChecks.set(uri, timer);
  }

  connection.onNotification(FILE_SETTINGS, ({ uri, ...settings }: FileSettings & { uri: string }) => {
    reviews.set(uri, settings);
    const document = documents.get(uri);
    if (document) checkSoon(document);
  });
  documents.onDidChangeContent(({ document }) => checkSoon(document));
  documents.onDidClose(({ document: { uri } }) => {
    clearTimeout(pendingChecks.get(uri));
    pendingChecks.delete(uri);
    reviews.set(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  documents.listen(connection);
  connection.listen();
}
