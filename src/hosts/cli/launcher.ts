#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

// Compiling the engine takes longer than checking a file, so the build keeps what V8 has compiled. Another version of
// Node rejects that, and compiles as usual.

const [filename, cache] = ['command.js', 'command.cache'].map((name) => join(__dirname, name));

export const script = new Script(`(function (require, __dirname) {${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
(script.runInThisContext() as (load: NodeJS.Require, folder: string) => void)(require, __dirname);
