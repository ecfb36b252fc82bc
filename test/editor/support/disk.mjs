import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { eventually, host } from './editor.mjs';

// Files as another program sees them, by their path from the workspace's folder.

export function write(files) {
  for (const [name, content] of Object.entries(files)) {
    const path = resolve(host.workspace, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

export function assertBytes(files) {
  const hex = (bytes) => ({ text: bytes.toString('latin1'), hex: bytes.toString('hex') });
  for (const [name, content] of Object.entries(files))
    assert.deepEqual(
      { name, ...hex(readFileSync(resolve(host.workspace, name))) },
      { name, ...hex(Buffer.from(content)) },
    );
}

export const expectBytes = (files) => eventually(() => assertBytes(files));

/** Opens a file, and puts some text at its start. */
export function edit(name, text) {
  return host.run(
    async ({ vscode, kept }, path, added) => {
      const editor = await vscode.window.showTextDocument(
        vscode.workspace.workspaceFolders[0].uri.with({ path }),
        { preview: false },
      );
      kept.document = editor.document;
      await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), added));
    },
    host.uriPathOf(resolve(host.workspace, name)),
    text,
  );
}

export function setInWorkspace(name, value) {
  return host.run(
    ({ vscode }, key, json) => vscode.workspace.getConfiguration().update(key, json ?? undefined, false),
    name,
    value,
  );
}
