import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { sort } from '../../src/engine/sort-task.ts';
import { previewTransform } from '../../src/engine/transform-preview.ts';
import { transform } from '../../src/engine/transform-task.ts';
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

describe('a warning that has been accepted', () => {
  const source = { text: '{"list": [{"a": "=1+1"}, {"a": "x"}]}', fileName: 'a.json' };
  const job = {
    source,
    selections: [{ start: 10, end: 10 }],
    pipeline: { steps: [{ op: 'convert', to: 'csv' }] },
  };

  it('is consent to its own kind only', () => {
    assert.throws(() => transform({ ...job, accepted: ['syntax', 'order'] }), { question: 'formula' });
    assert.equal(transform({ ...job, accepted: ['formula'] }).warning, undefined);
  });

  it('is one that the preview has shown', () => {
    const { warning, warned } = previewTransform({ ...job, visible: 0 });
    assert.match(warning, /formula.*syntax error/);
    assert.deepEqual(warned, ['formula', 'syntax']);
  });
});

describe('a sort in the middle of a chain', () => {
  for (const line of [
    'delete column id, keep qty > 1, sort qty desc, to json',
    'keep qty > 1, to json, sort qty desc',
  ])
    it(`can be done again by the inspector: ${line}`, () => {
      const source = { text: 'id,tree,qty\n1,oak,2\n2,elm,1\n3,ash,9\n4,bay,5\n', fileName: 'a.csv' };
      const selections = [{ start: 0, end: source.text.length }];
      const { sortJob, report } = transform({
        source,
        selections,
        pipeline: TYPED.typedTransform(line, source).args,
      });
      const again = sort(sortJob).report;
      assert.deepEqual(
        [again.stats.items, again.stats.moved, again.chain],
        [3, report.stats.moved, report.chain],
      );
    });
});
