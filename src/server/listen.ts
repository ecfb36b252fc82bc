import {
  CodeActionKind,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { codeActionsOf, diagnosticsOf, FIX_ALL, sortRegions } from './findings';
import { completionsAt, hoverAt } from './option-help';
import { SORT_REGIONS, type SortRegionsParams } from './protocol';

/** A document is checked once typing has paused this long. */
const PAUSE_MS = 200;

export function listen(connection: Connection): void {
  const documents = new TextDocuments(TextDocument);
  const pendingChecks = new Map<string, ReturnType<typeof setTimeout>>();

  function about<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (document: TextDocument, params: Params) => Result,
  ) {
    return (params: Params): Result | null => {
      const document = documents.get(params.textDocument.uri);
      return document ? answer(document, params) : null;
    };
  }

  connection.onInitialize(() => ({
    serverInfo: { name: 'Sortsmith' },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
      codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
      completionProvider: { triggerCharacters: [' ', '='] },
      hoverProvider: true,
    },
  }));
  connection.onCodeAction(about(codeActionsOf));
  connection.onCompletion(about((document, { position }) => completionsAt(document, position)));
  connection.onHover(about((document, { position }) => hoverAt(document, position)));
  connection.onRequest(SORT_REGIONS, ({ text }: SortRegionsParams) => sortRegions(text));

  documents.onDidChangeContent(({ document }) => {
    const { uri } = document;
    const publish = (): void =>
      void connection.sendDiagnostics({
        uri,
        version: document.version,
        diagnostics: diagnosticsOf(document),
      });
    clearTimeout(pendingChecks.get(uri));
    pendingChecks.set(uri, setTimeout(publish, PAUSE_MS));
  });
  documents.onDidClose(({ document: { uri } }) => {
    clearTimeout(pendingChecks.get(uri));
    pendingChecks.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  documents.listen(connection);
  connection.listen();
}
