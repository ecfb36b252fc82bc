#!/usr/bin/env node
// Runs node.exe under Wine with these arguments, and passes on its output and its exit code.
import { spawn } from 'node:child_process';
import { mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NODE_EXE, WINE_ENVIRONMENT } from './lib/wine.mjs';

// node.exe fails with EBADF on a Unix pipe, so its output goes through a file, which needs no name once it is open.
const folder = mkdtempSync(join(tmpdir(), 'sortsmith-'));
const [writing, reading] = ['a', 'r'].map((flags) => openSync(join(folder, 'output'), flags));
rmSync(folder, { recursive: true });

const child = spawn('wine', [NODE_EXE, ...process.argv.slice(2)], {
  env: { ...process.env, ...WINE_ENVIRONMENT },
  stdio: ['ignore', writing, writing],
});
const passOn = () => process.stdout.write(readFileSync(reading));
const timer = setInterval(passOn, 100);
child.on('exit', (code) => {
  clearInterval(timer);
  passOn();
  process.exitCode = code ?? 1;
});

const stop = () => child.kill('SIGKILL');
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);
process.stdout.on('error', stop);
