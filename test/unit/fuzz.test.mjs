import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { inputOrder } from '../../src/core/quicksort.ts';
import { previewSort } from '../../src/engine/preview.ts';
import { sort } from '../../src/engine/sort-task.ts';
import { previewTransform, transform } from '../../src/engine/transform-task.ts';
import { cut } from '../../src/choose/choose.ts';
import { check, fixAll } from '../../src/server/keep-sorted/check.ts';
import { END_MARKER, START_MARKER } from '../../src/text/markers.ts';
import { applyEdits } from '../../src/text/edits.ts';
import { arrange } from '../../src/write/arrange.ts';
import { CASES } from '../cases/index.mjs';
import { randomDocument, randomSpec, substanceOf } from '../support/documents.mjs';
import { SEEDED, seededRandom } from '../support/engine.mjs';

/** A refusal is fine. Any other error, or a failed assertion, is reported with its input. */
function fuzz(attempt) {
  const random = seededRandom(SEEDED.seed);
  const rounds = 20 * SEEDED.numRuns;
  let refusals = 0;
  for (let round = 0; round < rounds; round++) {
    const { file, text, selections } = randomDocument(random);
    const job = { source: { text, fileName: file }, selections, spec: randomSpec(random), visible: 0 };
    try {
      attempt(job, random);
    } catch (error) {
      if (error.name !== 'InputError') assert.fail(`${JSON.stringify(job)}\n${error.stack}`);
      refusals++;
    }
  }
  assert.ok(refusals < rounds * 0.75, 'Most inputs were refused, so little was tested.');
}

function assertInOrder(offsets, length) {
  assert.deepEqual(
    offsets,
    offsets.toSorted((a, b) => a - b),
  );
  assert.ok(offsets.every((offset) => offset >= 0 && offset <= length));
}

const endsOf = (ranges) => ranges.flatMap(({ start, end }) => [start, end]);

describe('random documents', () => {
  it('come back the same from being cut and put together unmoved', () =>
    fuzz(({ source, selections, spec }) => {
      const regions = cut(source, selections, spec);
      const offsets = regions.flatMap(({ region, slots }) => [
        region.start,
        ...[...slots.starts].flatMap((start, i) => [start, slots.ends[i]]),
        region.end,
      ]);
      assertInOrder(offsets, source.text.length);
      for (const items of regions) {
        assert.equal(
          arrange(items, inputOrder(items.slots.starts.length)).text,
          source.text.slice(items.region.start, items.region.end),
        );
      }
    }));

  it('keep their characters through any sort', () =>
    fuzz((job) => {
      const { text } = job.source;
      previewSort(job);
      const { edits, selections } = sort(job);
      const result = applyEdits(text, edits);
      assertInOrder(endsOf(edits), text.length);
      assertInOrder(endsOf(selections), result.length);
      assert.equal(substanceOf(result, job.spec.unit), substanceOf(text, job.spec.unit));
      assert.ok(result.length >= text.length);
    }));

  it('go through any pipeline with well-formed edits and line breaks', () => {
    const steps = [...CASES.transforms, ...CASES.steps]
      .filter(({ error }) => !error)
      .flatMap(({ args }) => args.steps);
    fuzz((job, random) => {
      job.pipeline = {
        unit: job.spec.unit,
        steps: Array.from({ length: 1 + random(3) }, () => steps[random(steps.length)]),
      };
      previewTransform(job);
      const { edits, selections } = transform(job);
      const result = applyEdits(job.source.text, edits);
      assertInOrder(endsOf(edits), job.source.text.length);
      assertInOrder(endsOf(selections), result.length);
      assert.doesNotMatch(result, /\r(?!\n)/);
    });
  });

  it('keep the text around their regions through steps on items', () => {
    const onItems = [
      { op: 'reverse' },
      { op: 'unique' },
      { op: 'singles' },
      { op: 'squeeze' },
      { op: 'number' },
      { op: 'unique', adjacent: true },
      { op: 'align', on: ':', after: true },
      { op: 'trim' },
      { op: 'sort' },
      { op: 'filter', where: { contains: 'a' } },
      { op: 'filter', where: { blank: true } },
    ];
    fuzz((job, random) => {
      const { text } = job.source;
      job.pipeline = {
        unit: job.spec.unit,
        steps: Array.from({ length: 3 }, () => onItems[random(onItems.length)]),
      };
      const regions = cut(job.source, job.selections, job.pipeline).map(({ region }) => region);
      const result = applyEdits(text, transform(job).edits);
      assert.ok(result.startsWith(text.slice(0, regions[0].start)), result);
      assert.ok(result.endsWith(text.slice(regions.at(-1).end).replace(/^\r?\n/, '')), result);
    });
  });

  it('keep their lines between markers', () => {
    const options = [
      'block=yes',
      'group=no',
      'order=desc',
      'skip_lines=1,-1',
      'by_regex=\\w+',
      'group_end_regex=[,;]$',
      'sticky_prefixes=-',
      'newline_separated=yes',
    ];
    const linesOf = (text) =>
      text
        .split(/\r?\n/)
        .map((line) => line.replace(/,+$/, ''))
        .filter((line) => line.trim())
        .sort();
    fuzz(({ source }, random) => {
      const text = `# ${START_MARKER} remove_duplicates=no ${options[random(options.length)]}\n${source.text}\n# ${END_MARKER}`;
      const findings = check(text);
      assertInOrder(endsOf(fixAll(findings)), text.length);
      if (findings.regions.length === 1)
        assert.deepEqual(linesOf(applyEdits(text, fixAll(findings))), linesOf(text));
    });
  });
});
