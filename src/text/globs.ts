import { Minimatch } from 'minimatch';

/** As in VS Code: `*` matches a leading dot too, and `!`, `#` and round brackets are plain characters. */
const AS_IN_VSCODE = { dot: true, noext: true, nonegate: true, nocomment: true, platform: 'linux' } as const;

const compiled = new Map<string, Minimatch>();

function globOf(pattern: string): Minimatch {
  return compiled.get(pattern) ?? compiled.set(pattern, new Minimatch(pattern, AS_IN_VSCODE)).get(pattern)!;
}

/** Paths have `/` between their parts. */
export function matchesGlob(pattern: string, path: string): boolean {
  return globOf(pattern).match(path);
}

/** Whether anything in a folder could match. */
export function mayMatchBelow(pattern: string, folder: string): boolean {
  return globOf(pattern).match(folder, true);
}

/** The patterns that its braces stand for. */
export function alternativesOf(pattern: string): string[] {
  return globOf(pattern).globSet;
}

export function hasWildcard(pattern: string): boolean {
  return globOf(pattern).hasMagic();
}
