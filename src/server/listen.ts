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
import { APPLY_FIX, ClientForms } from './client-forms';
import { diagnosticsOf, FIX_ALL, fixesOf, sortRegions } from './findings';
import { completionsAt, hoverAt } from './option-help';
import { SORT_REGIONS, type SortRegionsParams } from './protocol';

/** A document is checked once typing has paused this long. */
const PAUSE_MS = 200;
const CHANGED_MEANWHILE = 'The document changed in the meantime, so nothing was sorted. Run the fix again.';

export function listen(connection: Connection): void {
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
  connection.onCodeAction(about((document, params) => forms.actions(fixesOf(document, params), document)));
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
