import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { placesIn, project, region, SORTED, UNSORTED, withRules } from './command.mjs';

describe('the settings of the command', () => {
  it('have comments, presets, a locale and associations', () => {
    const settings = `\ufeff{
      // For the team.
      "sortsmith": { "locale": "sv" },
      "sortsmith.presets": { "words": { "by": [{ "as": "locale" }] } },
      "files.associations": { "*.conf": "json" },
      "sortsmith.rules": [{ "files": "*.txt", "sort": { "preset": "words" } }, { "files": "*.conf", "at": "k" },],
    }`;
    const folder = project({
      '.vscode/settings.json': settings,
      'a.txt': 'äng\nzon\n',
      'a.conf': '{"k": [2, 1]}',
    });
    assert.equal(folder.run(['fix']).status, 0);
    assert.deepEqual([folder.text('a.txt'), folder.text('a.conf')], ['zon\näng\n', '{"k": [1, 2]}']);
  });

  it('are the nearest that speak of Sortsmith, or those of --config', () => {
    const rules = (files) => JSON.stringify({ 'sortsmith.rules': [{ files }] });
    const folder = withRules(
      {
        'own/.vscode/settings.json': rules('b.json'),
        'silent/.vscode/settings.json': '{ "editor.tabSize": {{ size }} }',
        'ci/other.json': rules('silent/b.json'),
        ...Object.fromEntries(
          ['own/a', 'own/b', 'silent/a', 'silent/b'].map((name) => [`${name}.json`, UNSORTED]),
        ),
      },
      '**/a.json',
    );
    assert.deepEqual(placesIn(folder.run(['check'])), ['own/b.json:3:3', 'silent/a.json:3:3']);
    assert.deepEqual(placesIn(folder.run(['check', '--config', 'ci/other.json'])), ['silent/b.json:3:3']);
  });

  it('can turn regions off', () =>
    assert.equal(
      project({ 'a.txt': region('b', 'a') }, { 'sortsmith.regions.enabled': false }).run(['check']).status,
      0,
    ));

  const good = '"sortsmith.rules": [{ "files": "a.json" }]';
  for (const [settings, message] of [
    ['{\n"sortsmith.rules": [}', /settings.json:2: This is not valid JSON/],
    ['["sortsmith.rules"]', /must be an object/],
    ['{ "sortsmith.rules": {} }', /must be a list of rules/],
    [
      '{ "sortsmith.rules": [{ "files": "a.json" }, { "file": "b" }] }',
      /Rule 2 of sortsmith.rules is not valid/,
    ],
    ['{ "sortsmith.rules": [{ "files": "a.json", "sort": { "preset": "x" } }] }', /no preset "x"/],
    [`{ ${good}, "sortsmith.locale": "no such" }`, /sortsmith.locale/],
    [`{ ${good}, "files.encoding": "klingon" }`, /encoding "klingon" is not known/],
    [`{ ${good}, "files.associations": { "a": 1 } }`, /files.associations has a value of the wrong kind/],
  ])
    it(`stop the run with 2 if they are wrong: ${message.source}`, () => {
      const folder = project({ '.vscode/settings.json': settings, 'a.json': UNSORTED });
      const { status, err } = folder.run(['fix']);
      assert.match(err, message);
      assert.deepEqual([status, folder.text('a.json')], [2, UNSORTED]);
    });
});

describe('the language blocks of the settings', () => {
  const [SWEDISH, GERMAN] = ['{"zon": 1, "äng": 1}', '{"äng": 1, "zon": 1}'];
  const locale = (tag) => ({ 'sortsmith.locale': tag });
  const rules = { 'sortsmith.rules': [{ files: 'a.*', sort: { by: [{ as: 'locale' }] } }] };

  // prettier-ignore
  for (const [name, settings, want, file = 'a.json'] of [
    ['override the plain value', { '[json]': locale('sv'), ...locale('de') }, SWEDISH],
    ['hold only for their language', { '[yaml]': locale('de'), '[jsonc]': locale('de'), ...locale('sv') }, SWEDISH],
    ['may name several languages', { '[yaml][json]': locale('sv') }, SWEDISH],
    ['count more for one language than for several', { '[json]': locale('de'), '[yaml][json]': locale('sv') }, GERMAN],
    ['can unset a value', { '[json]': locale(''), ...locale('sv') }, GERMAN],
    ['follow files.associations', { '[json]': locale('sv'), 'files.associations': { '*.conf': 'json' } }, SWEDISH, 'a.conf'],
  ])
    it(name, () => {
      const folder = project({ [file]: want === SWEDISH ? GERMAN : SWEDISH }, { ...rules, ...settings });
      assert.equal(folder.run(['sort', 'alphabetical', file]).out, want);
      assert.deepEqual([folder.run(['fix']).status, folder.text(file)], [0, want]);
    });

  it('may be for a language that only an extension adds', () => {
    const folder = project({ 'a.toml': '"äng" = 1\n"zon" = 1\n' }, { ...rules, '[toml]': locale('sv') });
    assert.deepEqual([folder.run(['fix']).status, folder.text('a.toml')], [0, '"zon" = 1\n"äng" = 1\n']);
  });
});

describe('a .code-workspace file', () => {
  const workspace = (files, ...paths) =>
    JSON.stringify({
      folders: paths.map((path) => ({ path })),
      settings: { 'sortsmith.rules': [{ files }] },
    });
  const FILES = {
    'app/a.json': UNSORTED,
    'app/b.json': UNSORTED,
    'lib/a.json': UNSORTED,
    'other/a.json': UNSORTED,
  };

  it('gives its rules to each of its folders, from any folder', () => {
    const folder = project({ ...FILES, 'all.code-workspace': workspace('a.json', 'app', './lib') });
    assert.deepEqual(placesIn(folder.run(['check'])), ['app/a.json:3:3', 'lib/a.json:3:3']);
    assert.deepEqual(placesIn(folder.run(['check'], { cwd: 'lib' })), ['a.json:3:3']);
  });

  it('is found in .vscode too', () =>
    assert.deepEqual(
      placesIn(
        project({ ...FILES, '.vscode/all.code-workspace': workspace('app/a.json', '..') }).run(['check']),
      ),
      ['app/a.json:3:3'],
    ));

  it("gives way to a folder's own rules, and adds to its exclusions", () => {
    const settings = { 'sortsmith.rules': [{ files: 'a.json' }], 'files.exclude': { 'c.json': true } };
    const folder = project({
      ...FILES,
      'app/c.json': UNSORTED,
      'app/.vscode/settings.json':
        '{ "sortsmith.rules": [{ "files": "*.json" }], "files.exclude": { "a.*": true } }',
      'all.code-workspace': JSON.stringify({ folders: [{ path: 'app' }], settings }),
    });
    assert.deepEqual(placesIn(folder.run(['check'])), ['app/b.json:3:3']);
  });

  it('must be named if its folders lie elsewhere', () => {
    const folder = project({ ...FILES, 'tools/all.code-workspace': workspace('a.json', '../app') });
    for (const cwd of ['', 'tools']) {
      const { status, out } = folder.run(['check'], { cwd });
      assert.match(out, /all.code-workspace:1:1: .*were not used.*--config/);
      assert.equal(status, 1);
    }
    assert.equal(folder.run(['fix', '--config', 'all.code-workspace'], { cwd: 'tools' }).status, 0);
    assert.deepEqual([folder.text('app/a.json'), folder.text('lib/a.json')], [SORTED, UNSORTED]);
  });

  it('must be chosen if another disagrees', () => {
    const files = {
      'a.code-workspace': workspace('a.json', 'app'),
      'b.code-workspace': workspace('b.json', 'app'),
    };
    const { status, err } = project({ ...FILES, ...files }).run(['fix']);
    assert.match(err, /a.code-workspace and b.code-workspace have different settings.*--config/);
    assert.equal(status, 2);
  });
});
