import assert from 'node:assert/strict';
import { parseMarked } from '../../support/marked.mjs';
import { eventually } from './eventually.mjs';
import { startHost } from './host.mjs';

export { eventually };

/** The running VS Code. `host.run` calls its API, and `host.page` is its window. */
export let host;

export async function start(name) {
  host = await startHost(name);
}

export async function reset() {
  if (!host.page.isClosed()) await host.page.keyboard.press('Escape');
  await host.run(async ({ vscode }) => {
    const { executeCommand } = vscode.commands;
    await executeCommand('workbench.action.closeQuickOpen');
    const tabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    for (let tries = 0; tabs().some((tab) => tab.isDirty) && tries < 50; tries++) {
      await executeCommand('workbench.action.revertAndCloseActiveEditor');
    }
    await executeCommand('workbench.action.closeAllEditors');
    await executeCommand('notifications.clearAll');
  });
}

/** Opens a new file, with what stands between « and » selected, or else all of it. */
export async function open(marked, file = 'a.txt') {
  const { text, selections } = parseMarked(marked);
  await host.run(async ({ kept }, ...args) => void (await kept.open(...args)), file, text, selections);
  return text;
}

export function execute(command, ...args) {
  return host.run(({ vscode }, ...all) => vscode.commands.executeCommand(...all), command, ...args);
}

export function documentText() {
  return host.run(({ kept }) => kept.document.getText());
}

export function expectText(wanted) {
  return eventually(async () => assert.equal(await documentText(), wanted));
}

/** The active editor's text with its selections drawn in. */
export function markedText() {
  return host.run(({ vscode }) => {
    const { document, selections } = vscode.window.activeTextEditor;
    const ranges = selections.map(({ start, end }) => [document.offsetAt(start), document.offsetAt(end)]);
    const mark = (text, [start, end]) =>
      `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;
    return ranges.sort((a, b) => b[0] - a[0]).reduce(mark, document.getText());
  });
}

export function setSetting(name, value) {
  return host.run(
    ({ vscode }, key, json) => vscode.workspace.getConfiguration().update(key, json ?? undefined, true),
    name,
    value,
  );
}

export function expectShown(selector, pattern) {
  return eventually(async () =>
    assert.match((await host.page.locator(selector).allInnerTexts()).join('\n'), pattern),
  );
}

export const expectNotification = (pattern) => expectShown('.notification-toast', pattern);
export const expectStatus = (pattern) => expectShown('.statusbar', pattern);

/** Opens the tooltip of the result in the status bar. */
export async function expectDetails(pattern) {
  await eventually(async () => {
    // A tooltip opens only when the mouse arrives, and it may still be there from the last test.
    await host.page.mouse.move(700, 400);
    await host.page.locator('[id="sortsmith.sortsmith.result"]').hover({ timeout: 2000 });
    await host.page.locator('.workbench-hover').waitFor({ timeout: 2500 });
  });
  await expectShown('.workbench-hover', pattern);
}

export async function press(...keys) {
  for (const key of keys) await host.page.keyboard.press(key.replace('Control', 'ControlOrMeta'));
}

export function onDisk(path) {
  return host.run(async ({ vscode, kept }, name) => {
    const { uri: folder } = vscode.workspace.workspaceFolders[0];
    const uri = name ? vscode.Uri.joinPath(folder, name) : kept.document.uri;
    return new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
  }, path ?? '');
}

export const picker = {
  expectTitle: (pattern) => expectShown('.quick-input-title:visible', pattern),
  expectRows: (pattern) => expectShown('.quick-input-list:visible .monaco-list-row', pattern),
  focusedRow: () => host.page.locator('.quick-input-list .monaco-list-row.focused').innerText(),

  /** Types into the filter and presses Enter on the row that then has the focus. */
  async choose(typed, title) {
    const input = host.page.locator('.quick-input-box input');
    await host.page.locator('.quick-input-box input:focus').waitFor();
    await host.page.keyboard.type(typed);
    await expectShown(
      '.quick-input-list .monaco-list-row.focused',
      new RegExp(typed.replace(/[^\w ]/g, '.'), 'i'),
    );
    await press('Enter');
    if (!title) return;
    await picker.expectTitle(title);
    await eventually(async () => assert.equal(await input.inputValue(), ''));
  },

  /** Goes down to a row with the arrow key, and presses Enter on it. */
  async pick(row, title) {
    await host.page.locator('.quick-input-box input:focus').waitFor();
    const focused = host.page.locator('.quick-input-list .monaco-list-row.focused');
    await eventually(async () => {
      for (let rows = 0; rows < 150 && !row.test(await focused.innerText()); rows++) await press('ArrowDown');
      assert.match(await focused.innerText(), row);
    });
    await press('Enter');
    if (title) await picker.expectTitle(title);
  },

  /** Clicks a button beside the title. */
  async click(tooltip, title) {
    await host.page.locator(`.quick-input-titlebar [aria-label="${tooltip}"]`).click();
    if (title) await picker.expectTitle(title);
    await host.page
      .locator('.quick-input-box input')
      .focus({ timeout: 100 })
      .catch(() => {});
  },

  async type(text) {
    await host.page.locator('.quick-input-box input:focus').waitFor();
    await host.page.keyboard.type(text);
  },

  async paste(text) {
    await host.page.locator('.quick-input-box input:focus').waitFor();
    await host.page.keyboard.insertText(text);
  },

  /** Types an answer to a question and confirms it. */
  async answer(question, typed, title) {
    await picker.expectRows(question);
    await host.page.keyboard.type(typed);
    await press('Enter');
    if (title) await picker.expectTitle(title);
  },

  async fromPalette(title) {
    await press('F1');
    await picker.choose(title);
    // The palette has no title, so one shows that the command's own picker has the keyboard.
    await picker.expectTitle(/\w/);
  },
};

/** Sortsmith's diagnostics in the document, one on each line, with the text that each marks. */
const warnings = () =>
  host.run(({ vscode, kept: { document } }) =>
    vscode.languages
      .getDiagnostics(document.uri)
      .filter(({ source }) => source === 'Sortsmith')
      .map(({ range, message }) => `${document.getText(range)}: ${message}`)
      .join('\n'),
  );
export const expectWarnings = (pattern) => eventually(async () => assert.match(await warnings(), pattern));
