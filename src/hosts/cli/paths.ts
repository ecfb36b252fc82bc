import { existsSync, realpathSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { parentOf, within } from '../../engine/review/disk';
import { relativeTo } from '../../engine/review/settings';
import { lazily } from '../../text/lazily';

// One file has many paths: through links, and on Windows and macOS in any letter case. Paths are compared only in their real form.

/** A whole path, as the engine takes it. */
export const withSlashes = (path: string): string =>
  resolve(path)
    .replaceAll(sep, '/')
    .replace(/^[a-z]:/, (drive) => drive.toUpperCase());

/** With links followed, and each name as the disk spells it. Of a path that does not exist, the part that does. */
export function realPathOf(given: string): string {
  const path = withSlashes(given);
  try {
    return withSlashes(realpathSync.native(path));
  } catch {
    const parent = parentOf(path);
    return parent === undefined ? path : within(realPathOf(parent), relativeTo(parent, path)!);
  }
}

export const currentFolder = lazily(() => realPathOf('.'));

/** The path and all folders above it. */
export function upFrom(path: string): string[] {
  const parent = parentOf(path);
  return parent === undefined ? [path] : [path, ...upFrom(parent)];
}

export const holds = (folder: string, path: string): boolean =>
  folder === path || relativeTo(folder, path) !== undefined;

/** The real path first, and then those that still go through a link, since a rule may name the link. */
export function spellingsOf(given: string): string[] {
  const path = withSlashes(given);
  const spellings = upFrom(path).map((start) =>
    start === path ? realPathOf(path) : within(realPathOf(start), relativeTo(start, path)!),
  );
  return [...new Set(spellings)];
}

export const shownPath = (path: string, from = currentFolder()): string =>
  relative(from, path).replaceAll(sep, '/') || '.';

/** GitHub takes the path of an annotation from the root of the repository, wherever the command runs. */
export function pathInRepository(path: string): string {
  const root = upFrom(path).find((folder) => folder !== path && existsSync(join(folder, '.git')));
  return shownPath(path, root);
}
