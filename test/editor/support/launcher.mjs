#!/usr/bin/env node
// Stands in for desktop VS Code's executable: takes the same arguments, and opens code-server in Chromium.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startCodeServer, workbenchUrl } from '../../../scripts/lib/code-server.mjs';
import { findChromium } from '../../../scripts/lib/programs.mjs';
import { installationFor } from './installation.mjs';

/** The window takes its system from this, and with it how it reads and compares paths. */
const WINDOWS_BROWSER =
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/132.0.0.0 Safari/537.36';

const { values, positionals } = parseArgs({ strict: false });
const profile = { userData: values['user-data-dir'], extensions: values['extensions-dir'] };
const host = JSON.parse(process.env.SORTSMITH_LAUNCH);
const trust = host.untrusted ? [] : ['--disable-workspace-trust'];
const installation = installationFor(host);
const { port } = await startCodeServer(installation, profile, ['--without-connection-token', ...trust]);

// Started by hand, since a second Playwright on the window would slow it down.
const browser = spawn(
  findChromium(),
  [
    '--headless',
    `--user-data-dir=${join(profile.userData, 'chromium')}`,
    `--remote-debugging-port=${values['remote-debugging-port']}`,
    '--window-size=1400,1000',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-dev-shm-usage',
    '--disable-extensions',
    '--disable-quic',
    '--password-store=basic',
    // Without a graphics card, drawing directly takes far less time than emulating one.
    '--disable-gpu',
    // Nothing but this machine can be reached.
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...(host.underWine ? [`--user-agent=${WINDOWS_BROWSER}`] : []),
    workbenchUrl(port, positionals[0]),
  ],
  { stdio: 'ignore' },
);
browser.on('exit', () => process.exit(0));
process.on('exit', () => browser.kill());
