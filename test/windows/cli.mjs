// Runs the tests of the built command with Mocha itself on node.exe, so they are those that Windows runs.
// The arguments go to Mocha.
import { spawnSync } from 'node:child_process';
import { installWindows, WINDOWS_NODE, windowsPath } from '../../scripts/lib/wine.mjs';

installWindows();
const given = process.argv.slice(2);
const files = given.some((word) => word.endsWith('.mjs')) ? [] : ['test/cli/*.test.mjs'];
const mocha = ['node_modules/mocha/bin/mocha.js', '--no-config', '--timeout', '120000', '--slow', '10000'];
const goldens = process.env.KEEP_SORTED_GOLDENS;
const { status } = spawnSync(WINDOWS_NODE, [...mocha, ...files, ...given], {
  stdio: 'inherit',
  env: { ...process.env, ...(goldens && { KEEP_SORTED_GOLDENS: windowsPath(goldens) }) },
});
process.exitCode = status ?? 1;
