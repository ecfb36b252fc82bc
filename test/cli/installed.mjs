// The command as people install it, outside the checkout. It needs the npm registry and pre-commit, and tests the last commit.
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/lib/programs.mjs';
import { project, SORTED, UNSORTED, withRules } from './command.mjs';

const outputOf = (program, args, options) => execFileSync(program, args, { encoding: 'utf8', ...options });

function install(source) {
  const home = project({ 'package.json': '{}' });
  outputOf('npm', ['install', '--no-audit', '--no-fund', source], { cwd: home.path('') });
  return home.path('node_modules/.bin/sortsmith');
}

function runTests(bin, ...files) {
  const args = ['mocha', '--no-config', '--timeout', '60000', '--reporter', 'dot', ...files];
  const output = outputOf('npx', args, { cwd: ROOT, env: { ...process.env, SORTSMITH_BIN: bin } });
  assert.match(output, /\d\d passing/);
}

describe('the installed command', () => {
  it('passes its tests from npm pack, whose package has nothing of the extension', () => {
    const target = project();
    const [{ filename, files }] = JSON.parse(
      outputOf('npm', ['pack', '--json', '--silent', '--pack-destination', target.path('')], { cwd: ROOT }),
    );
    assert.deepEqual(
      files.filter(({ path }) => /^(?:src|test|media|dist\/(?:node|web|shared\/engine))/.test(path)),
      [],
    );
    runTests(install(target.path(filename)), 'test/cli/*.test.mjs');
  });

  it('passes them from a Git URL', () =>
    runTests(install(`git+${pathToFileURL(ROOT)}`), 'test/cli/check.test.mjs'));

  it('checks and fixes through pre-commit', () => {
    const rev = outputOf('git', ['rev-parse', 'HEAD'], { cwd: ROOT }).trim();
    const hooks = ['sortsmith-check', 'sortsmith'].map((id) => ({ id, language_version: 'system' }));
    const config = JSON.stringify({ repos: [{ repo: ROOT, rev, hooks }] });
    const folder = withRules({ '.pre-commit-config.yaml': config, '-a.json': UNSORTED }, '*.json');
    const run = (hook) => folder.shell(`PRE_COMMIT_HOME="$PWD/.git/hooks-home" pre-commit run ${hook}`);
    folder.shell('git init -q && git add .');
    assert.match(run('sortsmith-check').out, /Failed[^]*-a.json:2:3: 2 JSON members are out of order/);
    assert.equal(folder.text('-a.json'), UNSORTED);
    assert.match(run('sortsmith').out, /files were modified by this hook/);
    assert.equal(folder.text('-a.json'), SORTED);
    folder.shell('git add .');
    assert.equal(run('').status, 0);
  });
});
