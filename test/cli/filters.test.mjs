import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { truncateSync } from 'node:fs';
import { linuxOnly, project, SORTED, UNSORTED, withRules } from './command.mjs';

const SALES = 'city,amount\nOslo,-4\nBern,"1,200"\nOslo,-30\n';
const DATES = '02/01/2030\n01/03/2030\n';
const presets = { down: { by: [{ reverse: true }] }, loud: { steps: [{ op: 'case', to: 'upper' }] } };
const folder = project(
  { 'sales.csv': SALES, 'a.json': UNSORTED, reverse: 'd\nc\n' },
  { 'sortsmith.presets': presets },
);

describe('sortsmith sort and sortsmith transform', () => {
  for (const [args, input, want] of [
    [['sort'], '-4\n10\n-30\n', '-30\n-4\n10\n'],
    [['sort'], '', ''],
    [['sort', 'price desc'], '', ''],
    [['transform', 'keep price > 3'], '\n', '\n'],
    [['sort'], 'one\n', 'one\n'],
    [['sort', 'a.json'], '', SORTED],
    [['sort', '--stdin-filename', 'x.json'], UNSORTED, SORTED],
    [['sort', 'city, amount desc', 'sales.csv'], '', 'city,amount\nBern,"1,200"\nOslo,-4\nOslo,-30\n'],
    [['sort', 'amount'], SALES, 'city,amount\nOslo,-30\nOslo,-4\nBern,"1,200"\n'],
    [['sort', 'reverse'], 'a\nb\n', 'c\nd\n'],
    [['sort', 'reverse', '-'], 'a\nb\n', 'b\na\n'],
    [['sort', '--preset', 'down'], 'a\nb\n', 'b\na\n'],
    [['sort', '--locale', 'en-US'], DATES, '01/03/2030\n02/01/2030\n'],
    [['sort', '--locale', 'en-GB'], DATES, DATES],
    [['sort', 'column 2', '--delimiter', ';'], 'a,2;y\nb,1;x\n', 'b,1;x\na,2;y\n'],
    [['sort'], '\ufeffb\r\na', '\ufeffa\r\nb'],
    [['transform', 'keep amount < 0, delete column city', 'sales.csv'], '', 'amount\n-4\n-30\n'],
    [['transform', 'trim, unique'], ' a\na \nb\n', 'a\nb\n'],
    [['transform', '--preset', 'loud'], 'a\n', 'A\n'],
  ])
    it(`${args.join(' ')} on ${JSON.stringify(input)}`, () => {
      const { status, out, err } = folder.run(args, { input });
      assert.deepEqual({ status, out, err }, { status: 0, out: want, err: '' });
    });

  for (const [args, input, code, message] of [
    [['sort', 'amont', 'sales.csv'], '', 2, /not understood.*did you mean "amount"/],
    [['sort', 'amount desc'], 'a\nb\n', 2, /"amount desc" is not understood/],
    [['sort', 'shuffle'], 'a\nb\n', 2, /Use sortsmith transform/],
    [['sort', 'nowhere.csv'], '', 2, /no file "nowhere.csv"/],
    [['sort', 'newest', 'first', 'sales.csv'], '', 2, /too many arguments/],
    [['sort', '--preset', 'loud'], '', 2, /is a transform/],
    [['sort', '--locale', 'no such'], '', 2, /locale "no such" is not known/],
    [['transform'], 'a\n', 2, /No steps were given/],
    [['sort'], DATES, 1, /ambiguous.*--locale/],
    [['sort'], Buffer.from('é\na\n', 'latin1'), 1, /not valid utf8.*--encoding/],
    [['sort'], '\0\0', 1, /binary/],
    [['transform', 'keep /(a+)+$/'], `${'a'.repeat(60)}!\nb\n`, 1, /was stopped/],
  ])
    it(`${args.join(' ')} prints nothing but why it cannot: ${message.source}`, () => {
      const { status, out, err } = folder.run(args, { input });
      assert.match(err, message);
      assert.deepEqual([status, out], [code, '']);
    });

  it('write in the encoding that they read', () =>
    assert.deepEqual(
      folder.run(['sort', '--encoding', 'windows1252'], { input: Buffer.from('é\na\n', 'latin1') }).bytes,
      Buffer.from('a\né\n', 'latin1'),
    ));

  it('give warnings and statistics on standard error', () => {
    const { out, err } = folder.run(['sort', 'number', '--stats'], { input: '2\nnone\n1\n' });
    assert.equal(out, '1\n2\nnone\n');
    assert.match(
      err,
      /^sortsmith: 1 item has no value.*\nSorted 3 lines.*\nitems: +3\ncomparisons: +[1-9]\d*\nswaps: +\d/,
    );
    assert.match(folder.run(['transform', 'prefix "x"', 'a.json']).err, /syntax error/);
  });

  it('warn of what a chain has left out, and write JSON without a byte-order mark', () => {
    const run = (line, input) => folder.run(['transform', line, '--stdin-filename', 'a.csv'], { input });
    const { status, out, err } = run('sum qty', 'tree,qty\noak,10\nelm,20\nash,few\nTotal,30\n');
    assert.deepEqual([status, out], [0, '30\n']);
    assert.match(
      err,
      /^sortsmith: The row "Total,30" was left out.*\nsortsmith: 1 value was not read.*"few"/,
    );
    assert.deepEqual(
      ['to jsonl', 'to tsv'].map((line) => run(line, '\ufeffa,b\n1,2\n').out),
      ['{"a":1,"b":2}\n', '\ufeffa\tb\n1\t2\n'],
    );
    assert.equal(
      folder.run(['transform', 'to csv', '--stdin-filename', 'a.json'], { input: '[{"a": 1}, {"a": 2}]' })
        .err,
      '',
    );
  });

  const rows = Array.from({ length: 150_000 }, (_, row) => `"name\n${row}",${150_000 - row}\n`);
  const long = project({ 'long.csv': `name,size\n${rows.join('')}` });

  it('find the columns of a long table from its top', () =>
    assert.ok(long.run(['sort', 'size', 'long.csv']).out === `name,size\n${rows.toReversed().join('')}`));

  linuxOnly('end quietly when the pipe is closed', () => {
    const { status, out, err } = long.shell('set -o pipefail; "$@" sort size long.csv | head -1');
    assert.deepEqual({ status, out, err }, { status: 0, out: 'name,size\n', err: '' });
  });

  linuxOnly('fail if the disk takes only a part of the output, or none', () => {
    for (const script of [
      'ulimit -f 4; "$@" sort size long.csv > part',
      '"$@" sort size long.csv > /dev/full',
    ]) {
      const { status, err } = long.shell(script);
      assert.match(err, /output could not be written, and is not complete/);
      assert.equal(status, 1);
    }
    assert.equal(long.bytes('part').length, 4096);
  });

  it('refuse to transpose more cells than fit in memory', () => {
    const wide = project({ 'a.csv': `${','.repeat(9999)}\n`.repeat(6001) });
    const { status, err } = wide.run(['transform', 'transpose', 'a.csv']);
    assert.match(err, /more than 60,000,000 cells/);
    assert.equal(status, 1);
  });

  for (const [name, text, limit] of [
    ['a.yaml', '- 1\n'.repeat(2_000_001), /more than 2,000,000 lines.*limit for YAML/],
    ['a.md', '- 1\n'.repeat(1_000_001), /more than 1,000,000 lines.*limit for Markdown/],
    ['a.json', `[${'1,'.repeat(12_000_001)}1]`, /more than 12,000,000 lines and commas.*limit for JSON/],
    ['a.txt', '\n'.repeat(50_000_001), /more than 50,000,000 lines.*limit for plain text/],
  ])
    it(`refuse more values than fit in memory: ${name}`, () => {
      const huge = withRules({ [name]: text }, name);
      const [filtered, checked] = [huge.run(['sort', name]), huge.run(['check'])];
      assert.match(filtered.err, limit);
      assert.match(checked.out, limit);
      assert.deepEqual([filtered.status, filtered.out, checked.status], [1, '', 1]);
    });

  linuxOnly('refuse input over the limit, from a file or an endless pipe', () => {
    const huge = project({ 'huge.csv': '' });
    truncateSync(huge.path('huge.csv'), 2 ** 28 + 1);
    for (const script of ['"$@" sort huge.csv', 'yes | "$@" sort']) {
      const { status, err } = huge.shell(script);
      assert.match(err, /more than 256 MB/);
      assert.equal(status, 1);
    }
  });

  linuxOnly('on a terminal, show control characters as text, show progress, and wait for no input', () => {
    const own = project({ 'a.txt': 'b\x1b[2J\na\n', 'slow.txt': `${'a'.repeat(60)}!\nb\n` });
    assert.equal(own.onTerminal(['sort', 'a.txt']).out, 'a\r\nb\\u001b[2J\r\n');
    assert.match(own.onTerminal(['transform', 'keep /(a+)+$/', 'slow.txt']).out, /Transforming… 1 s/);
    assert.match(own.onTerminal(['sort']).out, /There is no input/);
  });
});
