import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const MOCHA = createRequire(import.meta.url).resolve('mocha/bin/mocha.js');

/** Runs the editor tests of these names, which spaces separate, and makes this process fail if one does. */
export function runOn(host, names, depth) {
  console.log(`On the host "${host}":`);
  const files = names.split(' ').map((name) => `test/editor/${name}.test.mjs`);
  const { status } = spawnSync(process.execPath, [MOCHA, '--config', 'test/editor/mocharc.json', ...files], {
    stdio: 'inherit',
    env: { ...process.env, ...depth, SORTSMITH_HOST: host },
  });
  if (status !== 0) process.exitCode = 1;
}
