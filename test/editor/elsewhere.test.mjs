import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import {
  documentText,
  eventually,
  execute,
  expectStatus,
  expectText,
  host,
  open,
  picker,
  press,
} from './support/editor.mjs';

const activeText = () => host.run(({ vscode }) => vscode.window.activeTextEditor.document.getText());

describe('narrowing a transform, and sending it elsewhere', () => {
  it('narrows a step to a column in the picker', async () => {
    await open('name,note\nab,x y\ncd,z', 'a.csv');
    await picker.fromPalette('Sortsmith: Transform…');
    await picker.pick(/^ ?UPPER CASE/, /UPPER CASE/);
    await picker.pick(/Column 2/, /in column "note"/);
    await picker.expectRows(/ab,X Y/);
    await press('Enter');
    await expectText('name,note\nab,X Y\ncd,Z');
  });

  it('opens the result in a new editor, also from a read-only one', async () => {
    const text = await open('b\na\nb');
    await execute('workbench.action.files.setActiveEditorReadonlyInSession');
    await picker.fromPalette('Sortsmith: Transform…');
    await picker.pick(/Delete duplicatesunique/, /duplicates/);
    await picker.choose('new editor', /to a new editor/);
    await press('Enter');
    await eventually(async () => assert.equal(await activeText(), 'b\na'));
    assert.equal(await documentText(), text);
  });

  it('copies the result', async () => {
    const text = await open('«b»\n«a»\nc');
    const result = await execute('sortsmith.transform', {
      steps: [{ op: 'case', to: 'upper' }],
      to: 'clipboard',
    });
    await expectStatus(/Copied the result/);
    assert.deepEqual([result.changed, await documentText()], [false, text]);
    await open('«»');
    await press('Control+v');
    await expectText('B\nA');
  });

  it('keeps the lines of the whole document that hold the selected word', async () => {
    await open('an «oak»\nan elm\noak again');
    await press('F1');
    await picker.choose('Keep Only Lines Containing');
    await picker.expectRows(/an oak +· +oak again/);
    await press('Enter');
    await expectText('an oak\noak again');
  });
});
