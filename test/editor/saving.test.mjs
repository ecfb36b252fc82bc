import { afterEach, describe, it } from 'mocha';
import assert from 'node:assert/strict';
import {
  documentText,
  eventually,
  execute,
  expectNotification,
  expectStatus,
  expectText,
  host,
  markedText,
  onDisk,
  open,
  picker,
  press,
  setSetting,
} from './support/editor.mjs';
import { assertBytes, edit, expectBytes, setInWorkspace, write } from './support/disk.mjs';
import { BELOW, expectOneEditToEnd, SORTED_PART, UNSORTED_PART } from './support/long-part.mjs';
import { pauseAsTypist, turnOn } from './support/saving.mjs';
import { slowIt } from './support/slow.mjs';

const TREES = 'ash birch cedar elm fir larch maple oak pine'.split(' ');
const lines = (names, shape = (name) => name) => names.map((name) => `${shape(name)}\n`).join('');
const WITH_HAZEL = TREES.toSpliced(5, 0, 'hazel');

const expectOnDisk = (text, path) => eventually(async () => assert.equal(await onDisk(path), text));
const isDirty = () => host.run(({ kept }) => kept.document.isDirty);

async function type(text) {
  await host.page.keyboard.type(text);
  await pauseAsTypist();
}

async function save() {
  await press('Control+s');
  await eventually(async () => assert.equal(await isDirty(), false));
}

describe('saving', () => {
  afterEach(async () => {
    for (const name of [
      'sortsmith.keepOrderOnSave',
      'sortsmith.rules',
      'sortsmith.presets',
      'editor.formatOnSave',
      '[python]',
    ])
      await setSetting(name, undefined);
    await setSetting('files.autoSave', 'off');
    await setInWorkspace('sortsmith.rules', undefined);
  });

  it('changes nothing by default', async () => {
    await open(`${lines(TREES)}«»`);
    await type('hazel');
    await save();
    assert.equal(await onDisk(), `${lines(TREES)}hazel`);
  });

  it('writes a long part with the quickest edit', async () => {
    await turnOn('sortsmith.rules', [{ files: '**/a.txt' }]);
    await open(`${UNSORTED_PART}${BELOW}«»`);
    await type('z');
    await host.page.waitForTimeout(1500);
    await expectOneEditToEnd(save, `${SORTED_PART}${BELOW}z`);
  });

  it('moves a new line with its cursor, says so, and takes that back in one undo', async () => {
    await turnOn('sortsmith.keepOrderOnSave', true);
    await open(`${lines(TREES)}«»\n`);
    await type('hazel');
    await save();
    assert.equal(await onDisk(), lines(WITH_HAZEL));
    await expectStatus(/Moved "hazel" into place \(kept natural order\)/);
    await eventually(async () =>
      assert.equal(await markedText(), lines(WITH_HAZEL).replace('hazel', 'hazel«»')),
    );
    const version = () => host.run(({ kept }) => kept.document.version);
    const before = await version();
    await save();
    await host.page.waitForTimeout(700);
    assert.equal(await version(), before);
    await press('Control+z');
    await expectText(lines([...TREES, 'hazel']));
    await save();
    assert.equal(await onDisk(), lines([...TREES, 'hazel']));
  });

  const items = (names) => lines(names, (name) => `  - ${name}`);
  for (const [name, before, after] of [
    ['in no order', `trees:\n${items(TREES.with(2, 'yew').with(6, 'bay'))}`, ''],
    ['with a hazard', `steps:\n${items(TREES)}`, ''],
    ['with a syntax error', `trees:\n${items(TREES)}`, 'a: [1\n'],
    ['in a keep-sorted region', `trees:\n  # keep-sorted start\n${items(TREES)}`, '  # keep-sorted end\n'],
  ]) {
    it(`leaves alone a list ${name}`, async () => {
      await turnOn('sortsmith.keepOrderOnSave', true);
      await open(`${before}«»\n${after}`, 'a.yaml');
      await type('  - hazel');
      await save();
      assert.equal(await onDisk(), `${before}  - hazel\n${after}`);
    });
  }

  it('deletes duplicates only by a rule that says so', async () => {
    await turnOn('sortsmith.rules', [
      { files: '*/all.txt' },
      { files: '*/once.txt', sort: { unique: true } },
    ]);
    for (const [file, want] of [
      ['all.txt', 'x\ny\ny\n'],
      ['once.txt', 'x\ny\n'],
    ]) {
      await open('y\nx\n«»\n', file);
      await type('y');
      await save();
      assert.equal(await onDisk(), want);
    }
  });

  it('can be on for one language', async () => {
    const imports = (names) => lines(names, (name) => `import ${name}`);
    await turnOn('[python]', { 'sortsmith.keepOrderOnSave': true });
    await open(`${imports(TREES)}«»\n`, 'a.py');
    await type('import hazel');
    await save();
    assert.equal(await onDisk(), imports(WITH_HAZEL));
    await open(`${lines(TREES)}«»\n`);
    await type('hazel');
    await save();
    assert.equal(await onDisk(), lines([...TREES, 'hazel']));
  });

  it('leaves the sorting from an auto save to the next save by hand', async () => {
    await turnOn('sortsmith.keepOrderOnSave', true);
    await setSetting('files.autoSave', 'afterDelay');
    await open(`${lines(TREES)}«»\n`);
    await type('hazel');
    await expectOnDisk(lines([...TREES, 'hazel']));
    // The bytes are there before the auto save has ended, and a save that is asked for meanwhile only joins it.
    await eventually(async () => assert.equal(await isDirty(), false));
    await host.page.waitForTimeout(500);
    await save();
    await expectOnDisk(lines(WITH_HAZEL));
  });

  it('takes what another program has written for saved', async () => {
    await turnOn('sortsmith.keepOrderOnSave', true);
    await open(`«»${lines(TREES)}`);
    await host.run(
      ({ vscode, kept }, text) =>
        vscode.workspace.fs.writeFile(kept.document.uri, new TextEncoder().encode(text)),
      lines([...TREES, 'bay']),
    );
    await execute('workbench.action.files.revert');
    await expectText(lines([...TREES, 'bay']));
    await host.page.waitForTimeout(500);
    await save();
    await host.page.waitForTimeout(700);
    assert.equal(await documentText(), lines([...TREES, 'bay']));
  });

  it('works beside a formatter', async () => {
    await turnOn('sortsmith.keepOrderOnSave', true);
    await setSetting('editor.formatOnSave', true);
    await host.run(({ vscode, kept }) => {
      kept.formatter = vscode.languages.registerDocumentFormattingEditProvider(
        { pattern: '**/formatted.txt' },
        {
          provideDocumentFormattingEdits: (document) => [
            vscode.TextEdit.replace(
              new vscode.Range(0, 0, document.lineCount, 0),
              document.getText().toLowerCase(),
            ),
          ],
        },
      );
    });
    await open(`${lines(TREES)}«»\n`, 'formatted.txt');
    await type('haZEL');
    await save();
    await host.run(({ kept }) => void kept.formatter.dispose());
    assert.equal(await onDisk(), lines(WITH_HAZEL));
  });

  it('runs the rules that match, in order, and reports a bad one once', async () => {
    await setSetting('sortsmith.presets', { down: { by: [{ reverse: true }] } });
    await turnOn('sortsmith.rules', [
      { files: '*/en.json', sort: { preset: 'gone' } },
      { files: '*/en.json', sort: { deep: true } },
      { files: '*/en.json', at: 'b.hosts', sort: { preset: 'down' } },
      { files: '*/en.json', at: 'not.there' },
      { files: '*/de.json', sort: { preset: 'down' } },
    ]);
    await open('{"b": {"z": 1«», "hosts": ["x", "y"]}, "a": 1}', 'en.json');
    await type('2');
    await expectNotification(/Rule 1 of the setting sortsmith.rules was skipped. There is no preset "gone"/);
    await expectNotification(/Open Setting/);
    await execute('notifications.clearAll');
    await save();
    assert.equal(await onDisk(), '{"a": 1, "b": {"hosts": ["y", "x"], "z": 12}}');
    await expectStatus(/Sorted 2 JSON members by a rule/);
    await eventually(async () => assert.match(await markedText(), /12«»/));
    assert.equal(await host.page.locator('.notification-toast').count(), 0);
  });

  slowIt('saves a file that takes too long as it is, again and again, and still sorts the next', async () => {
    await turnOn('sortsmith.rules', [
      { files: '*/slow.txt', sort: { by: [{ match: '^(a+)+$' }] } },
      { files: '*/quick.txt' },
    ]);
    await open(`«»${'a'.repeat(50)}!\nb\n`, 'slow.txt');
    for (let times = 1; times <= 4; times++) {
      await host.page.keyboard.type('a');
      await eventually(async () => assert.equal(await isDirty(), true));
      await save();
      await expectStatus(/Saved without sorting/);
      assert.equal(await onDisk(), `${'a'.repeat(50 + times)}!\nb\n`);
    }
    await open('«»b\na\n', 'quick.txt');
    await type('c');
    await save();
    assert.equal(await onDisk(), 'a\ncb\n');
  });

  it('sorts a file by its rules on command', async () => {
    await open('«»b\na\n', 'list.txt');
    assert.match((await execute('sortsmith.sortByRules')).error, /No rule matches this file/);
    await setSetting('sortsmith.rules', [{ files: '**/list.txt' }]);
    assert.deepEqual(await execute('sortsmith.sortByRules'), { changed: true });
    assert.equal(await documentText(), 'a\nb\n');
  });

  it('writes a rule from the picker', async () => {
    await open('app:\n  name: x\n  hosts:\n    - «»y\n    - x\n', 'app[1].yaml');
    await press('Control+k', 'a');
    await picker.expectTitle(/Sort by/);
    await picker.choose('Keep this sorted on save');
    await expectText('app:\n  name: x\n  hosts:\n    - x\n    - y\n');
    const [rule] = JSON.parse(await onDisk('.vscode/settings.json'))['sortsmith.rules'];
    assert.deepEqual([rule.files.replace(/^\d+/, ''), rule.at], ['/app[[]1[]].yaml', 'app.hosts']);
    await type('w');
    await save();
    assert.equal(await onDisk(), 'app:\n  name: x\n  hosts:\n    - wy\n    - x\n');
  });

  slowIt('completes the fields of a rule in the settings', async function () {
    if (host.inWebWorker) this.skip();
    await host.run(async ({ vscode, kept }) => {
      const uri = vscode.Uri.joinPath(
        vscode.workspace.workspaceFolders[0].uri,
        'other/.vscode/settings.json',
      );
      await vscode.workspace.fs.writeFile(
        uri,
        new TextEncoder().encode('{"sortsmith.rules": [{"files": "a", "sort": {}}]}'),
      );
      kept.document = (await vscode.window.showTextDocument(uri)).document;
    });
    const offered = () =>
      host.run(async ({ vscode, kept: { document } }) => {
        const at = document.positionAt(document.getText().indexOf('{}') + 1);
        const { items } = await vscode.commands.executeCommand(
          'vscode.executeCompletionItemProvider',
          document.uri,
          at,
        );
        return items.map(({ label }) => label.label ?? label).join(' ');
      });
    await eventually(async () => assert.match(await offered(), /deep.*preset/), 40_000);
  });

  it('leaves a merge conflict as it is, and says why', async () => {
    await turnOn('sortsmith.rules', [{ files: 'merge/*' }]);
    const conflict = (entry) =>
      `${entry('b')}\n<<<<<<< HEAD\n${entry('z')}\n=======\n${entry('a')}\n>>>>>>> topic\n`;
    const [pair, row] = [(key) => `${key}=1`, (key) => `${key},1`];
    const message = (key) => `msgid "${key}"\nmsgstr ""`;
    for (const [name, entry] of Object.entries({
      'a.properties': pair,
      '.env': pair,
      'a.po': message,
      'a.csv': row,
      'a.txt': String,
    })) {
      write({ [`merge/${name}`]: conflict(entry) });
      await edit(`merge/${name}`, `${entry('y')}\n`);
      await save();
      await expectStatus(/Not sorted on save: There is a merge conflict on line/);
      assertBytes({ [`merge/${name}`]: `${entry('y')}\n${conflict(entry)}` });
    }
  });

  it('moves no statement by a rule', async () => {
    await turnOn('sortsmith.rules', [{ files: 'code/*' }]);
    for (const [name, first, rest, reason] of [
      ['a.js', 'const z = 1;\n', 'const a = z;\n', /top-level statements/],
      ['a.py', 'z = 1\n', 'a = z\n', /top-level statements/],
    ]) {
      write({ [`code/${name}`]: rest });
      await edit(`code/${name}`, first);
      await type('');
      await save();
      await expectStatus(reason);
      assertBytes({ [`code/${name}`]: first + rest });
    }
  });

  it("keeps a workspace's rules inside its folder, and lets the user's own reach further", async () => {
    await turnOn('sortsmith.rules', [{ files: '**/*.json' }], setInWorkspace);
    write({ '../outside.json': '{"b": 1, "a": 1}', 'inside.json': '{"b": 1, "a": 1}' });
    for (const name of ['../outside.json', 'inside.json']) {
      await edit(name, ' ');
      await save();
    }
    assertBytes({ '../outside.json': ' {"b": 1, "a": 1}', 'inside.json': ' {"a": 1, "b": 1}' });
    await setSetting('sortsmith.rules', [{ files: '**/outside.json' }]);
    await edit('../outside.json', ' ');
    await save();
    assertBytes({ '../outside.json': '  {"a": 1, "b": 1}' });
  });

  it('moves no new parameter, statement or field that goes by its position', async () => {
    await turnOn('sortsmith.keepOrderOnSave', true);
    // prettier-ignore
    for (const [name, before, shape, after] of [
      ['a.py', 'def f(\n', (tree) => `    ${tree}=None,`, '):\n    pass\n'],
      ['a.ts', 'function f(\n', (tree) => `  ${tree} = 0,`, ') {}\n'],
      ['a.kt', 'class A(\n', (tree) => `    val ${tree}: Int = 0,`, ')\n'],
      ['a.cs', 'record A(\n', (tree) => `    int ${tree} = 0,`, '    int yew = 0);\n'],
      ['A.java', 'class A { void f() {\n', (tree) => `    out.writeInt(${tree});`, '}}\n'],
      ['b.py', 'class A(NamedTuple):\n', (tree) => `    ${tree}: int`, ''],
      ['a.rs', '#[macro_use]\n', (tree) => `mod ${tree};`, ''],
    ]) {
      await open(`${before}${lines(TREES, shape)}«»${after}`, name);
      await host.run(({ vscode }, line) => vscode.window.activeTextEditor.edit((all) => all.insert(vscode.window.activeTextEditor.selection.active, line)), `${shape('alder')}\n`);
      await type('');
      await save();
      const names = name === 'a.rs' ? TREES.toSpliced(1, 0, 'alder') : [...TREES, 'alder'];
      assert.equal(await onDisk(), before + lines(names, shape) + after);
      assert.doesNotMatch(await host.page.locator('.statusbar').innerText(), /Saved without sorting/);
    }
  });

  describe('all files', () => {
    // prettier-ignore
    const SHAPES = {
      txt: (name) => name, yaml: (name) => `${name}: 1`, toml: (name) => `${name} = 1`, py: (name) => `import ${name}`,
      ts: (name) => `export * from './${name}';`, md: (name) => `- ${name}`, properties: (name) => `${name}=1`,
      rs: (name) => `use ${name};`, java: (name) => `import a.${name};`, h: (name) => `#include <${name}.h>`,
    };
    const files = (names) =>
      Object.fromEntries(
        ['a', 'b'].flatMap((base) =>
          Object.entries(SHAPES).map(([ending, shape]) => [`all/${base}.${ending}`, lines(names, shape)]),
        ),
      );

    it('sorts twenty of ten languages, and names the one that it had to skip', async () => {
      await turnOn('sortsmith.rules', [{ files: 'all/*' }]);
      write({ ...files(['elm', 'ash']), 'all/merge.txt': '>>>>>>> topic\n' });
      for (const [name, added] of Object.entries({ ...files(['oak']), 'all/merge.txt': 'z\n' }))
        await edit(name, added);
      await type('');
      await execute('workbench.action.files.saveAll');
      await expectBytes(files(['ash', 'elm', 'oak']));
      await expectStatus(/Sorted 20 of 21 saved files/);
      await expectNotification(/all.merge\.txt: Not sorted on save: There is a merge conflict/);
    });
  });
});
