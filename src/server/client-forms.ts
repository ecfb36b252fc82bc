import {
  MarkupKind,
  type ClientCapabilities,
  type CodeAction,
  type Command,
  type MarkupContent,
  type TextEdit,
  type VersionedTextDocumentIdentifier,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Fix } from './findings';

/** Carries a fix for a client that takes only commands. Its arguments are the document's version and the edits. */
export const APPLY_FIX = 'sortsmith.applyRegionFix';

/** Puts answers in the forms that a client has declared it understands. */
export class ClientForms {
  constructor(private readonly declared: ClientCapabilities) {}

  get takesLiterals(): boolean {
    return this.declared.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
  }

  actions(fixes: Fix[], { uri, version }: VersionedTextDocumentIdentifier): (CodeAction | Command)[] {
    const document = { uri, version };
    if (this.takesLiterals)
      return fixes.map(({ edits, ...action }) => ({ ...action, edit: this.edit(document, edits) }));
    if (!this.declared.workspace?.applyEdit) return [];
    return fixes.map(({ title, edits }) => ({ title, command: APPLY_FIX, arguments: [document, edits] }));
  }

  edit(textDocument: VersionedTextDocumentIdentifier, edits: TextEdit[]): WorkspaceEdit {
    return this.declared.workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument, edits }] }
      : { changes: { [textDocument.uri]: edits } };
  }

  hover(markdown: string): MarkupContent {
    return markup(markdown, this.declared.textDocument?.hover?.contentFormat);
  }

  documentation(markdown: string): MarkupContent | string {
    const formats = this.declared.textDocument?.completion?.completionItem?.documentationFormat;
    return formats ? markup(markdown, formats) : markup(markdown).value;
  }
}

function markup(markdown: string, formats: MarkupKind[] = []): MarkupContent {
  return formats.includes(MarkupKind.Markdown)
    ? { kind: MarkupKind.Markdown, value: markdown }
    : { kind: MarkupKind.PlainText, value: markdown.replace(/\*\*|`/g, '') };
}
