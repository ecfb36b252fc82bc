import { lazily } from '../../../text/lazily';
import { textOn, within, type Disk } from '../disk';
import { relativeTo } from '../settings';
import { trackedPaths } from './index-file';

// What a repository's own folder says about ignored files. It is read directly, since a host may have no Git to ask.

export interface Repository {
  readonly ignoresCase: boolean;
  /** The patterns of the user's own list, and then those of info/exclude, which count more. */
  readonly excludes: string;
  /** Whether Git tracks this file, or a file in this folder. */
  tracks(path: string): Promise<boolean>;
}

function resolved(folder: string, path: string): string {
  const written = path.trim().replaceAll('\\', '/');
  // An editor's path has a slash before the drive.
  if (/^\w:/.test(written)) return folder.startsWith('/') ? `/${written}` : written;
  return written.startsWith('/') ? written : within(folder, written);
}

/** The last value counts, as in Git. Only one section has each of the names that are asked for. */
function valueIn(config: string, name: string): string | undefined {
  const line = new RegExp(`^[ \\t]*${name}[ \\t]*=[ \\t]*"?([^"#;\\r\\n]*)`, 'gim');
  return [...config.matchAll(line)].at(-1)?.[1].trim();
}

async function usersExcludes(disk: Disk, root: string, config: string): Promise<string> {
  const { user } = disk;
  const named = valueIn(config, 'excludesFile')?.replace(/^~(?=\/)/, () => user?.home ?? '~');
  if (named !== undefined) return textOn(disk, resolved(root, named));
  return user ? textOn(disk, within(user.config, 'git/ignore')) : '';
}

function withFolders(files: readonly string[]): Set<string> {
  const paths = new Set<string>();
  for (const file of files)
    for (
      let end = file.length;
      end > 0 && !paths.has(file.slice(0, end));
      end = file.lastIndexOf('/', end - 1)
    )
      paths.add(file.slice(0, end));
  return paths;
}

/** In a submodule or a linked work tree, `.git` is a file that names the real folder. */
export async function repositoryAt(disk: Disk, root: string): Promise<Repository> {
  const pointer = /^gitdir:(.*)/.exec(await textOn(disk, within(root, '.git')));
  const own = resolved(root, pointer?.[1] ?? '.git');
  const common = resolved(own, await textOn(disk, within(own, 'commondir')));
  const { user } = disk;
  const configs = [
    ...(user ? [within(user.config, 'git/config'), within(user.home, '.gitconfig')] : []),
    within(common, 'config'),
  ];
  const config = (await Promise.all(configs.map((file) => textOn(disk, file)))).join('\n');
  const ignoresCase = /^(?:true|yes|on|1)$/i.test(valueIn(config, 'ignoreCase') ?? '');
  const folded = (path: string): string => (ignoresCase ? path.toLowerCase() : path).normalize();
  const tracked = lazily(async () => {
    const index = (await disk.read(within(own, 'index'))) ?? new Uint8Array();
    return withFolders(
      trackedPaths(index, valueIn(config, 'objectFormat') === 'sha256' ? 32 : 20).map(folded),
    );
  });
  return {
    ignoresCase,
    excludes: `${await usersExcludes(disk, root, config)}\n${await textOn(disk, within(common, 'info/exclude'))}`,
    tracks: async (path) => (await tracked()).has(folded(relativeTo(root, path)!)),
  };
}
