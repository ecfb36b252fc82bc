import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { chmodSync, symlinkSync, truncateSync, appendFileSync } from 'node:fs';
import { sep } from 'node:path';
import {
  notOnWine,
  placesIn,
  project,
  region,
  SORTED,
  unixOnly,
  UNSORTED,
  windowsOnly,
  withRules,
} from './command.mjs';

const LOCALES = { 'locales/de.json': UNSORTED, 'locales/en.json': UNSORTED, 'locales/old/fr.json': UNSORTED };

describe('a path on the command line', () => {
  windowsOnly('may have any letter case, also in its drive', () => {
    const folder = withRules(LOCALES, 'locales/en.json');
    const whole = folder.path('locales');
    for (const path of [
      'Locales',
      'LOCALES\\EN.json',
      'Locales\\E*.JSON',
      whole.toLowerCase(),
      whole.toUpperCase(),
    ])
      assert.deepEqual(placesIn(folder.run(['check', path])), ['locales/en.json:3:3'], path);
    const config = folder.path('.vscode/settings.json').toLowerCase();
    assert.deepEqual(placesIn(folder.run(['check', '--config', config], { cwd: 'LOCALES' })), [
      'en.json:3:3',
    ]);
  });

  it('may be a pattern that no shell has expanded', () => {
    const folder = withRules({ ...LOCALES, 'a.json': UNSORTED, '[x].json': UNSORTED }, '**/*.json');
    const found = (pattern) =>
      placesIn(folder.run(['check', pattern.replaceAll('/', sep)]))
        .join(' ')
        .replaceAll(':3:3', '');
    assert.equal(found('locales/*.json'), 'locales/de.json locales/en.json');
    assert.equal(found('**/f?.json'), 'locales/old/fr.json');
    assert.equal(found('loc*/o*'), 'locales/old/fr.json');
    assert.equal(found('[x].json'), '[x].json');
    const { status, err } = folder.run(['check', 'locales/*.yml']);
    assert.match(err, /no file or folder "locales\/\*.yml"/);
    assert.equal(status, 2);
  });

  notOnWine('may go through a link to the project, or to one of its folders', () => {
    const folder = withRules(LOCALES, 'locales/en.json');
    const elsewhere = project();
    symlinkSync(folder.path(''), elsewhere.path('linked'), 'junction');
    symlinkSync(folder.path('locales'), folder.path('texts'), 'junction');
    for (const args of [
      ['texts'],
      ['texts/en.json', 'locales'],
      [elsewhere.path('linked/locales')],
      ['--config', elsewhere.path('linked/.vscode/settings.json'), 'locales'],
    ])
      assert.deepEqual(placesIn(folder.run(['check', ...args])), ['locales/en.json:3:3'], args.join(' '));
  });
});

describe('what was asked for and not checked', () => {
  function assertRefused({ status, out }, message) {
    assert.match(out, message);
    assert.equal(status, 1);
  }

  const files = {
    '.gitignore': 'built/\n*.log\n',
    'built/a.json': UNSORTED,
    'hidden.json': UNSORTED,
    'a.log': 'b\na\n',
  };
  const settings = {
    'sortsmith.rules': [{ files: '**/*.json' }],
    'files.exclude': { 'hidden.*': true, '.vscode': true },
  };

  it('is a named file or folder that is ignored or hidden, if a rule is about it', () => {
    const folder = project({ ...files, '.svn/pristine': region('b', 'a') }, settings);
    assert.equal(folder.run(['check']).status, 0);
    assert.equal(folder.run(['check', 'a.log']).status, 0);
    for (const path of ['built', 'built/a.json', 'built/*.json'])
      assertRefused(folder.run(['fix', path]), /^built:1:1: This folder was skipped, because Git ignores it/);
    assertRefused(
      folder.run(['fix', 'hidden.json']),
      /^hidden.json:1:1: .*files.exclude hides it.*\nChecked 0 files: 1 refused/,
    );
    assert.deepEqual([folder.text('built/a.json'), folder.text('hidden.json')], [UNSORTED, UNSORTED]);
  });

  it('is a hidden file that a rule names', () =>
    assertRefused(
      project(files, { ...settings, 'sortsmith.rules': [{ files: 'hidden.json' }] }).run(['check']),
      /^hidden.json:1:1: .*hides it/,
    ));

  it("is what lies in Git's own folder", () =>
    assertRefused(
      withRules({ '.git/a.json': UNSORTED }, '**/*.json').run(['fix', '.git/a.json']),
      /was not checked/,
    ));

  for (const [encoding, bytesOf] of Object.entries({
    utf16le: (text) => Buffer.from(text, 'utf16le'),
    utf16be: (text) => Buffer.from(text, 'utf16le').swap16(),
  }))
    it(`is ${encoding} without a mark, until the settings name it`, () => {
      const texts = { 'a.data': bytesOf('榆树\n橡树\n杉树\n'), 'b.data': bytesOf(region('b', 'a')) };
      const rules = { 'sortsmith.rules': [{ files: 'a.*', sort: { unit: 'line' } }] };
      const refused = new RegExp(`^a.data:1:1: This is UTF-16 .*${encoding}.\nb.data:1:1: This is UTF-16`);
      assertRefused(project(texts, rules).run(['check']), refused);
      const named = project(texts, { ...rules, 'files.encoding': encoding });
      assert.deepEqual([named.run(['fix']).status, named.bytes('b.data')], [0, bytesOf(region('a', 'b'))]);
    });

  it('is a binary file that should be text, but no picture', () => {
    const picture = Buffer.from('89504e470d0a1a0a0000000d49484452000000100000001008060000001ff3ff61', 'hex');
    const result = withRules(
      { 'a.json': '\0b\na\n', 'b.png': picture, 'c.bin': `\0${region('b', 'a')}` },
      '*',
    ).run(['check']);
    assertRefused(result, /^a.json:1:1: The file is binary.*\nChecked 1 file/);
  });

  it('is a region in a file that is too large', () => {
    const folder = project({ 'huge.txt': 'text\n'.repeat(200) });
    truncateSync(folder.path('huge.txt'), 2 ** 28);
    appendFileSync(folder.path('huge.txt'), region('b', 'a'));
    assertRefused(folder.run(['check']), /^huge.txt:1:1: .*more than 256 MB/);
  });

  unixOnly('is a folder or a file that cannot be read', () => {
    const folder = withRules(
      { 'locked/a.json': UNSORTED, 'secret.txt': region('b', 'a'), 'z.json': SORTED },
      '**/[az].json',
    );
    const user = folder.asPlainUser();
    for (const path of ['locked', 'secret.txt']) chmodSync(folder.path(path), 0);
    const result = user.run(['check']);
    chmodSync(folder.path('locked'), 0o755);
    assertRefused(result, /^locked:1:1: .*could not be read: permission denied/m);
    assertRefused(result, /^secret.txt:1:1: .*could not be read: permission denied/m);
  });

  unixOnly('is a link out of the project that a rule or the call names', () => {
    const outside = project({ 'a.json': UNSORTED });
    const linked = (...rules) => {
      const folder = withRules({}, ...rules);
      symlinkSync(outside.path('a.json'), folder.path('a.json'));
      symlinkSync(outside.path(''), folder.path('out'));
      symlinkSync('.', folder.path('loop'));
      return folder;
    };
    const both = /^a.json:1:1: .*leads out of the project.*\nout:1:1: .*leads out/;
    assert.equal(linked('**/*.json').run(['fix']).status, 0);
    assertRefused(linked('**/*.json').run(['fix', 'a.json', 'out/a.json']), both);
    assertRefused(linked('a.json', 'out/a.json').run(['fix']), both);
    assert.equal(outside.text('a.json'), UNSORTED);
  });
});

describe('a project within a project', () => {
  it('has its own files.exclude, in which null hides nothing', () => {
    const own = {
      'sortsmith.rules': [{ files: '**/?.json' }],
      'files.exclude': { made: true, 'a.json': null },
    };
    const files = {
      'app/.vscode/settings.json': JSON.stringify(own),
      'app/made/a.json': UNSORTED,
      'app/a.json': UNSORTED,
    };
    const folder = withRules({ ...files, 'made/a.json': UNSORTED }, '**/?.json');
    assert.deepEqual(placesIn(folder.run(['fix'])), ['app/a.json:3:3', 'made/a.json:3:3']);
    assert.equal(folder.text('app/made/a.json'), UNSORTED);
  });
});
