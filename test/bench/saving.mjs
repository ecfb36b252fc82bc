import { setTimeout } from 'node:timers/promises';
import { execute, host, open, reset, setSetting, start } from '../editor/support/editor.mjs';
import { median, ms, printHead, printRow, times, verdict } from './measure.mjs';

const NAMES = Array.from({ length: 5000 }, (_, index) => `name${10_000 + 2 * index}`);
const lines = (shape) => NAMES.map((name) => `${shape(name)}\n`).join('');

/** A file of 5,000 lines, and the line that is added below its first. */
// prettier-ignore
const FILES = {
  'a.txt': [lines((name) => name), (name) => name],
  'a.json': [`{\n${lines((name) => `  "${name}": "text",`)}  "z": 1\n}\n`, (name) => `  "${name}": "text",`],
  'a.yaml': [lines((name) => `${name}: text`), (name) => `${name}: text`],
  'a.ts': [lines((name) => (name < 'name10060' ? `import ${name} from '${name}';` : `export const ${name} = f(1, [2]);`)), (name) => `import ${name} from '${name}';`],
};

const timeSave = (line) =>
  host.run(async ({ vscode }, text) => {
    const editor = vscode.window.activeTextEditor;
    await editor.edit((builder) => builder.insert(new vscode.Position(1, 0), `${text}\n`));
    await new Promise((resolve) => setTimeout(resolve, 1500));
    const begun = performance.now();
    await editor.document.save();
    return { elapsed: performance.now() - begun, hasMoved: editor.document.lineAt(1).text !== text };
  }, line);

/** A listener that moves the added line down without reading anything. It shows what the edit alone costs. */
async function bareEdit() {
  await host.run(({ vscode, kept }) => {
    kept.listener = vscode.workspace.onWillSaveTextDocument((event) => {
      const { text, rangeIncludingLineBreak } = event.document.lineAt(1);
      const { TextEdit, Position } = vscode;
      const edits = [
        TextEdit.delete(rangeIncludingLineBreak),
        TextEdit.insert(new Position(12, 0), `${text}\n`),
      ];
      event.waitUntil(Promise.resolve(edits));
    });
  });
  return () => host.run(({ kept }) => void kept.listener.dispose());
}

const nothing = async () => () => {};

const setting = (name, value) => async () => {
  await setSetting(`sortsmith.${name}`, value);
  return () => setSetting(`sortsmith.${name}`, undefined);
};

/** `turnOn` returns what turns it off again. */
async function saves(file, turnOn) {
  const [text, shape] = FILES[file];
  const turnOff = await turnOn();
  await open(`«»${text}`, file);
  const runs = [];
  for (let round = 0; round < 10; round++) runs.push(await timeSave(shape(`name${10_011 + 2 * round}`)));
  await reset();
  await turnOff();
  const warm = runs.slice(5);
  if (warm.some(({ hasMoved }) => hasMoved !== (turnOn !== nothing)))
    throw new Error(`${file} was not sorted as it should be.`);
  return median(warm.map(({ elapsed }) => elapsed));
}

async function workspace() {
  const write = async ({ vscode }) => {
    for (let file = 0; file < 1000; file++) {
      const keys = Array.from({ length: 20 }, (_, key) => [
        `k${file % 10 === 0 ? 99 - key : 10 + key}`,
        file,
      ]);
      const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, `many/${file}.json`);
      await vscode.workspace.fs.writeFile(
        uri,
        new TextEncoder().encode(JSON.stringify(Object.fromEntries(keys), null, 2)),
      );
    }
  };
  await host.run(write);
  await setSetting('sortsmith.rules', [{ files: 'many/*.json', sort: { deep: true } }]);
  await setTimeout(1500);
  const begun = performance.now();
  const result = execute('sortsmith.sortWorkspaceByRules');
  await host.page.locator('.bulk-edit-panel .monaco-list-row').first().waitFor({ timeout: 120_000 });
  printHead('Sort Workspace by Rules, up to the preview', 'files', 'time');
  printRow('1,000, of which 100 change', ms(performance.now() - begun));
  await host.page.locator('.bulk-edit-panel').getByRole('button', { name: 'Discard' }).click();
  await result;
}

export async function saving() {
  await start();
  printHead(
    'Saving 5,000 lines with one added (under 100 ms longer)',
    'file',
    'off',
    'bare edit',
    'on',
    'longer',
    'ratio',
    '',
  );
  for (const file of Object.keys(FILES)) {
    const off = await saves(file, nothing);
    const bare = await saves(file, bareEdit);
    const ways = [
      ['keepOrderOnSave', true],
      ...(file === 'a.json' ? [['rules', [{ files: '**/a.json', sort: { deep: true } }]]] : []),
    ];
    for (const [name, value] of ways) {
      const on = await saves(file, setting(name, value));
      printRow(
        `${file}, ${name}`,
        ms(off),
        ms(bare),
        ms(on),
        ms(on - off),
        times(on / off),
        verdict(on - off < 100),
      );
    }
  }
  await workspace();
  await host.stop();
}
