import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';

/** The time to find a diff grows with the square of the lines that differ. */
const MAX_LINES_CHANGED = 4000;
const CONTEXT = 3;

/** All lines with a sign before them, and their extent for the head of a hunk. */
function allLines(sign: string, text: string): [extent: string, lines: string] {
  const lines = text.split(/(?<=\n)/).filter(Boolean);
  const ending = lines.length === 0 || text.endsWith('\n') ? '' : '\n\\ No newline at end of file\n';
  return [
    `${sign}${Math.min(1, lines.length)},${lines.length}`,
    lines.map((line) => sign + line).join('') + ending,
  ];
}

/** A unified diff. Where very many lines differ, it replaces them all. */
export function diffOf(name: string, before: string, after: string): string {
  const options = { context: CONTEXT, maxEditLength: MAX_LINES_CHANGED, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, options);
  if (patch !== undefined) return patch;
  const [[from, removed], [to, added]] = [allLines('-', before), allLines('+', after)];
  return `--- a/${name}\n+++ b/${name}\n@@ ${from} ${to} @@\n${removed}${added}`;
}
