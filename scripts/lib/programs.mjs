import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const CACHE = join(ROOT, '.vscode-test');
const onWindows = process.platform === 'win32';

export function findOnPath(...names) {
  const files = names.flatMap((name) => (onWindows ? [`${name}.cmd`, `${name}.exe`] : [name]));
  const folders = process.env.PATH.split(delimiter);
  return files.flatMap((file) => folders.map((folder) => join(folder, file))).find(existsSync);
}

/** Runs a program that may be a batch file on Windows. */
export function run(program, args, options = {}) {
  const quoted = (word) => (onWindows ? `"${word}"` : word);
  execFileSync(quoted(program), args.map(quoted), { stdio: 'inherit', shell: onWindows, ...options });
}

export function findChromium() {
  const onMac = ['Chromium', 'Google Chrome'].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  );
  const found =
    process.env.CHROMIUM ??
    findOnPath('chromium', 'chromium-browser', 'google-chrome') ??
    onMac.find(existsSync);
  if (found) return found;
  throw new Error(
    'The editor tests need Chromium. Install it (Debian: "sudo apt-get install chromium"; ' +
      'macOS: "brew install --cask google-chrome"), or set CHROMIUM to the path of a Chrome or Chromium.',
  );
}

export function findVsix() {
  const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const file = process.env.SORTSMITH_VSIX ?? join(ROOT, `${name}-${version}.vsix`);
  if (!existsSync(file)) throw new Error(`There is no ${file}. Run "npm run package" first.`);
  return file;
}

/** In a terminal of a remote window or WSL, `code` only asks the desktop to open files, and loads no extension. */
export function findDesktopCode() {
  const code = findOnPath('code');
  const isRemote =
    process.env.VSCODE_IPC_HOOK_CLI || (process.env.WSL_DISTRO_NAME && code?.startsWith('/mnt/'));
  return isRemote || code?.includes('remote-cli') ? undefined : code;
}

export function freePort() {
  return new Promise((found) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => found(port));
    });
  });
}
