import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const GENERATED = /^(?:node_modules|dist|\.git|\.vscode-test)$/;

/** The files below some folders, in the same order on every machine. */
export function filesIn(folders) {
  const below = (folder) =>
    readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !GENERATED.test(name))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        return entry.isDirectory() ? below(path) : entry.isFile() ? path : [];
      });
  return folders.flatMap(below).sort();
}
