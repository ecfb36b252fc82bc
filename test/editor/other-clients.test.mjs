import { afterEach, describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createProtocolConnection } from 'vscode-languageserver/node.js';
import { END_MARKER, START_MARKER } from '../../src/text/markers.ts';
import { host } from './support/editor.mjs';

const uri = 'file:///a.txt';
const textDocument = {
  uri,
  languageId: 'text',
  version: 7,
  text: `# ${START_MARKER} case=no\nb\na\n# ${END_MARKER}\n`,
};
const edits = [
  { range: { start: { line: 1, character: 0 }, end: { line: 3, character: 0 } }, newText: 'a\nb\n' },
];
const LITERALS = { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } } };

describe('the installed server, over --stdio', () => {
  let server;
  afterEach(() => server.kill());

  async function connect(capabilities) {
    const installed = readdirSync(host.profile.extensions).find((name) =>
      name.startsWith('sortsmith.sortsmith'),
    );
    server = spawn(process.execPath, [
      join(host.profile.extensions, installed, 'dist/node/server.js'),
      '--stdio',
    ]);
    const connection = createProtocolConnection(server.stdout, server.stdin);
    const published = new Promise((resolve) =>
      connection.onNotification('textDocument/publishDiagnostics', resolve),
    );
    connection.listen();
    await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities });
    await connection.sendNotification('textDocument/didOpen', { textDocument });
    const { diagnostics } = await published;
    const actions = await connection.sendRequest('textDocument/codeAction', {
      textDocument,
      range: diagnostics[0].range,
      context: { diagnostics },
    });
    return { connection, actions };
  }

  it('sends versioned edits to a client that takes them', async () => {
    const { actions } = await connect({
      textDocument: LITERALS,
      workspace: { workspaceEdit: { documentChanges: true } },
    });
    assert.deepEqual(actions[0].edit, { documentChanges: [{ textDocument: { uri, version: 7 }, edits }] });
  });

  it('sends plain edits to one that does not', async () => {
    const { actions } = await connect({ textDocument: LITERALS });
    assert.deepEqual(actions[0].edit, { changes: { [uri]: edits } });
  });

  it('sends a command to one that takes no literals, and drops it once the document has changed', async () => {
    const { connection, actions } = await connect({ workspace: { applyEdit: true } });
    const applied = [];
    connection.onRequest('workspace/applyEdit', ({ edit }) => ({ applied: applied.push(edit) > 0 }));
    await connection.sendRequest('workspace/executeCommand', actions[0]);
    await connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version: 8 },
      contentChanges: [{ text: '' }],
    });
    await connection.sendRequest('workspace/executeCommand', actions[0]);
    assert.deepEqual(applied, [{ changes: { [uri]: edits } }]);
  });

  it('sends neither actions nor Markdown to one that declared nothing', async () => {
    const { connection, actions } = await connect({});
    const { contents } = await connection.sendRequest('textDocument/hover', {
      textDocument,
      position: { line: 0, character: 22 },
    });
    assert.deepEqual([actions, contents.kind], [[], 'plaintext']);
    assert.match(contents.value, /^case: Capitals/);
  });
});
