import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { Disk, FolderEntry } from '../../engine/review/disk';
import { InputError } from '../../text/input-error';
import { checkSize } from './limit';
import { holds, realPathOf, withSlashes } from './paths';

/** Such as "permission denied". */
export function reasonFor(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

export function unlessFailing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Devices, pipes and links to nothing have no text to sort. */
function entriesOf(folder: string, project: string): FolderEntry[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    const isLink = entry.isSymbolicLink();
    const target = isLink ? unlessFailing(() => fs.statSync(join(folder, name))) : entry;
    if (!target?.isDirectory() && !target?.isFile()) return [];
    const leadsOut = isLink && !holds(project, realPathOf(join(folder, name)));
    return { name, isFolder: target.isDirectory(), isLink, leadsOut };
  });
}

export function diskOf(project: string): Disk {
  const home = unlessFailing(() => withSlashes(process.env.HOME ?? homedir()));
  return {
    list(folder) {
      try {
        return Promise.resolve(entriesOf(folder, project));
      } catch (error) {
        return Promise.reject(new Error(reasonFor(error)));
      }
    },
    read: (file) => Promise.resolve(unlessFailing(() => fs.readFileSync(file))),
    user: home
      ? { home, config: withSlashes(process.env.XDG_CONFIG_HOME || join(home, '.config')) }
      : undefined,
  };
}

function reading<T>(path: string, work: (file: number) => T): T {
  let file: number | undefined;
  try {
    return work((file = fs.openSync(path, 'r')));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`The file could not be read: ${reasonFor(error)}. Make it readable, or exclude it.`);
  } finally {
    if (file !== undefined) fs.closeSync(file);
  }
}

export const readBytes = (path: string): Buffer =>
  reading(path, (file) => {
    checkSize(fs.fstatSync(file).size);
    return fs.readFileSync(file);
  });

const PIECE_BYTES = 2 ** 22;
/** Longer than anything that is looked for. */
const OVERLAP_BYTES = 64;

/** Asks about one piece of a file after another, until there is an answer. A file of any size takes little memory so. */
export function searchPieces<T>(
  path: string,
  ask: (piece: Buffer, isFirst: boolean) => T | undefined,
): T | undefined {
  return reading(path, (file) => {
    const { size } = fs.fstatSync(file);
    const piece = Buffer.allocUnsafe(Math.min(size, PIECE_BYTES + OVERLAP_BYTES));
    for (let start = 0; start < size; start += PIECE_BYTES) {
      const answer = ask(piece.subarray(0, fs.readSync(file, piece, 0, piece.length, start)), start === 0);
      if (answer !== undefined) return answer;
    }
    return undefined;
  });
}
