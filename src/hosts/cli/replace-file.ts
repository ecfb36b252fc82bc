import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../text/input-error';
import { reasonFor } from './disk';

// Only a file that is written in place keeps its owner, group, access lists and other links. A copy holds its old bytes meanwhile.

const COPY_ENDING = '.sortsmith-old';
/** A name may have 255 bytes, and a character four. */
const NAME_CHARACTERS = 60;

/** Only a kill that cannot be caught, or a disk that fails, leaves a copy behind. */
export const isCopy = (path: string): boolean => path.endsWith(COPY_ENDING);

export const LEFT_COPY =
  'A fix was stopped while it wrote, and this copy has the old text. Compare it with the file beside it, and delete it.';

function overwrite(file: number, bytes: Buffer): void {
  for (let at = 0; at < bytes.length;) at += fs.writeSync(file, bytes, at, bytes.length - at, at);
  fs.ftruncateSync(file, bytes.length);
  fs.fsyncSync(file);
}

/** Nobody else may read the copy, and no older copy is lost. */
function writeCopy(path: string, bytes: Buffer): void {
  const copy = fs.openSync(path, 'wx', 0o600);
  try {
    overwrite(copy, bytes);
    fs.closeSync(copy);
  } catch (error) {
    fs.closeSync(copy);
    fs.rmSync(path);
    throw error;
  }
}

function restore(file: number, old: Buffer, copy: string): void {
  try {
    overwrite(file, old);
  } catch (error) {
    throw new InputError(
      `The file could not be written, and may be damaged: ${reasonFor(error)}. Its old text is in ${basename(copy)}.`,
    );
  }
  fs.rmSync(copy);
}

function replaceOpened(file: number, copy: string, old: Buffer, bytes: Buffer): void {
  if (!fs.readFileSync(file).equals(old)) throw new Error('it has changed since it was read');
  if (fs.existsSync(copy)) throw new Error(`${basename(copy)} is in the way`);
  writeCopy(copy, old);
  try {
    overwrite(file, bytes);
  } catch (error) {
    restore(file, old, copy);
    throw error;
  }
}

export function replaceFile(path: string, old: Buffer, bytes: Buffer): void {
  const copy = join(dirname(path), [...basename(path)].slice(0, NAME_CHARACTERS).join('') + COPY_ENDING);
  let file: number | undefined;
  try {
    // Root could write such a file, but its owner does not want that.
    if ((fs.statSync(path).mode & 0o222) === 0) throw new Error('it is read-only');
    replaceOpened((file = fs.openSync(path, 'r+')), copy, old, bytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `The file is unchanged, because it could not be written: ${reasonFor(error)}. Correct that, and run the command again.`,
    );
  } finally {
    if (file !== undefined) fs.closeSync(file);
  }
  fs.rmSync(copy, { force: true });
}
