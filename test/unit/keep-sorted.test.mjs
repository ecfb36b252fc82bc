import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, fixAll } from '../../src/server/keep-sorted/check.ts';
import { END_MARKER, START_MARKER } from '../../src/text/markers.ts';
import { applyEdits } from '../../src/text/edits.ts';
import { lineNumber } from '../../src/text/lines.ts';

const fixed = (text) => applyEdits(text, fixAll(check(text)));
const region = (options, lines) => `# ${START_MARKER} ${options}\n${lines}\n# ${END_MARKER}\n`;

// The options, the lines before, and the lines after.
// prettier-ignore
const SORTS = [
  ['', 'b\n# on a\na\n  more\nB\nb', 'B\n# on a\na\n  more\nb'],
  ['', 'b\n\na\n\n', '\na\nb\n\n'],
  ['', 'z,\nm,\na', 'a,\nm,\nz'],
  ['', 'b\na\n# last', 'a\nb\n# last'],
  ['skip_lines=1,-1', 'z\nc\nb\na', 'z\nb\nc\na'],
  ['group=no', 'b\n  c\na', 'a\nb\n  c'],
  ['group_prefixes=or', 'tea\nor milk\nale', 'ale\ntea\nor milk'],
  ['block=yes', 'z(")",\n1) # (\na(\n)', 'a(\n)\nz(")",\n1) # ('],
  ['sticky_comments=no', 'b\n# z\na', '# z\na\nb'],
  ['sticky_prefixes=@', '@z\na\n@a\nb\n0', '0\n@z\na\n@a\nb'],
  ['group_start_regex=^def', 'def z\nb\ndef a\nc', 'def a\nc\ndef z\nb'],
  ['group_start_regex=^def', 'def z\nb\n\ndef a\nc', '\ndef a\nc\ndef z\nb'],
  ['group_start_regex=', 'b\na', 'b\na'],
  ['group_end_regex=;$', 'z\ny;\na\nb;', 'a\nb;\nz\ny;'],
  ['group_end_regex=;$', 'z\n  y;\na;', 'z\n  y;\na;'],
  ['', '- a:\n    b:\n      c: 1\n- a:\n    b:\n    c: 1', '- a:\n    b:\n      c: 1\n- a:\n    b:\n    c: 1'],
  ['', 'a b\na\n  b', 'a b\na\n  b'],
  ['newline_separated=yes', 'a\n\t\nb', 'a\n\t\nb'],
  ['newline_separated=yes', 'b\n\t\na', 'a\n\nb'],
  ['by_regex=.+', 'x\n  y\nx !', 'x !\nx\n  y'],
  ["by_regex=['[0-9]': '$0']", 'a 3 8\nb 3 4', 'b 3 4\na 3 8'],
  ['by_regex=(.)-(.) prefix_order=y', 'k-y\nk-b\ny-z', 'y-z\nk-b\nk-y'],
  ['prefix_order=a,b,a', 'a\nb', 'b\na'],
  ['by_regex=[a-z]+ order=desc', 'a\nb', 'b\na'],
  ['order=desc numeric=yes', 'v9\nv10\nv-1\nv09', 'v-1\nv10\nv9\nv09'],
  ['case=no prefix_order=z,,A', 'ab\nm\nZ\nB', 'Z\nB\nm\nab'],
  ['ignore_prefixes=[the, "the old "]', 'the b\nthe old a\nc', 'the old a\nthe b\nc'],
  ['by_regex=(\\d)(\\w)', 'none\n2a\nx1b\ny1a', 'y1a\nx1b\n2a\nnone'],
  ["by_regex=['(\\w+) (?P<last>\\w+)': '${last}$1$9']", 'a z\nc y\nb y', 'b y\nc y\na z'],
  ['allow_yaml_lists=no by_regex=[ab]', 'xb\nya', 'ya\nxb'],
  ['newline_separated=2 remove_duplicates=no', 'b\n\na\na', 'a\n\n\na\n\n\nb'],
  ['by_regex=(a+)+$', `b\n${'a'.repeat(5000)}!`, `${'a'.repeat(5000)}!\nb`],
];

const WARNINGS = {
  'numric=yes': /Unknown option "numric". The nearest is numeric/,
  'case=maybe': /case is ignored: "maybe" is neither yes nor no/,
  'order=up': /neither asc nor desc/,
  'skip_lines=1,2': /at most one positive/,
  'skip_lines=9': /skips more lines/,
  'newline_separated=999999999': /from 0 to 100/,
  'by_regex=(?=a)': /by_regex is ignored: error parsing regexp/,
  'prefix_order=[a, b': /never closed/,
  'by_regex=[a-z]+': /must end with its \]\. Quote it/,
  'prefix_order=[[a]]': /only text/,
  'group=no group_prefixes=a': /needs group=yes/,
  'by_regex=. ignore_prefixes=a': /ignore_prefixes is ignored/,
  'group_start_regex=. group_end_regex=.': /group_end_regex is ignored/,
};

describe('keep-sorted regions', () => {
  for (const [options, before, after] of SORTS) {
    it(`${options || 'no options'}: ${JSON.stringify(before).slice(0, 40)}`, () => {
      assert.equal(fixed(region(options, before)), region(options, after));
      assert.equal(
        fixed(region(options, before).replaceAll('\n', '\r\n')),
        region(options, after).replaceAll('\n', '\r\n'),
      );
      assert.deepEqual(
        check(region(options, after)).regions.map(({ findings, edits }) => [findings.length === 0, edits]),
        [[true, []]],
      );
    });
  }

  for (const [options, message] of Object.entries(WARNINGS)) {
    it(`warns of ${options}`, () =>
      assert.match(check(region(options, 'a\nb')).warnings[0].message, message));
  }

  it('has no sticky comments under a marker that follows code', () => {
    const list = (lines) => `x = [ ${region('', lines)}`;
    assert.equal(fixed(list('# on z\nz\n$a')), list('# on z\n$a\nz'));
  });

  it('sorts inner regions first, and blames only those that are out of order', () => {
    const nested = (inner) => region('', `a\n${region('', inner).replace(/^(?=.)/gm, '  ')}b`);
    assert.equal(fixed(nested('y\nx')), nested('x\ny'));
    assert.deepEqual(
      check(nested('y\nx')).regions.map((region) => region.findings().length === 0),
      [false, true],
    );
  });

  it('fixes nothing in a file with an unmatched marker, or past the nesting limit', () => {
    for (const stray of [
      START_MARKER,
      END_MARKER,
      `${START_MARKER}\n`.repeat(200) + `${END_MARKER}\n`.repeat(200),
    ]) {
      const text = region('', 'b\na') + stray;
      assert.equal(fixed(text), text);
      assert.equal(check(text).blocker.code, 'marker');
    }
  });
});

const goldens = process.env.KEEP_SORTED_GOLDENS;

(goldens ? describe : describe.skip)(
  "google/keep-sorted's golden files, from the folder KEEP_SORTED_GOLDENS",
  () => {
    const read = (file) =>
      readFileSync(join(goldens, file), 'utf8').replaceAll('keep-sorted-test', 'keep-sorted');
    const names = goldens ? readdirSync(goldens).flatMap((file) => /(.*)\.in$/.exec(file)?.[1] ?? []) : [];
    it('are there', () => assert.ok(names.length > 0));
    for (const name of names) {
      it(name, () => {
        const [input, output] = [read(`${name}.in`), read(`${name}.out`)];
        assert.equal(fixed(input), output);
        assert.equal(fixed(output), output);

        const log = existsSync(join(goldens, `${name}.err`)) ? read(`${name}.err`) : '';
        const wanted = [...log.matchAll(/line=(\d+)|\[start,end\]=\[(\d+)/g)].map(([, line, start]) =>
          Number(line ?? start),
        );
        assert.deepEqual(
          check(input).warnings.map(({ start }) => lineNumber(input, start)),
          wanted,
        );
      });
    }
  },
);

const recorded = process.env.KEEP_SORTED_RECORDED;

(recorded ? describe : describe.skip)(
  'what keep-sorted made of regions, from the file KEEP_SORTED_RECORDED',
  () => {
    it('agrees in every result and warning', () => {
      const records = JSON.parse(readFileSync(recorded, 'utf8'));
      assert.ok(records.length > 0);
      for (const record of records) {
        const { text } = record;
        assert.deepEqual({ text, want: fixed(text), warns: check(text).warnings.length > 0 }, record);
      }
    });
  },
);
