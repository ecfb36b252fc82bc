import assert from 'node:assert/strict';
import { documentText, eventually, host } from './editor.mjs';

// A part that is so long, and has so many lines below it, that its edit runs to the end of the document.

const linesOf = (count, first) => Array.from({ length: count }, (_, line) => `name ${first + line}\n`);

export const SORTED_PART = linesOf(8000, 10_000).join('');
export const UNSORTED_PART = linesOf(8000, 10_000).reverse().join('');
export const BELOW = linesOf(20_000, 20_000).join('');

/** Expects that `work` gives the open document this text, by one edit that runs to its end. */
export async function expectOneEditToEnd(work, wanted) {
  await host.run(({ vscode, kept }) => {
    kept.ends = [];
    kept.listener = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document === kept.document)
        kept.ends.push(...contentChanges.map(({ rangeOffset, rangeLength }) => rangeOffset + rangeLength));
    });
  });
  try {
    await work();
    await eventually(async () => assert.ok((await documentText()) === wanted, 'The text is not sorted.'));
    assert.deepEqual(await host.run(({ kept }) => kept.ends), [wanted.length]);
  } finally {
    await host.run(({ kept }) => void kept.listener.dispose());
  }
}
