import ignore, { type Ignore } from 'ignore';
import { parentOf, textOn, within, type Disk, type FolderEntry } from '../disk';
import { relativeTo } from '../settings';
import { repositoryAt, type Repository } from './repository';

/** The patterns of one file, which are relative to a folder. */
interface Patterns {
  readonly folder: string;
  readonly matcher: Ignore;
}

const PRIVATE_USE = 0xe000;

/** Git matches bytes, so `?.txt` does not match é.txt. Each byte outside ASCII becomes a character without letter case. */
const asBytes = (text: string): string =>
  text.replace(/[^\0-\x7f]+/g, (run) =>
    Array.from(new TextEncoder().encode(run), (byte) => String.fromCharCode(PRIVATE_USE + byte)).join(''),
  );

export const isRepository = (entries: readonly FolderEntry[]): boolean =>
  entries.some(({ name }) => name === '.git');

/** Which entries of one folder Git ignores. */
export class Ignores {
  private constructor(
    private readonly disk: Disk,
    private readonly repository?: Repository,
    /** The nearest come first, and decide. */
    private readonly patterns: readonly Patterns[] = [],
    /** No pattern brings back what lies in an ignored folder. */
    private readonly isAllIgnored = false,
  ) {}

  /** For the folder that a walk starts in. Whoever works in an ignored folder wants its files. */
  static async startingIn(disk: Disk, folder: string, entries: readonly FolderEntry[]): Promise<Ignores> {
    const parent = isRepository(entries) ? undefined : parentOf(folder);
    const outer =
      parent === undefined
        ? undefined
        : await Ignores.startingIn(disk, parent, await disk.list(parent).catch(() => []));
    const counts = outer?.repository && !outer.matches(folder, true);
    return (counts ? outer : new Ignores(disk, outer?.repository)).inside(folder, entries);
  }

  /** For one of this folder's folders. */
  async inside(folder: string, entries: readonly FolderEntry[]): Promise<Ignores> {
    const { disk } = this;
    if (isRepository(entries)) {
      const repository = await repositoryAt(disk, folder);
      return new Ignores(disk, repository).adding(folder, repository.excludes).withOwn(folder, entries);
    }
    if (this.matches(folder, true)) return new Ignores(disk, this.repository, [], true);
    const patterns = this.patterns.map((each) => this.admitting(each, folder));
    return new Ignores(disk, this.repository, patterns).withOwn(folder, entries);
  }

  /** Git never ignores what it tracks. */
  async ignores(path: string, isFolder: boolean): Promise<boolean> {
    return this.matches(path, isFolder) && !(await this.repository?.tracks(path));
  }

  private matches(path: string, isFolder: boolean): boolean {
    for (const { folder, matcher } of this.patterns) {
      const { ignored, unignored } = matcher.test(asBytes(relativeTo(folder, path)!) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return this.isAllIgnored;
  }

  /** After `out/` at the top and `!out/` further down, the matcher at the top would still ignore all that is in that folder. */
  private admitting(patterns: Patterns, admitted: string): Patterns {
    const { folder, matcher } = patterns;
    const path = `${asBytes(relativeTo(folder, admitted)!)}/`;
    if (!matcher.test(path).ignored) return patterns;
    return { folder, matcher: this.matcherOf(matcher).add(`!/${path.replace(/[[\]*?\\]/g, '\\$&')}`) };
  }

  private async withOwn(folder: string, entries: readonly FolderEntry[]): Promise<Ignores> {
    const hasOwn = entries.some(({ name, isLink }) => name === '.gitignore' && !isLink);
    return hasOwn ? this.adding(folder, await textOn(this.disk, within(folder, '.gitignore'))) : this;
  }

  private adding(folder: string, text: string): Ignores {
    return new Ignores(this.disk, this.repository, [
      { folder, matcher: this.matcherOf(asBytes(text)) },
      ...this.patterns,
    ]);
  }

  private matcherOf(patterns: string | Ignore): Ignore {
    return ignore({ ignoreCase: this.repository?.ignoresCase ?? false, allowRelativePaths: true }).add(
      patterns,
    );
  }
}
