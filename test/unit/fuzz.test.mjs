import { before, describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { inputOrder } from '../../src/core/quicksort.ts';
import { previewSort } from '../../src/engine/preview.ts';
import { sort } from '../../src/engine/sort-task.ts';
import { previewTransform } from '../../src/engine/transform-preview.ts';
import { transform } from '../../src/engine/transform-task.ts';
import { cut } from '../../src/choose/choose.ts';
import { check, fixAll } from '../../src/server/keep-sorted/check.ts';
import { END_MARKER, START_MARKER } from '../../src/text/markers.ts';
import { applyEdits } from '../../src/text/edits.ts';
import { arrange } from '../../src/write/arrange.ts';
import { CASES } from '../cases/index.mjs';
import { randomDocument, randomSpec, substanceOf } from '../support/documents.mjs';
import { SEEDED, seededRandom } from '../support/engine.mjs';
import { sourceOf } from '../support/language-ids.mjs';
import { LIST_SHAPES } from '../support/list-shapes.mjs';
import { TYPED } from '../support/typed.mjs';
import { fittingSpec, validDocument } from '../support/valid-documents.mjs';

// An import would give a second instance of the module, whose class the engine never throws.
const { FailedCheck } = createRequire(import.meta.url)('../../src/text/input-error.ts');

const TIMEOUT = 60_000 + 300 * SEEDED.numRuns;

/** A list in a valid document, and an order that fits it. */
function validJob(random) {
  const { file, text, selections, ...about } = validDocument(random);
  return { source: sourceOf(text, file), selections, spec: fittingSpec(about, random), ...about };
}

/** Any order on any text, which is mostly broken. */
function roughJob(random) {
  const { file, text, selections } = randomDocument(random);
  return { source: sourceOf(text, file), selections, spec: randomSpec(random) };
}

const mismatchedJob = (random) => ({ ...validJob(random), spec: randomSpec(random) });
const anyJob = (random) => [validJob, mismatchedJob, roughJob][random(3)](random);

/** A job with what came of it. Any error but a refusal, or a failed assertion, is reported with its input. */
function attempted(job, attempt) {
  try {
    return { job, ...attempt(job) };
  } catch (error) {
    if (error.name !== 'InputError') assert.fail(`${JSON.stringify(job)}\n${error.stack}`);
    return { job, refusal: error };
  }
}

function attempts(makeJob, roundsPerRun, attempt) {
  const random = seededRandom(SEEDED.seed);
  return Array.from({ length: roundsPerRun * SEEDED.numRuns }, () =>
    attempted({ ...makeJob(random), visible: 0 }, (job) => attempt(job, random)),
  );
}

function assertCheckPassed(results) {
  for (const { job, refusal } of results)
    assert.ok(!(refusal instanceof FailedCheck), `${JSON.stringify(job)}\n${refusal?.message}`);
}

function assertShare(results, least, what, test) {
  const count = results.filter(test).length;
  assert.ok(count / results.length >= least, `Only ${count} of ${results.length} ${what}.`);
}

const assertTaken = (results, least) =>
  assertShare(results, least, 'were not refused', ({ refusal }) => !refusal);
const fuzz = (attempt) => assertTaken(attempts(anyJob, 3, attempt), 0.5);

function assertInOrder(offsets, length) {
  assert.deepEqual(
    offsets,
    offsets.toSorted((a, b) => a - b),
  );
  assert.ok(offsets.every((offset) => offset >= 0 && offset <= length));
}

const endsOf = (ranges) => ranges.flatMap(({ start, end }) => [start, end]);

function sortKeepingCharacters(job) {
  const { text } = job.source;
  previewSort(job);
  const { edits, selections } = sort(job);
  const result = applyEdits(text, edits);
  assertInOrder(endsOf(edits), text.length);
  assertInOrder(endsOf(selections), result.length);
  assert.equal(substanceOf(result, job.spec.unit), substanceOf(text, job.spec.unit));
  assert.ok(result.length >= text.length);
  return { result, selections };
}

const withoutSpace = (text) => text.replace(/\s/g, '');

describe('valid documents', function () {
  this.timeout(TIMEOUT);
  let all;
  let sorted;
  before(() => {
    all = attempts(validJob, 4, sortKeepingCharacters);
    sorted = all.filter(({ refusal }) => !refusal);
  });

  it('are never stopped by the check', () => assertCheckPassed(all));

  it('are mostly sorted, whatever their kind', () => {
    const isChanged = ({ job, result }) => result !== undefined && result !== job.source.text;
    assertShare(all, 0.65, 'were changed', isChanged);
    for (const kind of [...Object.keys(LIST_SHAPES), 'nested data']) {
      // Only Restore Order may refuse a list for its order.
      const some = all.filter(({ job }) => job.kind === kind && job.spec.infer !== 'order');
      assertShare(
        some,
        kind === 'nested data' ? 0.6 : 0.8,
        `were taken in ${kind}`,
        ({ refusal }) => !refusal,
      );
      assertShare(some, 0.4, `were changed in ${kind}`, isChanged);
    }
  });

  it('often show an order to restore', () =>
    assertTaken(
      all.filter(({ job }) => job.spec.infer === 'order' && job.bodies.length > 8),
      0.4,
    ));

  it('keep each item whole', () => {
    for (const { job, result } of sorted.filter((each) => !each.job.spec.deep)) {
      const torn = job.bodies.filter((body) => !withoutSpace(result).includes(withoutSpace(body)));
      assert.deepEqual(torn, [], `${JSON.stringify(job)}\n${result}`);
    }
  });

  it('stay as they are on a second press', () => {
    // Nested data has namesakes and scattered tables, and a deep sort can change the lines that showed an order.
    const lists = sorted.filter(
      ({ job: { kind, spec } }) => kind !== 'nested data' && !(spec.deep && spec.infer),
    );
    const again = lists.map(({ job, result, selections }) =>
      attempted({ ...job, source: { ...job.source, text: result }, selections }, (second) =>
        assert.deepEqual(sort(second).edits, []),
      ),
    );
    assertCheckPassed(again);
    // Where only a stray showed that some lines are a list, nothing shows it once that is in its place.
    assertTaken(again, 0.99);
  });
});

describe('random documents', function () {
  this.timeout(TIMEOUT);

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
    assertTaken(attempts(mismatchedJob, 2, sortKeepingCharacters), 0.5));

  it('keep them also where they are broken', () =>
    assertTaken(attempts(roughJob, 4, sortKeepingCharacters), 0.25));

  it('go through any pipeline with well-formed edits and line breaks', () => {
    const steps = [...CASES.transforms, ...CASES.steps, ...CASES['everyday steps']]
      .filter(({ error }) => !error)
      .flatMap(({ command, args, file, text }) =>
        command in TYPED ? TYPED[command](args, sourceOf(text, file)).args.steps : args.steps,
      );
    fuzz((job, random) => {
      job.pipeline = {
        ...(random(2) ? { unit: job.spec.unit } : { perStep: true }),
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
