/** A document. */
export interface Source {
  readonly text: string;
  readonly languageId?: string;
  readonly fileName?: string;
  /** A document of one line does not show which it uses. */
  readonly lineBreak?: string;
}

export function extensionOf({ fileName = '' }: Source): string {
  return /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}
