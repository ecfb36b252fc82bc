import { parse } from 'jsonc-parser';
import * as vscode from 'vscode';
import type { Source } from '../text/source';

interface Contributions {
  contributes?: { languages?: { id: string; configuration?: string }[] };
}

interface LanguageConfiguration {
  comments?: { lineComment?: string | { comment: string } | null; blockComment?: [string, string] };
}

/** VS Code has no API for a language's comments, but the extension that defines the language has them in a file. */
export async function commentsOfLanguage(languageId: string): Promise<Source['comments']> {
  for (const { packageJSON, extensionUri } of vscode.extensions.all) {
    const file = (packageJSON as Contributions).contributes?.languages?.find(
      ({ id, configuration }) => id === languageId && configuration,
    );
    if (!file) continue;
    const bytes = await Promise.resolve(
      vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, file.configuration!)),
    ).catch(() => undefined);
    const { lineComment, blockComment } =
      (parse(new TextDecoder().decode(bytes)) as LanguageConfiguration | undefined)?.comments ?? {};
    const line = typeof lineComment === 'object' ? lineComment?.comment : lineComment;
    if (line || blockComment) return { line, block: blockComment };
  }
  return undefined;
}
