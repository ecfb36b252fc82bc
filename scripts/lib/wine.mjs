// A Windows for tests: a Wine prefix with Node's own node.exe in it.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { CACHE, findOnPath, ROOT, run } from './programs.mjs';

const PREFIX = join(CACHE, 'wine');
export const DRIVE_C = join(PREFIX, 'drive_c');
export const NODE_EXE = join(DRIVE_C, 'nodejs/node.exe');
/** A program that takes the arguments of `node`, and runs node.exe with them. */
export const WINDOWS_NODE = join(ROOT, 'scripts/windows-node.mjs');

export const WINE_ENVIRONMENT = {
  WINEPREFIX: PREFIX,
  WINEDEBUG: '-all',
  // Wine would offer to download .NET and a browser, and would add entries to the desktop's menus.
  WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
  // Wine takes the encoding of file names from the locale, and loses what is not ASCII without this one.
  LC_ALL: 'C.UTF-8',
  SORTSMITH_WINE: '1',
};

/** How a Windows program names a file. Wine shows all that is outside its drive C as drive Z. */
export function windowsPath(path) {
  const onDriveC = relative(DRIVE_C, path);
  return (onDriveC.startsWith('..') ? `Z:${resolve(path)}` : `C:/${onDriveC}`).replaceAll('/', '\\');
}

function need(program, advice) {
  const found = findOnPath(program);
  if (found) return found;
  throw new Error(`The tests for Windows need ${program}, which is not on the path. ${advice}`);
}

/** Makes the prefix on first use. */
export function installWindows() {
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('The tests under Wine need Linux on x64. On Windows itself, run "npm test".');
  const wine = need('wine', 'Install it (Debian: "sudo apt-get install wine wine64").');
  const stamp = join(PREFIX, 'installed');
  if (existsSync(stamp)) return;
  const micromamba = need('micromamba', 'Install it: it fetches node.exe from conda-forge.');
  console.log(`Installing Wine's Windows and node.exe into ${PREFIX} …`);
  rmSync(PREFIX, { recursive: true, force: true });
  mkdirSync(PREFIX, { recursive: true });
  const env = { ...process.env, ...WINE_ENVIRONMENT };
  run(wine, ['wineboot', '--init'], { env, stdio: 'ignore' });
  // Node does not start on the Windows 7 that older Wines claim to be.
  run(wine, ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
  const target = ['--prefix', join(DRIVE_C, 'nodejs'), '--platform', 'win-64'];
  const source = ['--override-channels', '--channel', 'conda-forge'];
  run(micromamba, ['create', '--yes', '--quiet', ...target, ...source, 'nodejs=20']);
  const { stdout, stderr } = spawnSync(WINDOWS_NODE, ['--print', 'process.platform'], { encoding: 'utf8' });
  if (stdout.trim() !== 'win32')
    throw new Error(`node.exe does not run under this Wine:\n${stdout}${stderr}`);
  writeFileSync(stamp, '');
}
