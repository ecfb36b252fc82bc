import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { previewTransform } from '../../src/engine/transform-preview.ts';
import '../support/engine.mjs';
import { sourceOf } from '../support/language-ids.mjs';
import { parseMarked } from '../support/marked.mjs';
import { TYPED } from '../support/typed.mjs';

function previewOf(line, file, marked) {
  const { text, selections } = parseMarked(marked);
  const source = sourceOf(text, file);
  const pipeline = TYPED.typedTransform(line, source, selections).args;
  return previewTransform({ source, selections, pipeline, visible: 0 });
}

const ARRAY = '[\n«  1,\n  2»\n]';
const MANY = Array.from({ length: 30_000 }, (_, line) => `line ${line}`).join('\n');

describe('the first row of Transform…', () => {
  for (const [line, file, text, subject, warning] of [
    ['reverse', 'a.json', ARRAY, /^2 (?!lines)/],
    ['reverse lines', 'a.json', ARRAY, /^2 lines/, /syntax error/],
    ['suffix ;', 'a.json', ARRAY, /^2 lines/, /syntax error/],
    ['suffix ;', 'a.txt', ARRAY, /^2 lines/],
    ['keep elm', 'a.csv', 'tree,age\noak,90\nash,40', /^2 CSV rows/, /deletes all of the CSV rows/],
    ['keep elm', 'many.txt', MANY, /lines/, /deletes all of the lines/],
    ['keep 29999', 'many.txt', MANY, /lines/],
    ['sum', 'a.txt', '1\n2\nn/a', /2 values read, 1 not/, /1 value was not read.*"n\/a"/],
  ]) {
    it(`names the items of ${line} in ${file}, ${warning ? 'with' : 'without'} a warning`, () => {
      const preview = previewOf(line, file, text);
      assert.match(preview.subject, subject);
      assert.match(preview.warning ?? '', warning ?? /^$/);
    });
  }

  it('shows the sum of all values, not of a sample', () => {
    assert.deepEqual(previewOf('sum', 'a.txt', MANY).first, [String((29_999 * 30_000) / 2)]);
  });
});
