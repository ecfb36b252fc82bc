const vscode = require('vscode');

// `fetch` asks for a keep-alive time before it connects, and Wine then fails the connection.
if (globalThis.process?.env.SORTSMITH_WINE)
  require('node:net').Socket.prototype.setKeepAlive = function () {
    return this;
  };

/** What tests keep between calls, and helpers for them. */
const kept = {
  loadedFiles: () => Object.keys(require.cache),
  async open(name, text, selections) {
    const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, `${++filesOpened}`, name);
    await vscode.workspace.fs.writeFile(
      uri,
      typeof text === 'string' ? new TextEncoder().encode(text) : Uint8Array.from(text),
    );
    const editor = await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.One });
    kept.document = editor.document;
    const at = (offset) => editor.document.positionAt(offset);
    if (selections)
      editor.selections = selections.map(({ start, end }) => new vscode.Selection(at(start), at(end)));
    // Selections are set without a reply, so wait for one that comes after.
    await vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
    return editor;
  },
};
let filesOpened = Date.now();
let serving;

async function serve() {
  const address = vscode.workspace.getConfiguration().get('driver.address');
  const post = (path, body) => fetch(`${address}/${path}`, { method: 'POST', body: JSON.stringify(body) });
  const name = Math.random();
  await post('hello', name);
  for (;;) {
    const { id, code, args, quit } = await (await post('next', name)).json();
    if (quit) return;
    if (!code) continue;
    (async () => new Function(`return ${code}`)()({ vscode, kept }, ...args))().then(
      (value) => post('result', { id, value }),
      (error) => post('result', { id, error: String(error?.stack ?? error) }),
    );
  }
}

exports.activate = () => void (serving ??= serve());
/** Desktop VS Code stays open until this resolves. */
exports.run = () => (serving ??= serve());
