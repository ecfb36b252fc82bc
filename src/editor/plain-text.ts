/** Keeps VS Code from reading `$(icon)` and `[link](target)` in text from a document. */
export function asPlainText(text: string): string {
  return text.replace(/([$\]])\(/g, '$1\u200b(');
}
