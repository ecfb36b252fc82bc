// Makes the installed code-server run on node.exe too. Linux loads none of what is added.
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { installCodeServer } from './code-server.mjs';
import { CACHE, findOnPath, ROOT, run } from './programs.mjs';
import { installWindows, WINDOWS_NODE, windowsPath } from './wine.mjs';

/** The server loads these addons as it starts. Only a compiler for Windows could build them, and no test needs them. */
const UNBUILT_ADDONS = [
  '@vscode/windows-registry/build/Release/winregistry.node',
  '@vscode/windows-process-tree/build/Release/windows_process_tree.node',
  '@vscode/deviceid/build/Release/windows.node',
];

function standInForAddons(modules) {
  for (const addon of UNBUILT_ADDONS) {
    mkdirSync(dirname(join(modules, addon)), { recursive: true });
    // `require` tries this name when the addon itself is missing.
    writeFileSync(join(modules, `${addon}.js`), '');
  }
}

/** The file watcher and ripgrep have their builds for Windows in packages of their own. Wine 8 cannot start this ripgrep. */
function supplyPrograms(modules) {
  const [watcher, ripgrep] = ['@parcel/watcher', '@vscode/ripgrep'].map((name) => `${name}-win32-x64`);
  const versionOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version;
  const packages = [
    `${watcher}@${versionOf(join(modules, '@parcel/watcher'))}`,
    `${ripgrep}@${versionOf(join(ROOT, 'node_modules/@vscode/ripgrep'))}`,
  ];
  const folder = join(CACHE, 'windows-packages');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  // npm installs a package for another system only by force.
  const install = ['install', '--force', '--ignore-scripts', '--loglevel=error'];
  run(findOnPath('npm'), [...install, ...packages], { cwd: folder });
  cpSync(join(folder, 'node_modules', watcher), join(modules, watcher), { recursive: true });
  cpSync(join(folder, 'node_modules', ripgrep, 'bin/rg.exe'), join(modules, '@vscode/ripgrep/bin/rg.exe'));
}

/** As `installCodeServer`, with `pathOf` to name a file as that server does. */
export function installWindowsCodeServer() {
  installWindows();
  const { main } = installCodeServer();
  const modules = join(main, '../../node_modules');
  const stamp = join(modules, '.ready-for-windows');
  if (!existsSync(stamp)) {
    standInForAddons(modules);
    supplyPrograms(modules);
    writeFileSync(stamp, '');
  }
  return { node: WINDOWS_NODE, main: windowsPath(main), pathOf: windowsPath };
}
