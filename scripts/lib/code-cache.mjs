import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** V8 compiles a function when it is first called, so the cache holds what a run on these needs. */
const SAMPLES = {
  '.vscode/settings.json':
    '{ "sortsmith.rules": [{ "files": "a.*" }, { "files": "a.{json,yaml}", "at": "g" }] }',
  '.gitignore': 'dist/\n',
  'a.json': JSON.stringify({ b: 1, c: 1, d: 1, e: 1, f: 1, g: ['y', 'x'], h: 1, a: 1 }, undefined, 2),
  'a.yaml': 'b: 1\nc: 1\nd: 1\ne: 1\nf: 1\ng:\n  - y\n  - x\nh: 1\na: 1\n',
  'a.txt': 'b\nc\nd\ne\nf\ng\nh\na\n',
};

/** Runs the built command once, and writes what V8 has compiled beside it. */
export function writeCodeCache() {
  const folder = mkdtempSync(join(tmpdir(), 'sortsmith-'));
  mkdirSync(join(folder, '.vscode'));
  for (const [name, text] of Object.entries(SAMPLES)) writeFileSync(join(folder, name), text);
  const [launcher, cache] = ['sortsmith.js', 'command.cache'].map((name) =>
    JSON.stringify(resolve('dist/cli', name)),
  );
  writeFileSync(
    join(folder, 'run.cjs'),
    `const { script } = require(${launcher});
    process.on('exit', () => require('node:fs').writeFileSync(${cache}, script.createCachedData()));`,
  );
  try {
    execFileSync(process.execPath, ['run.cjs', 'fix'], { cwd: folder });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
