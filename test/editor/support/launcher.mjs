#!/usr/bin/env node
// Stands in for desktop VS Code's executable: takes the same arguments, and opens code-server in Chromium.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import {
  installCodeServer,
  RELEASES,
  startCodeServer,
  workbenchUrl,
} from '../../../scripts/lib/code-server.mjs';
import { findChromium } from '../../../scripts/lib/programs.mjs';

const { values, positionals } = parseArgs({ strict: false });
const profile = { userData: values['user-data-dir'], extensions: values['extensions-dir'] };
const trust = process.env.SORTSMITH_UNTRUSTED ? [] : ['--disable-workspace-trust'];
const installation = installCodeServer(RELEASES[process.env.SORTSMITH_RELEASE]);
const { port } = await startCodeServer(installation, profile, ['--without-connection-token', ...trust]);

const browser = await chromium.launchPersistentContext(join(profile.userData, 'chromium'), {
  executablePath: findChromium(),
  viewport: null,
  permissions: ['clipboard-read', 'clipboard-write'],
  args: [
    `--remote-debugging-port=${values['remote-debugging-port']}`,
    '--window-size=1400,1000',
    '--disable-quic',
    // Nothing but this machine can be reached.
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ],
});
const [page] = browser.pages();
page.on('dialog', (dialog) => dialog.accept().catch(() => {}));
page.on('close', () => browser.close().finally(() => process.exit(0)));
await page.goto(workbenchUrl(port, positionals[0]));
