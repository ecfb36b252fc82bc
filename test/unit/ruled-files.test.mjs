import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { ruledFiles } from '../../src/engine/review/ruled-files.ts';
import { rulesFor } from '../../src/engine/review/settings.ts';

describe("a rule's pattern", () => {
  // prettier-ignore
  for (const [files, path, matches] of [
    ['**/*.json', '/p/a.json', true], ['**/*.json', '/p/.b/.a.json', true], ['*.json', '/p/b/a.json', false],
    ['**/*.json', '/other/a.json', false], ['**/*.json', '/p2/a.json', false], ['../*.json', '/a.json', false],
    ['./a.{json,yml}', '/p/a.yml', true], ['/a[[]1[]].txt', '/p/a[1].txt', true], ['app/(shop)/a+b.json', '/p/app/(shop)/a+b.json', true],
    ['!a.txt', '/p/b.txt', false], ['#a.txt', '/p/#a.txt', true], ['[!a].txt', '/p/b.txt', true], ['A.txt', '/p/a.txt', false],
  ]) {
    it(`${files} ${matches ? 'matches' : 'does not match'} ${path}`, () =>
      assert.equal(rulesFor(path, { folder: '/p', rules: [{ files }] }).length, Number(matches)));
  }

  it('is matched against the whole path without a folder', () =>
    assert.equal(
      rulesFor('/home/a.json', { rules: [{ files: '**/a.json' }, { files: 'a.json' }] }).length,
      1,
    ));
});

describe('the files that rules are about', () => {
  const FILES = {
    '/repo/.git/a.txt': '',
    '/repo/.gitignore': 'out/\n*.tmp\nscratch\n',
    '/repo/app/.gitignore': '/own.txt\r\n!keep.tmp\r\n',
    ...Object.fromEntries(
      'a.js a.ts a.tmp b.js keep.tmp link.txt lib/own.txt out/a.txt out/b.txt own.txt'
        .split(' ')
        .map((path) => [`/repo/app/${path}`, '']),
    ),
    '/repo/scratch/a.tmp': '',
  };
  async function found(patterns, { folder = '/repo/app', exclusions, listed = [] } = {}) {
    const disk = {
      async list(path) {
        listed.push(path);
        const below = Object.keys(FILES).flatMap(
          (file) => file.match(`^${path.replace(/\/$/, '')}/([^/]+/?)`)?.[1] ?? [],
        );
        return [...new Set(below)].map((name) => ({
          name: name.replace('/', ''),
          isFolder: name.endsWith('/'),
          isLink: name === 'link.txt',
        }));
      },
      read: async (path) => Buffer.from(FILES[path] ?? ''),
    };
    const { files: paths } = await ruledFiles(disk, {
      folder,
      rules: patterns.map((files) => ({ files })),
      exclusions,
    });
    return paths.map((path) => path.slice(folder.length + 1)).join(' ');
  }

  it('are not those that any .gitignore of the repository ignores, nor links', async () =>
    assert.equal(await found(['**/*.{txt,tmp}']), 'keep.tmp lib/own.txt'));

  it('are those too if a rule names them', async () =>
    assert.equal(await found(['**/*.txt', 'out/a.txt', 'link.txt']), 'lib/own.txt link.txt out/a.txt'));

  it("are never Git's own", async () => assert.equal(await found(['**/a.txt'], { folder: '/repo' }), ''));

  it('are found in a folder that is itself ignored', async () =>
    assert.equal(await found(['*'], { folder: '/repo/scratch' }), 'a.tmp'));

  it('are not those that files.exclude hides', async () => {
    const exclusions = { '**/*.js': { when: '$(basename).ts' }, lib: true, '*.ts': false, 'b.*': null };
    assert.equal(await found(['**/*.{js,ts,txt}'], { exclusions }), 'a.ts b.js');
  });

  it('are not looked for where none can be', async () => {
    const listed = [];
    await found(['*.js'], { listed });
    assert.deepEqual(
      listed.filter((path) => path.startsWith('/repo/app/')),
      [],
    );
  });
});
