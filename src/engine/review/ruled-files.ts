import ignore, { type Ignore } from 'ignore';
import { sorted } from '../../core/quicksort';
import { hasWildcard, matchesGlob, mayMatchBelow } from '../../text/globs';
import { patternOf, relativeTo, type Settings } from './settings';

// Finds the files of a folder that its rules are about, and looks into no folder that cannot hold one.

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

/** A folder that cannot be read is empty, and so is such a file. */
export interface Disk {
  list(folder: string): Promise<FolderEntry[]>;
  readText(file: string): Promise<string>;
}

/** The setting files.exclude. `when` names a file that must be beside the one to hide. */
export type Exclusions = Readonly<Record<string, boolean | { when: string }>>;

/** The .gitignore files above a place, the nearest first. */
type Ignores = readonly { readonly folder: string; readonly patterns: Ignore }[];

const within = (folder: string, name: string): string => `${folder.replace(/\/$/, '')}/${name}`;

async function withIgnoresOf(
  disk: Disk,
  folder: string,
  entries: FolderEntry[],
  outer: Ignores,
): Promise<Ignores> {
  if (!entries.some(({ name }) => name === '.gitignore')) return outer;
  const text = await disk.readText(within(folder, '.gitignore'));
  return [{ folder, patterns: ignore({ ignoreCase: false, allowRelativePaths: true }).add(text) }, ...outer];
}

function isIgnored(ignores: Ignores, path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of ignores) {
    const { ignored, unignored } = patterns.test(relativeTo(folder, path)! + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Those from the root of a repository down to a folder in it. Nothing, outside a repository. */
async function ignoresDownTo(disk: Disk, folder: string): Promise<Ignores | undefined> {
  const entries = await disk.list(folder);
  const isRoot = entries.some(({ name }) => name === '.git');
  const parent = folder.slice(0, folder.lastIndexOf('/')) || '/';
  const outer = isRoot ? [] : parent === folder ? undefined : await ignoresDownTo(disk, parent);
  // Whoever works in an ignored folder wants its files.
  return outer && withIgnoresOf(disk, folder, entries, isIgnored(outer, folder, true) ? [] : outer);
}

function isExcluded(exclusions: Exclusions, relative: string, name: string, beside: FolderEntry[]): boolean {
  return Object.entries(exclusions).some(([pattern, how]) => {
    if (!how || !matchesGlob(pattern.replace(/^\.?\/|\/$/g, ''), relative)) return false;
    const sibling = how !== true && how.when.replace('$(basename)', () => name.replace(/\.[^.]*$/, ''));
    return !sibling || beside.some((entry) => entry.name === sibling);
  });
}

/** What Git ignores, and links, which may lead out of the folder, count only for a rule that has no wildcard. */
export async function ruledFiles(
  disk: Disk,
  { folder: root, rules }: Required<Pick<Settings, 'folder' | 'rules'>>,
  exclusions: Exclusions = {},
  isWanted: (path: string) => boolean = () => true,
): Promise<string[]> {
  async function below(folder: string, patterns: string[], outer: Ignores): Promise<string[]> {
    const entries = await disk.list(folder);
    const ignores = await withIgnoresOf(disk, folder, entries, outer);
    const found = entries.map(async ({ name, isFolder, isLink }) => {
      const path = within(folder, name);
      if (!isWanted(path)) return [];
      const relative = relativeTo(root, path)!;
      const fitting = patterns.filter((pattern) =>
        (isFolder ? mayMatchBelow : matchesGlob)(pattern, relative),
      );
      if (fitting.length === 0 || name === '.git' || isExcluded(exclusions, relative, name, entries))
        return [];
      const mustBeNamed = isLink || isIgnored(ignores, path, isFolder);
      const left = mustBeNamed ? fitting.filter((pattern) => !hasWildcard(pattern)) : fitting;
      return left.length === 0 ? [] : isFolder ? below(path, left, ignores) : [path];
    });
    return (await Promise.all(found)).flat();
  }

  if (rules.length === 0) return [];
  const above = (await ignoresDownTo(disk, root))?.filter(({ folder }) => folder !== root) ?? [];
  return sorted(await below(root, rules.map(patternOf), above), (a, b) => Number(a > b) - Number(a < b));
}
