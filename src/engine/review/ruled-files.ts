import { sorted } from '../../core/quicksort';
import { hasWildcard, matchesGlob, mayMatchBelow } from '../../text/globs';
import { within, type Disk, type FolderEntry } from './disk';
import { Ignores, isRepository } from './git/ignores';
import { patternsOf, relativeTo, rulesFor, type Settings } from './settings';

// Finds the files of a folder that its rules are about, and looks into no folder that cannot hold one.

/** The setting files.exclude. `when` names a file that must be beside the one to hide. */
export type Exclusions = Readonly<Record<string, boolean | null | { when?: string }>>;

/** A folder with settings of its own. */
export interface Scope extends Required<Pick<Settings, 'folder' | 'rules'>> {
  readonly exclusions?: Exclusions;
}

/** What the command adds to a walk. */
export interface Guide {
  wants?(path: string): boolean;
  /** The user has named this folder or something in it, so it is entered even if it is another repository. */
  names?(folder: string): boolean;
  /** Its rules replace the outer ones, and its exclusions add to them. */
  scopeAt?(folder: string): Scope | undefined;
}

/** Each says why something was skipped, and what to do. */
const SKIPS = {
  ignored: 'Git ignores it. To include it, add it to Git, or give a rule its whole path.',
  hidden: 'the setting files.exclude hides it. To include it, change that setting.',
  link: 'it is a link. To include it, give a rule its whole path.',
  outside: 'it is a link that leads out of the project. Give the project that holds its target a rule.',
  repository: 'it is another Git repository. Run Sortsmith in it.',
  unreadable: 'it could not be read',
};

export interface Skipped {
  readonly path: string;
  readonly isFolder: boolean;
  readonly kind: keyof typeof SKIPS;
  /** Nobody meant it to be skipped: it could not be read, or a rule has its whole path. */
  readonly isFault: boolean;
  readonly message: string;
}

/** Where a walk is. The innermost scope comes first. */
interface Position {
  readonly scopes: readonly Scope[];
  /** The rules' patterns that can still match. */
  readonly patterns: readonly string[];
}

function hides(
  { folder, exclusions = {} }: Scope,
  path: string,
  name: string,
  beside: readonly FolderEntry[],
): boolean {
  return Object.entries(exclusions).some(([pattern, how]) => {
    if (!how || !matchesGlob(pattern.replace(/^\.?\/|\/$/g, ''), relativeTo(folder, path)!)) return false;
    const sibling = how !== true && how.when?.replace('$(basename)', () => name.replace(/\.[^.]*$/, ''));
    return !sibling || beside.some((entry) => entry.name === sibling);
  });
}

const wholePaths = (patterns: readonly string[]): string[] => patterns.filter((each) => !hasWildcard(each));

class Walk {
  readonly files: string[] = [];
  readonly skipped: Skipped[] = [];

  constructor(
    private readonly disk: Disk,
    private readonly guide: Guide,
  ) {}

  /** `outer` is left out for the folder that the walk starts in. */
  async folder(path: string, { scopes, patterns }: Position, outer?: Ignores): Promise<void> {
    const entries = await this.disk.list(path).catch((error: Error) => {
      const message = `This folder was skipped, because ${SKIPS.unreadable}: ${error.message}. Make it readable, or exclude it.`;
      this.skipped.push({ path, isFolder: true, kind: 'unreadable', isFault: true, message });
    });
    if (!entries) return;
    const isForeign = outer && isRepository(entries) && !this.guide.names?.(path);
    const left = isForeign ? wholePaths(patterns) : patterns;
    if (left.length === 0) return this.skip(path, true, 'repository');
    const own = outer && left.length === patterns.length && this.guide.scopeAt?.(path);
    const position = own
      ? { scopes: [own, ...scopes], patterns: own.rules.flatMap(patternsOf) }
      : { scopes, patterns: left };
    const ignores = await (outer?.inside(path, entries) ?? Ignores.startingIn(this.disk, path, entries));
    await Promise.all(
      entries.map((entry) => this.entry(within(path, entry.name), entry, entries, position, ignores)),
    );
  }

  private async entry(
    path: string,
    { name, isFolder, isLink, leadsOut }: FolderEntry,
    beside: readonly FolderEntry[],
    { scopes, patterns }: Position,
    ignores: Ignores,
  ): Promise<void> {
    if (name === '.git' || this.guide.wants?.(path) === false) return;
    const relative = relativeTo(scopes[0].folder, path)!;
    const fitting = patterns.filter((pattern) => (isFolder ? mayMatchBelow : matchesGlob)(pattern, relative));
    if (fitting.length === 0 || (!isFolder && rulesFor(path, scopes[0]).length === 0)) return;
    const isHidden = scopes.some((scope) => hides(scope, path, name, beside));
    if (isHidden || leadsOut)
      return this.skip(path, isFolder, isHidden ? 'hidden' : 'outside', wholePaths(fitting).length > 0);
    const doubt = isLink ? 'link' : (await ignores.ignores(path, isFolder)) && 'ignored';
    const left = doubt ? wholePaths(fitting) : fitting;
    if (doubt && left.length === 0) return this.skip(path, isFolder, doubt);
    if (isFolder) return this.folder(path, { scopes, patterns: left }, ignores);
    this.files.push(path);
  }

  private skip(path: string, isFolder: boolean, kind: Skipped['kind'], isFault = false): void {
    const message = `This ${isFolder ? 'folder' : 'file'} was skipped, because ${SKIPS[kind]}`;
    this.skipped.push({ path, isFolder, kind, isFault, message });
  }
}

const byCodeUnit = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** What Git ignores, other repositories, and links, which may lead out of the folder, count only for a rule without a wildcard. */
export async function ruledFiles(
  disk: Disk,
  scope: Scope,
  guide: Guide = {},
): Promise<{ files: string[]; skipped: Skipped[] }> {
  const walk = new Walk(disk, guide);
  if (scope.rules.length > 0)
    await walk.folder(scope.folder, { scopes: [scope], patterns: scope.rules.flatMap(patternsOf) });
  return {
    files: sorted(walk.files, byCodeUnit),
    skipped: sorted(walk.skipped, (a, b) => byCodeUnit(a.path, b.path)),
  };
}
