import * as fs from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { Disk, FolderEntry } from '../../engine/review/ruled-files';
import { relativeTo } from '../../engine/review/settings';
import { InputError } from '../../text/input-error';
import { checkSize } from './limit';
import { warn } from './terminal';

/** Only a kill that cannot be caught leaves one of these behind. */
const DRAFT_NAME = /^\.sortsmith-\w+\.tmp$/;

/** A whole path, as the engine takes it. */
export const withSlashes = (path: string): string => resolve(path).replaceAll(sep, '/');

/** Such as "permission denied". */
export function reasonFor(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

function unlessFailing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export const holds = (folder: string, path: string): boolean =>
  folder === path || relativeTo(folder, path) !== undefined;

/** The same, with links followed. */
export function liesWithin(folder: string, path: string): boolean {
  const [root, real] = [folder, path].map((each) => unlessFailing(() => withSlashes(fs.realpathSync(each))));
  return !!root && !!real && holds(root, real);
}

/** Files and folders, and links to those within a project. */
export function diskOf(project: string): Disk {
  const read = (folder: string): fs.Dirent[] => {
    try {
      return fs.readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      if (liesWithin(project, folder)) warn(`The folder ${folder} was skipped: ${reasonFor(error)}.`);
      return [];
    }
  };
  const entriesOf = (folder: string): FolderEntry[] =>
    read(folder).flatMap((entry) => {
      const { name } = entry;
      const isLink = entry.isSymbolicLink();
      if (isLink && !liesWithin(project, join(folder, name))) return [];
      const target = isLink ? fs.statSync(join(folder, name)) : entry;
      const isFolder = target.isDirectory();
      return isFolder || (target.isFile() && !DRAFT_NAME.test(name)) ? { name, isFolder, isLink } : [];
    });
  return {
    list: (folder) => Promise.resolve(entriesOf(folder)),
    readText: (file) => Promise.resolve(unlessFailing(() => fs.readFileSync(file, 'utf8')) ?? ''),
  };
}

export function readBytes(path: string): Buffer {
  let file: number | undefined;
  try {
    file = fs.openSync(path, 'r');
    checkSize(fs.fstatSync(file).size);
    return fs.readFileSync(file);
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`The file could not be read: ${reasonFor(error)}.`);
  } finally {
    if (file !== undefined) fs.closeSync(file);
  }
}

/** Writes beside the file and then renames, so that the file is at all times either `old` or new. A link stays a link. */
export function replaceFile(path: string, old: Buffer, bytes: Buffer): void {
  let draft: string | undefined;
  try {
    const real = fs.realpathSync(path);
    const { mode, uid, gid } = fs.statSync(real);
    if ((mode & 0o222) === 0) throw new Error('it is read-only');
    fs.accessSync(real, fs.constants.W_OK);
    const name = join(dirname(real), `.sortsmith-${crypto.randomUUID().slice(0, 8)}.tmp`);
    const file = fs.openSync(name, 'wx', 0o600);
    draft = name;
    try {
      fs.writeFileSync(file, bytes);
      // Only root may give a file away.
      unlessFailing(() => fs.fchownSync(file, uid, gid));
      fs.fchmodSync(file, mode);
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    if (!fs.readFileSync(real).equals(old)) throw new Error('it has changed since it was read');
    fs.renameSync(draft, real);
  } catch (error) {
    if (draft) fs.rmSync(draft, { force: true });
    throw new InputError(
      `The file is unchanged, because it could not be written: ${reasonFor(error)}. Correct that, and run the command again.`,
    );
  }
}
