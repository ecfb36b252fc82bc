import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  existsSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { findOnPath } from '../../scripts/lib/programs.mjs';
import { linuxOnly, project, region, SORTED, UNSORTED, withRules } from './command.mjs';

const canSetAccess = process.platform === 'linux' && process.getuid() === 0 && findOnPath('setfacl');

describe('sortsmith fix', () => {
  it('sorts by rules and regions, so that a check passes, and leaves other files untouched', () => {
    const files = {
      'a.json': UNSORTED,
      'b.json': SORTED,
      'c.yml': `b: 1\na:\n  ${region('- y', '- x').replaceAll(/\n(?=.)/g, '\n  ')}`,
    };
    const folder = withRules(files, '*.json', '*.yml');
    const { ino } = statSync(folder.path('b.json'));
    const { status, out } = folder.run(['fix']);
    assert.match(out, /Checked 3 files: 3 lists fixed\.\n$/);
    assert.deepEqual([status, folder.text('a.json'), statSync(folder.path('b.json')).ino], [0, SORTED, ino]);
    assert.equal(
      folder.text('c.yml'),
      'a:\n  # keep-sorted start\n  - x\n  - y\n  # keep-sorted end\nb: 1\n',
    );
    assert.equal(folder.run(['check']).status, 0);
  });

  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  for (const [name, bytesOf, settings] of [
    ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['no last line break', (text) => Buffer.from(text.trimEnd())],
    ['UTF-16 LE', utf16],
    ['UTF-16 BE', (text) => utf16(text).swap16()],
    ['files.encoding', (text) => Buffer.from(text, 'latin1'), { 'files.encoding': 'windows1252' }],
    [
      'the encoding of a language',
      (text) => Buffer.from(text, 'latin1'),
      { '[plaintext]': { 'files.encoding': 'iso88591' } },
    ],
  ])
    it(`keeps ${name}`, () => {
      const files = { 'a.txt': bytesOf('zoë\nabbé\n'), 'b.txt': bytesOf(region('zoë', 'abbé')) };
      const folder = project(files, { 'sortsmith.rules': [{ files: 'a.txt' }], ...settings });
      assert.equal(folder.run(['fix']).status, 0);
      assert.deepEqual(
        [folder.bytes('a.txt'), folder.bytes('b.txt')],
        [bytesOf('abbé\nzoë\n'), bytesOf(region('abbé', 'zoë'))],
      );
    });

  for (const [content, message] of [
    [Buffer.from(region('zoë', 'abbé'), 'latin1'), /not valid in the encoding/],
    [region('b\r', 'a'), /line breaks are not all/],
    [region('<<<<<<< ours', 'b', '=======', 'a', '>>>>>>> theirs'), /merge conflict on line 2/],
    [
      `${region('b', 'a')}# keep-sorted end\n`,
      /until all markers pair up[^]*has no "keep-sorted start" above/,
    ],
  ])
    it(`leaves a file alone: ${message.source.slice(0, 25)}`, () => {
      const folder = project({ 'a.txt': content });
      const { status, out } = folder.run(['fix']);
      assert.match(out, message);
      assert.deepEqual([status, folder.bytes('a.txt')], [1, Buffer.from(content)]);
    });

  linuxOnly("keeps a file's mode and a link to it, and refuses a read-only file", () => {
    const folder = withRules(
      { 'real/a.json': UNSORTED, 'locked.json': UNSORTED },
      'link.json',
      'locked.json',
    );
    chmodSync(folder.path('real/a.json'), 0o754);
    chmodSync(folder.path('locked.json'), 0o444);
    symlinkSync('real/a.json', folder.path('link.json'));
    assert.match(folder.run(['fix']).out, /locked.json:1:1: .*read-only/);
    assert.deepEqual([folder.text('real/a.json'), folder.text('locked.json')], [SORTED, UNSORTED]);
    assert.equal(statSync(folder.path('real/a.json')).mode & 0o777, 0o754);
    assert.ok(lstatSync(folder.path('link.json')).isSymbolicLink());
  });

  (canSetAccess ? it : it.skip)(
    "keeps a file's owner, group and access list when somebody else runs it",
    () => {
      const folder = withRules({ 'a.json': UNSORTED }, 'a.json');
      const user = folder.asPlainUser();
      chownSync(folder.path('a.json'), 1234, 2345);
      folder.shell('chmod 660 a.json && setfacl -m u:54321:rw,u:3456:r a.json');
      const before = folder.shell('getfacl -n a.json').out;
      assert.match(before, /owner: 1234\n# group: 2345\n[^]*user:3456:r--/);
      assert.deepEqual([user.run(['fix']).status, folder.text('a.json')], [0, SORTED]);
      assert.equal(folder.shell('getfacl -n a.json').out, before);
    },
  );

  it('writes into the file itself, and leaves nothing beside it', () => {
    const folder = withRules({ 'a.txt': 'b\nb\na\n' }, { files: 'a.txt', sort: { unique: true } });
    linkSync(folder.path('a.txt'), folder.path('same'));
    assert.deepEqual([folder.run(['fix']).status, folder.text('same')], [0, 'a\nb\n']);
    assert.deepEqual(readdirSync(folder.path('')).sort(), ['.vscode', 'a.txt', 'same']);
  });

  it('names the copy that a killed run has left, and keeps it', () => {
    const folder = withRules({ 'a.txt': 'b\na\n', 'a.txt.sortsmith-old': 'c\nb\na\n' }, '*');
    const { status, out } = folder.run(['fix']);
    assert.match(out, /^a.txt:1:1: .*is in the way.*\na.txt.sortsmith-old:1:1: .*has the old text/);
    assert.deepEqual([status, folder.text('a.txt.sortsmith-old')], [1, 'c\nb\na\n']);
  });

  linuxOnly('puts the old text back if the new one does not fit', () => {
    const text = `# keep-sorted start newline_separated=3\n${Array.from({ length: 200 }, (_, n) => `${n}\n`).join('')}# keep-sorted end\n`;
    const folder = project({ 'a.txt': text });
    assert.match(
      folder.shell('ulimit -f 1; "$@" fix').out,
      /^a.txt:1:1: The file is unchanged, because it could not be written/,
    );
    assert.deepEqual([folder.text('a.txt'), readdirSync(folder.path(''))], [text, ['a.txt']]);
  });

  const numbers = Array.from({ length: 2000 }, (_, line) => `${line}\n`);
  const [ascending, descending] = [numbers.join(''), numbers.toReversed().join('')];

  linuxOnly('leaves the old file if there is no room for the new one', () => {
    const folder = withRules({ 'a.txt': descending, 'b.txt': 'b\na\n' }, '*.txt');
    const { status, out } = folder.shell('ulimit -f 4; "$@" fix');
    assert.match(out, /^a.txt:1:1: The file is unchanged, because it could not be written/);
    assert.deepEqual([status, folder.text('a.txt'), folder.text('b.txt')], [1, descending, 'a\nb\n']);
    assert.deepEqual(readdirSync(folder.path('')).sort(), ['.vscode', 'a.txt', 'b.txt']);
  });

  for (const signal of ['SIGKILL', 'SIGINT'])
    linuxOnly(`leaves each file old, new or with a copy after ${signal}`, async () => {
      const names = Array.from({ length: 1000 }, (_, index) => `${index}.txt`);
      const folder = withRules(Object.fromEntries(names.map((name) => [name, descending])), '*.txt');
      const child = folder.start(['fix']);
      child.stdout.once('data', () => child.kill(signal));
      assert.equal((await once(child, 'exit'))[1], signal);
      const orCopy = (name) =>
        [ascending, descending].includes(folder.text(name)) ? name : `${name}.sortsmith-old`;
      assert.deepEqual(new Set(names.map(orCopy).map(folder.text)), new Set([ascending, descending]));
      if (signal === 'SIGINT') assert.equal(readdirSync(folder.path('')).length, names.length + 1);
    });
});

const goldens = process.env.KEEP_SORTED_GOLDENS;

(goldens ? describe : describe.skip)("google/keep-sorted's golden files", () => {
  it('pass through fix, twice', () => {
    const read = (file) =>
      readFileSync(join(goldens, file), 'utf8').replaceAll('keep-sorted-test', 'keep-sorted');
    const names = readdirSync(goldens).flatMap((file) => /(.*)\.in$/.exec(file)?.[1] ?? []);
    assert.ok(names.length > 10);
    const folder = project(Object.fromEntries(names.map((name) => [name, read(`${name}.in`)])));
    for (let round = 0; round < 2; round++) {
      const { problems } = JSON.parse(folder.run(['fix', '--format', 'json']).out);
      for (const name of names) assert.equal(folder.text(name), read(`${name}.out`), name);
      const warned = new Set(problems.filter(({ kind }) => kind === 'refused').map(({ path }) => path));
      assert.deepEqual(warned, new Set(names.filter((name) => existsSync(join(goldens, `${name}.err`)))));
    }
  });
});
