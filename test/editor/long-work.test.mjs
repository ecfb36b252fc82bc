import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  documentText,
  eventually,
  execute,
  expectNotification,
  expectText,
  host,
  open,
  picker,
  press,
} from './support/editor.mjs';
import { slowIt } from './support/slow.mjs';

const ENDLESS = '(a+)+$';
const TRAP = `${'a'.repeat(60)}!\nb`;

/** Work that lasts for minutes but keeps making progress: the pattern backtracks a little on every line. */
async function startLongSort() {
  await open(`«»${`${'a'.repeat(14)}!\n`.repeat(200_000)}`);
  return { result: execute('sortsmith.sort', { by: Array(30).fill({ match: ENDLESS }) }) };
}

describe('long work', () => {
  it('stops a pattern that never ends, and goes on working', async () => {
    await open(TRAP);
    assert.match(
      (await execute('sortsmith.sort', { by: [{ match: ENDLESS }] })).error,
      /pattern "\(a\+\)\+\$" took too long/,
    );
    assert.equal(await documentText(), TRAP);
    assert.equal((await execute('sortsmith.sort', { by: [{ match: '\\w', reverse: true }] })).changed, true);
  });

  it('stops such a pattern while it is typed in the picker', async () => {
    await open(TRAP);
    void execute('sortsmith.sort');
    await picker.choose('pattern');
    await picker.expectRows(/The key is group 1/);
    await host.page.keyboard.type(ENDLESS);
    await picker.expectRows(/took too long/);
    await press('Backspace');
    await picker.expectRows(/a+… +· +b/);
  });

  it('shows progress, keeps the extension host answering, and cancels without a change', async () => {
    const { result } = await startLongSort();
    await expectNotification(/Sorting…/);
    assert.equal(await host.run(({ kept }) => kept.document.version), 1);
    await host.page.getByRole('button', { name: 'Cancel' }).click();
    assert.match((await result).error, /Cancelled/);
    assert.equal(await host.run(({ kept }) => kept.document.version), 1);
  });

  it('never overwrites what is typed during a long sort', async () => {
    const { result } = await startLongSort();
    await expectNotification(/Sorting…/);
    await host.page.keyboard.type('z');
    assert.match((await result).error, /changed in the meantime/);
    assert.equal(await host.run(({ kept }) => kept.document.lineAt(0).text), `z${'a'.repeat(14)}!`);
  });

  it('sorts a large document in the worker, as one undo step', async () => {
    const lines = Array.from({ length: 50_000 }, (_, i) => `row ${(i * 7919) % 50_000}`);
    const text = await open(lines.join('\n'));
    await execute('sortsmith.sortAscending');
    assert.ok((await documentText()) === lines.map((_, i) => `row ${i}`).join('\n'));
    await execute('undo');
    await expectText(text);
  });

  it('keeps breakpoints, folds and the cursor on lines that do not move', async () => {
    await open('b:\n  x: 1\n  y: 2\nc«»c: 1\nd: 2\na: 3', 'a.yaml');
    await host.run(({ vscode, kept }) =>
      vscode.debug.addBreakpoints([
        new vscode.SourceBreakpoint(new vscode.Location(kept.document.uri, new vscode.Position(4, 0))),
      ]),
    );
    await host.page.locator('.codicon-debug-breakpoint').waitFor();
    await execute('editor.fold', { selectionLines: [0] });
    await execute('sortsmith.sort', { unit: 'block' });
    await execute('workbench.action.files.save');
    const state = await host.run(({ vscode }) => {
      const { selection, visibleRanges } = vscode.window.activeTextEditor;
      const breakpoint = vscode.debug.breakpoints[0].location.range.start.line;
      vscode.debug.removeBreakpoints(vscode.debug.breakpoints);
      return {
        cursor: [selection.active.line, selection.active.character],
        shown: visibleRanges.map(({ start, end }) => [start.line, end.line]),
        breakpoint,
      };
    });
    assert.deepEqual(state, {
      cursor: [4, 1],
      shown: [
        [0, 1],
        [4, 5],
      ],
      breakpoint: 5,
    });
  });

  // The edit of a long part runs to the end of the document, unless that would shift a breakpoint.
  for (const [command, removed, runsToEnd] of [
    ['sortsmith.sortAscending', 0, true],
    ['sortsmith.sortUnique', 1, false],
  ])
    it(`keeps a breakpoint, a fold and another cursor below 8,000 lines: ${command}`, async () => {
      const lines = Array.from({ length: 8000 }, (_, line) => `name ${Math.min(7998, 7999 - line)}`);
      const text = await open(`«${lines.join('\n')}»\nb:\n  x\n  y\nc\n${'rest\n'.repeat(20_000)}`);
      const stateBelow = () =>
        host.run(({ vscode, kept: { other } }) => ({
          breakpoint: vscode.debug.breakpoints[0].location.range.start.line,
          cursor: other.selection.active.line,
          foldedBelow: other.visibleRanges.length > 1 && other.visibleRanges[0].end.line,
        }));
      const expectBelow = (shift) =>
        eventually(async () =>
          assert.deepEqual(await stateBelow(), {
            breakpoint: 8003 - shift,
            cursor: 8004 - shift,
            foldedBelow: 8000 - shift,
          }),
        );
      await host.run(async ({ vscode, kept }) => {
        const at = (line) => new vscode.Range(line, 0, line, 0);
        vscode.debug.addBreakpoints([
          new vscode.SourceBreakpoint(new vscode.Location(kept.document.uri, at(8003))),
        ]);
        kept.other = await vscode.window.showTextDocument(kept.document, {
          viewColumn: 2,
          selection: at(8004),
        });
        await vscode.commands.executeCommand('editor.fold', { selectionLines: [8000] });
        await vscode.commands.executeCommand('workbench.action.focusFirstEditorGroup');
        kept.listener = vscode.workspace.onDidChangeTextDocument(({ contentChanges: [last] }) => {
          kept.lastLine = last?.range.end.line ?? kept.lastLine;
        });
      });
      try {
        await expectBelow(0);
        await execute(command);
        assert.equal(await host.run(({ kept }) => kept.lastLine > 28_000), runsToEnd);
        await execute('workbench.action.files.save');
        await expectBelow(removed);
        await execute('undo');
        await execute('workbench.action.files.save');
        assert.ok((await documentText()) === text);
        await expectBelow(0);
      } finally {
        await host.run(({ vscode, kept }) => {
          kept.listener.dispose();
          vscode.debug.removeBreakpoints(vscode.debug.breakpoints);
        });
      }
    });

  slowIt('says that a file is too large, not that there is no editor', async () => {
    writeFileSync(join(host.workspace, 'huge.txt'), `${'x'.repeat(999)}\n`.repeat(53_000));
    await host.run(async ({ vscode }) => {
      await vscode.workspace.getConfiguration().update('workbench.editorLargeFileConfirmation', 1024, true);
      await vscode.commands.executeCommand(
        'vscode.open',
        vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'huge.txt'),
      );
    });
    assert.match((await execute('sortsmith.sortAscending')).error, /too large/);
  });
});
