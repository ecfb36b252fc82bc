/** A document. */
export interface Source {
  readonly text: string;
  readonly languageId?: string;
  readonly fileName?: string;
  /** A document of one line does not show which it uses. */
  readonly lineBreak?: string;
  /** How long it may get, where that is not up to VS Code. */
  readonly maxLength?: number;
  /** What the editor knows of the comments of a language that we do not know. */
  readonly comments?: { readonly line?: string; readonly block?: readonly [string, string] };
}

export function baseNameOf({ fileName = '' }: Source): string {
  return fileName.replace(/.*[\\/]/, '');
}
