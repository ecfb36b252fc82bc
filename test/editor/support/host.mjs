import {
  downloadAndUnzipVSCode,
  resolveCliPathFromVSCodeExecutablePath,
  runTests,
} from '@vscode/test-electron';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { installExtension } from '../../../scripts/lib/code-server.mjs';
import { findChromium, findVsix, freePort, run } from '../../../scripts/lib/programs.mjs';
import { DRIVE_C, installWindows, windowsPath } from '../../../scripts/lib/wine.mjs';
import { startBridge } from './bridge.mjs';
import { eventually } from './eventually.mjs';
import { installationFor } from './installation.mjs';

const DRIVER = join(import.meta.dirname, '../driver');

export const HOSTS = {
  node: { release: 'oldest' },
  web: { release: 'oldest', inWebWorker: true },
  virtual: { release: 'oldest', inWebWorker: true, folder: 'tmp:/' },
  newest: { release: 'newest' },
  untrusted: { release: 'oldest', untrusted: true },
  windows: { release: 'oldest', underWine: true },
  desktop: { desktop: true },
};

/** code-server does not run on Windows, and on macOS desktop VS Code needs no browser installed. */
export const USUAL_HOST = process.platform === 'linux' ? 'node' : 'desktop';
/** The oldest that the manifest allows. From 1.110 on, this test-electron does not find the program on macOS. */
const DESKTOP_VERSION = '1.100.3';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.editor.languageDetection': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'security.workspace.trust.startupPrompt': 'never',
  // Before there was a setting for menus, they were the system's own unless the title bar was not.
  'window.titleBarStyle': 'custom',
  'window.menuStyle': 'custom',
  // On Windows, a file without a line break would otherwise get CRLF.
  'files.eol': '\n',
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'editor.minimap.enabled': false,
  'editor.cursorBlinking': 'solid',
  'breadcrumbs.enabled': false,
  'editor.stickyScroll.enabled': false,
  'typescript.validate.enable': false,
  'typescript.tsserver.useSyntaxServer': 'always',
  'editor.unusualLineTerminators': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'chat.disableAIFeatures': true,
  'json.schemaDownload.enable': false,
  'javascript.validate.enable': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'git.enabled': false,
  'npm.autoDetect': 'off',
  'explorer.autoReveal': false,
  'telemetry.telemetryLevel': 'off',
};

/** Under Wine it is on drive C, and has a space and an accent in it, as many a user's folder has. */
function makeHome({ underWine }) {
  // Windows may give the temporary folder a short name, and on macOS it is behind a link.
  if (!underWine) return realpathSync.native(mkdtempSync(join(tmpdir(), 'sortsmith-')));
  installWindows();
  // VS Code's file watcher puts this path into a pattern, and would fail on the \u of Wine's C:\users.
  return mkdtempSync(join(DRIVE_C, 'Sortsmith Zoë-'));
}

/** Installs the .vsix into an empty profile outside the checkout, and opens VS Code on an empty folder. */
export async function startHost(name = process.env.SORTSMITH_HOST ?? USUAL_HOST) {
  const host = HOSTS[name];
  if (!host) throw new Error(`SORTSMITH_HOST must be one of ${Object.keys(HOSTS).join(', ')}.`);
  const home = makeHome(host);
  const pathOf = host.underWine ? windowsPath : String;
  const uriPathOf = (path) =>
    pathOf(path)
      .replace(/^(?=[a-z]:)/i, '/')
      .replaceAll('\\', '/');
  const workspace = join(home, 'workspace');
  const profile = { userData: join(home, 'user-data'), extensions: join(home, 'extensions') };
  for (const folder of [workspace, profile.extensions, join(profile.userData, 'User')])
    mkdirSync(folder, { recursive: true });
  const kinds = host.inWebWorker && {
    'remote.extensionKind': { 'sortsmith.sortsmith': ['web'], 'sortsmith-tests.driver': ['web'] },
  };
  const bridge = await startBridge();
  writeFileSync(
    join(profile.userData, 'User/settings.json'),
    JSON.stringify({ ...SETTINGS, ...kinds, 'driver.address': bridge.address }),
  );

  const profileArguments = [`--user-data-dir=${profile.userData}`, `--extensions-dir=${profile.extensions}`];
  const debuggingPort = await freePort();
  const folder = host.desktop ? workspace : (host.folder ?? uriPathOf(workspace));
  const running = runTests({
    vscodeExecutablePath: host.desktop
      ? await prepareDesktop(profileArguments)
      : prepareCodeServer(host, profile),
    extensionDevelopmentPath: DRIVER,
    extensionTestsPath: join(DRIVER, 'driver.js'),
    launchArgs: [folder, ...profileArguments, `--remote-debugging-port=${debuggingPort}`],
    extensionTestsEnv: { SORTSMITH_LAUNCH: JSON.stringify(host) },
  });
  const tooLate = setTimeout(60_000, undefined, { ref: false }).then(() => {
    throw new Error('VS Code did not start the test driver within a minute.');
  });
  await Promise.race([running, tooLate, bridge.run(() => {})]);
  const connect = () => eventually(() => chromium.connectOverCDP(`http://127.0.0.1:${debuggingPort}`));
  let browser = await connect();
  const [page] = browser.contexts()[0].pages();
  page.on('dialog', (dialog) => dialog.accept().catch(() => {}));
  if (!host.desktop) await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  page.setDefaultTimeout(15_000);
  await page.setViewportSize({ width: 1400, height: 900 });
  return {
    ...host,
    page,
    profile,
    workspace,
    /** The system of the extension host, if that is Node. */
    platform: host.underWine ? 'win32' : process.platform,
    /** How the extension host names a file of this machine: as a path, and as the path of a URI. */
    pathOf,
    uriPathOf,
    run: bridge.run,
    /** A new window on the same profile, with a new extension host. */
    async reload() {
      // The window may be gone before it can answer.
      void bridge.run(({ vscode }) => void vscode.commands.executeCommand('workbench.action.reloadWindow'));
      await bridge.nextDriver();
    },
    /** The same, on another folder or on a .code-workspace file. */
    async openWorkspace(path) {
      void bridge.run(({ vscode }, other) => {
        const uri = vscode.workspace.workspaceFolders[0].uri.with({ path: other });
        void vscode.commands.executeCommand('vscode.openFolder', uri, { forceReuseWindow: true });
      }, uriPathOf(path));
      await bridge.nextDriver();
    },
    /** Leaves the window without `page`. Playwright gets a copy of all its traffic, which slows a long edit down. */
    letGo: () => browser.close(),
    async stop() {
      if (!browser.isConnected()) browser = await connect();
      bridge.quit();
      if (!host.desktop) await (await browser.newBrowserCDPSession()).send('Browser.close').catch(() => {});
      await running;
      rmSync(home, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}

async function prepareDesktop(profileArguments) {
  const executable = await downloadAndUnzipVSCode(DESKTOP_VERSION);
  run(resolveCliPathFromVSCodeExecutablePath(executable), [
    ...profileArguments,
    '--install-extension',
    findVsix(),
  ]);
  return executable;
}

function prepareCodeServer(host, profile) {
  findChromium();
  // An empty profile adopts the folders that it finds, so the driver runs as any installed extension does.
  cpSync(DRIVER, join(profile.extensions, 'sortsmith-tests.driver-1.0.0'), { recursive: true });
  installExtension(installationFor(host), profile, findVsix());
  return join(import.meta.dirname, 'launcher.mjs');
}
