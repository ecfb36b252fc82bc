import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { findVsix } from '../../scripts/lib/programs.mjs';
import {
  eventually,
  execute,
  expectShown,
  expectText,
  host,
  onDisk,
  open,
  picker,
  press,
  reset,
} from './support/editor.mjs';
import { slowIt } from './support/slow.mjs';

const activeText = () => host.run(({ vscode }) => vscode.window.activeTextEditor.document.getText());

describe('hosts and kinds of document', () => {
  it('runs in the host, trust and version that this run is about', async () => {
    const found = await host.run(async ({ vscode }) => {
      await vscode.extensions.getExtension('sortsmith.sortsmith').activate();
      return {
        inWebWorker: typeof WorkerGlobalScope !== 'undefined',
        platform: globalThis.process?.platform,
        untrusted: !vscode.workspace.isTrusted,
        version: vscode.version,
        folder: vscode.workspace.workspaceFolders[0].uri.toString(),
      };
    });
    assert.deepEqual(
      [found.inWebWorker, found.untrusted],
      [host.inWebWorker ?? false, host.untrusted ?? false],
    );
    if (!host.inWebWorker) assert.equal(found.platform, host.platform);
    if (host.folder) assert.equal(found.folder, host.folder);
    if (host.release === 'oldest')
      assert.equal(JSON.parse(readFileSync('package.json', 'utf8')).engines.vscode, `^${found.version}`);
  });

  it('comes in a package of under 1.5 MB', () => assert.ok(statSync(findVsix()).size < 1_500_000));

  it('has no link or picture on its page that leads nowhere, and opens the manual by a command', async () => {
    const page = await host.run(async ({ vscode }) => {
      const { extensionUri } = vscode.extensions.getExtension('sortsmith.sortsmith');
      return new TextDecoder().decode(
        await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'readme.md')),
      );
    });
    assert.match(page, /Sortsmith: Open the Manual/);
    assert.doesNotMatch(page, /\]\(|npm ci/);

    await execute('sortsmith.openManual');
    const manual = host.page.frameLocator('iframe.webview').frameLocator('#active-frame');
    await eventually(
      async () => assert.ok(await manual.locator('img').evaluate((image) => image.naturalWidth > 0)),
      40_000,
    );
    await manual.getByRole('link', { name: 'Regions' }).click();
    await manual.getByRole('heading', { name: 'Keep-sorted regions' }).waitFor();
  });

  it("sorts on saving by a workspace's own rules only if it is trusted", async () => {
    const setRules = (rules) =>
      host.run(
        ({ vscode }, json) =>
          vscode.workspace.getConfiguration().update('sortsmith.rules', json ?? undefined, false),
        rules,
      );
    await setRules([{ files: '*/ruled.txt' }]);
    await open('«»b\na\n', 'ruled.txt');
    await host.page.keyboard.type('c');
    await host.page.waitForTimeout(1500);
    const warnings = () =>
      host.run(({ vscode, kept }) => vscode.languages.getDiagnostics(kept.document.uri).length);
    await eventually(async () => assert.equal(await warnings(), host.untrusted ? 0 : 1));
    await press('Control+s');
    await eventually(async () => assert.equal(await onDisk(), host.untrusted ? 'cb\na\n' : 'a\ncb\n'));
    await setRules(undefined);
  });

  it('sorts an untitled file', async () => {
    await host.run(
      async ({ vscode }) =>
        void (await vscode.window.showTextDocument(
          await vscode.workspace.openTextDocument({ content: 'k,n\na,10\nb,9' }),
        )),
    );
    await execute('sortsmith.sort', { by: [{ column: 'n' }] });
    assert.equal(await activeText(), 'k,n\nb,9\na,10');
  });

  it('sorts a notebook cell', async () => {
    await host.run(async ({ vscode, kept }) => {
      const cells = [
        new vscode.NotebookCellData(vscode.NotebookCellKind.Code, 'import sys\nimport os', 'python'),
      ];
      const notebook = await vscode.workspace.openNotebookDocument(
        'jupyter-notebook',
        new vscode.NotebookData(cells),
      );
      await vscode.window.showNotebookDocument(notebook);
      kept.document = notebook.cellAt(0).document;
    });
    await host.page.locator('.notebook-editor .view-line, .notebookOverlay .view-line').first().click();
    await press('Control+k', 'Shift+A');
    await expectText('import os\nimport sys');
  });

  it('sorts the editable side of a diff', async () => {
    await host.run(async ({ vscode, kept }) => {
      const uris = [
        (await kept.open('old.txt', 'x')).document.uri,
        (await kept.open('new.txt', 'b\na')).document.uri,
      ];
      await vscode.commands.executeCommand('vscode.diff', ...uris);
    });
    await host.page.locator('.monaco-diff-editor .modified .view-line').last().click();
    await press('Control+k', 'a');
    await picker.expectTitle(/Sort by/);
    await press('Enter');
    await expectText('a\nb');
  });

  it('sorts and checks a file of a virtual file system', async () => {
    await host.run(async ({ vscode, kept }) => {
      const content = new TextEncoder().encode('# keep-sorted start\nb\na\n# keep-sorted end');
      vscode.workspace.registerFileSystemProvider('memory', {
        onDidChangeFile: new vscode.EventEmitter().event,
        watch: () => new vscode.Disposable(() => {}),
        stat: ({ path }) => ({
          type: path === '/a.txt' ? vscode.FileType.File : vscode.FileType.Directory,
          ctime: 0,
          mtime: 0,
          size: content.length,
        }),
        readDirectory: () => [['a.txt', vscode.FileType.File]],
        readFile: () => content,
        ...Object.fromEntries(
          ['createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [name, () => {}]),
        ),
      });
      kept.document = (
        await vscode.window.showTextDocument(vscode.Uri.parse('memory:/a.txt'), {
          selection: new vscode.Range(1, 0, 2, 1),
        })
      ).document;
    });
    await host.page.locator('.squiggly-warning').waitFor();
    await execute('sortsmith.sortAscending');
    await expectText('# keep-sorted start\na\nb\n# keep-sorted end');
  });

  it('leads from the walkthrough to a sample that sorts', async () => {
    await execute('workbench.action.openWalkthrough', 'sortsmith.sortsmith#start');
    await host.page.getByRole('button', { name: 'Open the Sample' }).click();
    await expectShown('.view-lines', /Try.Sortsmith/);
    await host.page.locator('.view-line', { hasText: /^-30$/ }).click();
    await press('Control+k', 'Shift+A');
    await eventually(async () => assert.match(await activeText(), /\n-30\n-4\n2.5\n7\n\n1.10.0/));
  });

  slowIt('still has recent chains in a new window', async () => {
    await open('bb\na');
    void execute('sortsmith.sort');
    await picker.pick(/Hexadecimal/, /hexadecimal/);
    await press('Enter');
    await expectText('a\nbb');
    await reset();
    // A browser window writes its state a moment later, and tells nobody when.
    await host.page.waitForTimeout(3000);
    await host.reload();
    await open('b\na');
    void execute('sortsmith.sort');
    await picker.expectRows(/Again: hexadecimal/);
  });
});
