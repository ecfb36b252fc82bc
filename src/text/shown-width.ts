import { columnAfter } from './display-width';

// Text in the proportional font of VS Code's own interface, measured in average characters.

function shownWidth(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return columnAfter(text, 0) + 0.4 * count(/\p{Lu}/gu) + 0.6 * count(/[MW@%]/g);
}

/** Breaks a message into lines, between words where it can. */
export function wrapped(message: string, width: number): string[] {
  const lines = [''];
  for (const word of message.match(/\s*\S+/g) ?? [])
    for (const piece of shownWidth(word.trim()) > width ? word : [word]) {
      const longer = (lines.at(-1)! + piece).trimStart();
      if (shownWidth(longer) <= width) lines[lines.length - 1] = longer;
      else lines.push(piece.trim());
    }
  return lines;
}
