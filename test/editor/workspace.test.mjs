import { afterEach, describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { project } from '../cli/command.mjs';
import { assertBytes, edit, write } from './support/disk.mjs';
import {
  documentText,
  execute,
  expectNotification,
  expectShown,
  expectText,
  host,
  reset,
  setSetting,
} from './support/editor.mjs';
import { BELOW, expectOneEditToEnd, SORTED_PART, UNSORTED_PART } from './support/long-part.mjs';
import { slowIt } from './support/slow.mjs';

const [UNSORTED, SORTED] = ['{\n  "b": 1,\n  "a": 1\n}\n', '{\n  "a": 1,\n  "b": 1\n}\n'];
const panel = () => host.page.locator('.bulk-edit-panel');

/** Runs the command up to its preview, does something there, and presses a button. */
async function sortWorkspace(rules, meanwhile = () => {}, button = 'Apply') {
  if (rules) await setSetting('sortsmith.rules', rules);
  const result = execute('sortsmith.sortWorkspaceByRules');
  await expectShown('.bulk-edit-panel:visible .monaco-list-row', /\w/);
  await meanwhile();
  await panel().getByRole('button', { name: button }).click();
  return result;
}

describe('Sort Workspace by Rules', () => {
  afterEach(async () => {
    await execute('refactorPreview.discard');
    for (const name of ['sortsmith.rules', 'files.exclude', 'files.associations', 'files.encoding'])
      await setSetting(name, undefined);
  });

  it('sorts and saves after a preview, without the excluded files, and counts each outcome', async () => {
    const kept = { 'few/c.json': SORTED, 'few/d.json': '{\n"b": 1\n"a": 1}', 'few/hidden.json': UNSORTED };
    write({ ...kept, 'few/a.json': UNSORTED, 'few/b.json': UNSORTED });
    await setSetting('files.exclude', { '**/hidden.json': true });
    const result = await sortWorkspace([{ files: 'few/*.json' }], async () => {
      await expectShown('.bulk-edit-panel', /a\.json[^]*b\.json/);
      assertBytes({ 'few/a.json': UNSORTED });
    });
    assert.equal(result.changed, true);
    await expectNotification(
      /2 files changed and saved, 1 already in order, 1 refused. few\/d.json: The file has a syntax error/,
    );
    assertBytes({ ...kept, 'few/a.json': SORTED, 'few/b.json': SORTED });
  });

  it('writes a long part with the quickest edit', async () => {
    write({ 'long/a.txt': UNSORTED_PART + BELOW });
    await edit('long/a.txt', '');
    await expectOneEditToEnd(() => sortWorkspace([{ files: 'long/a.txt' }]), SORTED_PART + BELOW);
    await expectNotification(/1 file changed and saved/);
  });

  it('opens no file, and changes none if the preview is discarded', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 100 }, (_, n) => [`many/${n}.json`, n === 7 ? UNSORTED : SORTED]),
    );
    write(files);
    // The preview opens copies of the changed file, under other schemes.
    const opened = () =>
      host.run(({ vscode }) =>
        vscode.workspace.textDocuments
          .map(({ uri }) => uri.toString())
          .filter((uri) => uri.startsWith(`${vscode.workspace.workspaceFolders[0].uri}/many/`)),
      );
    const result = await sortWorkspace(
      [{ files: 'many/*.json' }],
      async () => {
        await panel().locator('.monaco-list-row', { hasText: '7.json' }).click();
        await host.page.locator('.monaco-diff-editor').first().waitFor();
        assert.deepEqual(await opened(), []);
      },
      'Discard',
    );
    assert.equal(result.changed, false);
    await expectNotification(/0 files changed, 1 left as it was, 99 already in order/);
    assertBytes(files);
    await edit('many/0.json', ' ');
    assert.equal((await opened()).length, 1);
  });

  it('gives byte for byte what "sortsmith fix" gives', async () => {
    const files = {
      '.gitignore': 'ignored.json\n',
      'a.json': `\ufeff${UNSORTED.replaceAll('\n', '\r\n')}`,
      'ignored.json': UNSORTED,
      'broken.json': '{\n"b": 1\n"a": 1}',
      'deep.yml': '# Birds\nwren: { z: 1, a: 2 }\nauk:\n  y: 1\n  x: 2',
      'list.conf': '[\n  10,\n  9\n]',
      'table.csv': 'name,size\noak,-4\nelm,-30\nTotal,-34\n',
      'wide.txt': Buffer.from('\ufeffzoë\nabbé\n', 'utf16le'),
      'latin.txt': Buffer.from('zoë\nabbé\n', 'latin1'),
      'mixed.txt': 'b\r\nc\na\n',
      'steps.py': 'second()\nfirst()\n',
    };
    const inSame = Object.fromEntries(Object.entries(files).map(([name, text]) => [`same/${name}`, text]));
    const rules = [
      { files: 'same/*.{json,conf,txt,py}' },
      { files: 'same/*.yml', sort: { deep: true } },
      { files: 'same/*.csv', sort: { by: [{ column: 'size' }] } },
    ];
    const associations = { '*.conf': 'json' };
    const copy = project(inSame, { 'sortsmith.rules': rules, 'files.associations': associations });
    assert.match(copy.run(['fix']).out, /fixed, 4 refused/);
    write(inSame);
    await setSetting('files.associations', associations);
    await sortWorkspace(rules);
    await expectNotification(/5 files changed and saved.*4 refused/);
    assertBytes(Object.fromEntries(Object.keys(inSame).map((name) => [name, copy.bytes(name)])));
  });

  it('leaves a file that is unticked', async () => {
    write({ 'tick/a.txt': 'b\na\n', 'tick/b.txt': 'b\na\n' });
    await sortWorkspace([{ files: 'tick/*' }], () =>
      panel().locator('.monaco-list-row', { hasText: 'a.txt' }).getByRole('checkbox').click(),
    );
    await expectNotification(/1 file changed and saved, 1 left as it was/);
    assertBytes({ 'tick/a.txt': 'b\na\n', 'tick/b.txt': 'a\nb\n' });
  });

  it('leaves the files that change while the preview is open', async () => {
    const text = 'cod\nbee\nant\n';
    write({ 'late/edited.txt': text, 'late/same.txt': text, 'late/viewed.txt': text });
    await sortWorkspace([{ files: 'late/*' }], async () => {
      await panel().locator('.monaco-list-row', { hasText: 'viewed.txt' }).click();
      await host.page.locator('.monaco-diff-editor').first().waitFor();
      write({ 'late/viewed.txt': `new\n${text}` });
      // A save by hand would sort it.
      await setSetting('sortsmith.rules', undefined);
      await edit('late/edited.txt', 'new\n');
      await execute('workbench.action.files.save');
    });
    await expectNotification(
      /1 file changed and saved.*2 refused. late\/edited.txt: It has changed.*late\/viewed.txt: It has changed/,
    );
    assertBytes({
      'late/edited.txt': `new\n${text}`,
      'late/same.txt': 'ant\nbee\ncod\n',
      'late/viewed.txt': `new\n${text}`,
    });
  });

  it('keeps marks and line ends, and leaves bytes that would not come back', async () => {
    const forms = (text) => ({
      'bytes/bom.txt': `\ufeff${text}`,
      'bytes/crlf.txt': text.replaceAll('\n', '\r\n'),
      'bytes/marked.txt': `${text}\ufffd`,
      'bytes/utf16.txt': Buffer.from(`\ufeff${text}`, 'utf16le'),
    });
    const kept = {
      'bytes/cr.txt': 'cod\rbee\nelk\nant\n',
      'bytes/latin.txt': Buffer.from('straße\nallee\n', 'latin1'),
      'bytes/picture.png': Buffer.from('b\n\0\0\x01\na\n\0'),
    };
    write({ ...forms('straße\nallee\n'), ...kept });
    await sortWorkspace([{ files: 'bytes/*' }]);
    await expectNotification(
      /4 files changed and saved.*2 refused. bytes\/cr.txt: The line breaks.*bytes\/latin.txt: Some bytes/,
    );
    assertBytes({ ...forms('allee\nstraße\n'), ...kept });
  });

  it('sorts Latin-1 once the settings name it', async () => {
    write({ 'latin/a.txt': Buffer.from('straße\nallee\n', 'latin1') });
    await setSetting('files.encoding', 'iso88591');
    await sortWorkspace([{ files: 'latin/*' }]);
    assertBytes({ 'latin/a.txt': Buffer.from('allee\nstraße\n', 'latin1') });
  });

  it('knows the language of a closed file', async () => {
    const files = ([first, second]) => ({
      'ids/.babelrc': `{"only": ["${first}", "${second}"]}`,
      'ids/a.data': `only: [${first}, ${second}]\n`,
    });
    write({ ...files('ba'), 'ids/CITATION.cff': 'title: T\nabstract: |\n  We\n  all\n' });
    await setSetting('files.associations', { '*.data': 'yaml' });
    await sortWorkspace([{ files: 'ids/*.cff' }, { files: 'ids/*', at: 'only' }]);
    assertBytes({ ...files('ab'), 'ids/CITATION.cff': 'abstract: |\n  We\n  all\ntitle: T\n' });
  });

  it('skips a nested repository, and says so', async () => {
    const left = { 'repo/.git/HEAD': '', 'repo/nested.json': UNSORTED };
    write({ ...left, 'own/nested.json': UNSORTED });
    await sortWorkspace([{ files: '*/nested.json' }]);
    await expectNotification(/1 file changed and saved.*Skipped 1 nested Git repository/);
    assertBytes({ ...left, 'own/nested.json': SORTED });
  });

  it('gives a closed file the locale of its language', async () => {
    write({ 'swedish.json': '{"äng": 1, "zon": 1}' });
    await setSetting('[json]', { 'sortsmith.locale': 'sv' });
    try {
      await sortWorkspace([{ files: 'swedish.json', sort: { by: [{ as: 'locale' }] } }]);
      await expectNotification(/1 file changed and saved/);
      assertBytes({ 'swedish.json': '{"zon": 1, "äng": 1}' });
    } finally {
      await setSetting('[json]', undefined);
    }
  });

  it('skips what Git ignores, unless a rule names it', async () => {
    const ignored = {
      'git/.gitignore': 'node_modules/\nlocal.json\n',
      'git/node_modules/a/a.json': UNSORTED,
    };
    write({ ...ignored, 'git/local.json': UNSORTED });
    await sortWorkspace([{ files: 'git/**/*.json' }, { files: 'git/local.json' }]);
    await expectNotification(/1 file changed and saved/);
    assertBytes({ ...ignored, 'git/local.json': SORTED });
  });

  it('saves no file that had unsaved edits, and can be undone', async () => {
    write({ 'dirty/a.txt': 'b\na\n', 'dirty/b.txt': 'b\na\n' });
    await edit('dirty/a.txt', 'c\n');
    await sortWorkspace([{ files: 'dirty/*' }]);
    await expectNotification(/2 files changed, .*1 saved, and 1 left for you to save/);
    assert.equal(await documentText(), 'a\nb\nc\n');
    assertBytes({ 'dirty/a.txt': 'b\na\n', 'dirty/b.txt': 'a\nb\n' });
    await execute('workbench.action.focusActiveEditorGroup');
    await execute('undo');
    await expectText('c\nb\na\n');
    // The saved file is undone too. Its tab opens later, and would ask to be saved as the tabs are closed.
    await expectShown('.tab.dirty', /b\s*\.txt/);
  });

  it('can be cancelled', async () => {
    write(
      Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`slow/${n}.txt`, `${'a'.repeat(50)}!\nb\n`])),
    );
    await setSetting('sortsmith.rules', [{ files: 'slow/*.txt', sort: { by: [{ match: '^(a+)+$' }] } }]);
    const result = execute('sortsmith.sortWorkspaceByRules');
    await expectNotification(/Sorting by rules/);
    await host.page.getByRole('button', { name: 'Cancel' }).click();
    assert.match((await result).error, /Cancelled/);
  });

  slowIt('gives each of two folders its own rules', async function () {
    // Desktop VS Code ends its tests with their window.
    if (host.desktop) this.skip();
    const rules = (rule) => JSON.stringify({ 'sortsmith.rules': [rule] });
    write({
      '../two.code-workspace': JSON.stringify({ folders: [{ path: 'up' }, { path: 'down' }] }),
      '../up/.vscode/settings.json': rules({ files: '**/*.txt' }),
      '../down/.vscode/settings.json': rules({ files: 'a.txt', sort: { by: [{ reverse: true }] } }),
      ...Object.fromEntries(['up/a', 'down/a', 'down/b'].map((name) => [`../${name}.txt`, 'b\nc\na\n'])),
    });
    await host.openWorkspace(resolve(host.workspace, '../two.code-workspace'));
    try {
      await sortWorkspace();
      assertBytes({ '../up/a.txt': 'a\nb\nc\n', '../down/a.txt': 'c\nb\na\n', '../down/b.txt': 'b\nc\na\n' });
      for (const name of ['../down/b.txt', '../up/a.txt']) {
        await edit(name, 'z\n');
        await execute('workbench.action.files.save');
      }
      assertBytes({ '../up/a.txt': 'a\nb\nc\nz\n', '../down/b.txt': 'z\nb\nc\na\n' });
    } finally {
      await reset();
      await host.openWorkspace(host.workspace);
    }
  });
});
