import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { detectType } from '../../src/order/detect-type.ts';
import { spansOf } from '../../src/text/spans.ts';
import { seededRandom, shuffled, sortLines } from '../support/engine.mjs';

// Each row is strictly ascending.
// prettier-ignore
const ASCENDING = [
  ['text', [' z', 'B', '_', 'a', 'é', '\uffee', '😀']],
  ['natural', ['a', 'a"', 'a: 9', 'a b', 'a.b', 'a/b', 'a-b', 'a_b', 'a01', 'a1', 'a2', 'a10', 'ab']],
  ['natural', ['cote', 'Cote', 'coté', 'côte', 'cotes', 'Łódź', 'lyon', 'strasse', 'straße', 'strasz', 'еж', 'ёж', 'ежи']],
  ['natural', [`n${'9'.repeat(253)}`, `n1${'0'.repeat(253)}`, `n1${'0'.repeat(254)}`, `n1${'0'.repeat(600)}`]],
  ['locale', ['cena', 'hora', 'chata', 'idea'], 'cs'],
  ['locale', ['apa', 'zon', 'år', 'öl'], 'sv'],
  ['locale', ['ar', 'år', 'öl', 'straße', 'strasz', 'zon'], 'de'],
  ['length', ['👨‍👩‍👧', 'e\u0301e\u0301', 'abc', '🇩🇪'.repeat(300), 'x'.repeat(301)]],
  ['number', ['-1e400', '(1,200.00)', '-$30', '−4', '-.5', '0', '1e-400', '.25', 'No.5', 'x-7', 'Smith (20)', '1_000', "1'200", '1,23,456', '1e21', '1e400', '2e400']],
  ['number', ['0.1', '0.10000000000000000001', '0.1000000000000000001', '123456789012345678901', '123456789012345678902']],
  ['number', ['-1.000,5', '0,75', '3,5 €', '12,25', '1.200', '1 300,5', '1.000.000']],
  ['number', ['3,5,7', '4', '999', '1,234']],
  ['number', ['1,234', '2', '1.234'], 'de'],
  ['version', ['1.0.0-2', '1.0.0-10', '1.0.0-alpha', '1.0.0-alpha.1', '1.0.0-alpha.beta', '1.0.0-beta.2', '1.0.0-beta.11', 'v1.0.0+build', '1.0.0.1', 'py3 1.2rc1', '1.2', '1.10', '1.9000.1', '1.10000.0', 'v2']],
  ['date', ['1999-12-31', '2024-03-01T23:00:00+02:00', '2024-03-01T22:00:00Z', '2024-03-01 22:00:00.000000001', '2024-03-01T18:00-0500', 'Mar 2, 2024 12:05 AM', '2 March 2024 1:00 pm', 'Sun, 03 Mar 2024 08:00:00 GMT', '[04/Mar/2024:10:00:00 +0000]', 'Tue Mar  5 10:00:00 2024', '2024/3/6', '20240307', '8. März 2024', '09-Mar-24', 'April 2024']],
  ['date', ['Jan  9 23:59:59 host a', 'Jan 10 00:00:01 host b', 'Feb 29 10:00:00 host c']],
  ['date', ['12/31/99', '1/2/2024', '1/25/2024 9:00 AM', '2/1/2024']],
  ['date', ['02.01.2024', '01.02.2024'], 'de'],
  ['date', ['01/02/2024', '02/01/2024'], 'en-US'],
  ['date', ['12:05 AM', '[9:15] up', '10:30:00.5', '1:00 pm', '23:00']],
  ['date', ['01/02/2023', '03/04/2024']],
  ['date', ['Sep-63', 'Feb-68', 'Jan-70', "Mar '99", 'Jan-01']],
  ['date', ['1960, May', '1960 Jun', 'Q4 2019', '2020-Q1', '2020Q2', '2020년 8월 1일', '2020年9月', '11:00 2021-01-01', '1:00 PM, 1 Jan 2021']],
  ['date', ['Dec 31 23:59:59 host a', 'Jan  1 00:00:01 host b']],
  ['date', ['12 am', '9 AM', '9:30am', '12pm', '7 p.m.']],
  ['month', ['1月', '2월', 'Tháng 9', '10月']],
  ['weekday', ['Mon', 'tues', 'due on Wednesday', 'Donnerstag', 'SAT.', 'Sunday']],
  ['path', ['a/z.txt', 'a.txt', 'a b/c', 'a-b.c', 'Plan.tar.gz', 'Plan.txt', 'Plan (2).txt', 'Plan (10).txt', 'Plan B.txt', 'v2\\x', 'v10/a']],
  ['auto', ['-455*', '<0.01', '0.25', '1.5 ± 0.2', '~900', '1,200[1]']],
  ['auto', ['-12.5°C', '-3°C', '0', '0.25°C', '0.5°C']],
  ['auto', ['950', '777K', '1.01M', '13.6M', '1.2B']],
  ['auto', ['512B', '4.0K', '1.2M']],
  ['month', ['jan', 'due in February', 'März', 'Sept.', 'DEC']],
  ['size', ['999', '1 kB', '1010 bytes', '1K', 'v2 1.5 KiB', '1MB', '1M', '2.5G', '1 TB']],
  ['duration', ['-5m', '900ns', '250ms', '1.5s', '1:30', '2 minutes', 'PT1H', '1:00:01', '1h30m', '2 hours, 5 mins', 'P1D', '1w', 'P1M', '1y']],
  ['ip', ['9.255.0.1', '10.0.0.0/8', '10.0.0.0/24', '10.0.0.0', '010.0.0.9', 'at 12:30:01 from 10.0.0.10:80', '::1', '::ffff:1.2.3.4', '2001:db8::9', '[2001:db8::10]:443', 'fe80::1%eth0']],
  ['hex', ['-0x2', '9', '0xA', 'ff', '#00ff00', 'add 0x10000000000000000', '0x10000000000000001']],
];

const DETECTED = {
  number: [
    ['1.10', '1.9'],
    ['$1,200', '(30)', '45%', '', 'N/A'],
    ['1.200,50', '3,5 €'],
    ['12 kg', '3 kg'],
    ['0.5', '0.25', 'soon'],
  ],
  version: [
    ['1.10.0', '1.2'],
    ['v2', 'v1.0.0-rc.1'],
    ['1.2.10', '1.2.11'],
  ],
  date: [
    ['2024-01-02', '3 Jan 2024'],
    ['01.02.2024', '25.02.2024'],
  ],
  ip: [['10.0.0.1', '::1', '10.0.0.0/8']],
  size: [['12M', '900K', '0']],
  duration: [
    ['12m', '30s'],
    ['1:30', '10:00:00'],
  ],
  month: [['May', 'jan']],
  weekday: [['Thu', 'Monday']],
  hex: [['0xff', '0x9']],
  natural: [
    ['12 kg', '3 lb'],
    ['1', '2', '2a'],
    ['May', 'June', 'Zoe'],
    ['', 'n/a'],
    ['ABC1', 'XYZ2'],
    ['face', 'add'],
  ],
};

describe('key types', () => {
  for (const [as, lines, locale] of ASCENDING) {
    it(`${as}: ${lines[0].slice(0, 30)} … ${lines.at(-1).slice(0, 30)}`, () => {
      for (let seed = 0; seed < 5; seed++) {
        const input = shuffled(lines, seededRandom(seed));
        assert.deepEqual(sortLines(input, { by: [{ as }], locale }), lines);
        assert.deepEqual(sortLines(input, { by: [{ as, reverse: true }], locale }), lines.toReversed());
      }
    });
  }

  for (const [as, equal] of Object.entries({
    number: ['1.50', '+1.5', '15e-1', '1.5000000000000000000'],
    version: ['1.2', 'v1.02.0', '1.2.0+x'],
    duration: ['66m', '1.1h', '1:06:00'],
    date: ['2024-01-01T01:00+01:00', '1 Jan 2024'],
    natural: ['é', 'e\u0301'],
  })) {
    it(`${as}: other spellings of one value tie`, () => {
      assert.deepEqual(sortLines(equal, { by: [{ as }], unique: true }), [equal[0]]);
    });
  }

  it('puts what has no value last in both directions', () => {
    const pairs = {
      date: ['2024-01-01', '2024-02-30'],
      ip: ['1.1.1.1', '1.1.1.256'],
      size: ['1K', 'big'],
      month: ['May', 'Mayor'],
    };
    for (const [as, [value, none]] of Object.entries(pairs)) {
      for (const reverse of [false, true])
        assert.deepEqual(sortLines([none, value], { by: [{ as, reverse }] }), [value, none]);
    }
  });

  it('refuses dates that contradict each other or can be read in two ways', () => {
    assert.throws(
      () => sortLines(['25/01/2024', '01/25/2024'], {}),
      /"25\/01\/2024" has the day first.*locale/,
    );
    assert.throws(() => sortLines(['01.02.2024', '02.01.2024'], {}), /ambiguous.*locale/);
  });

  it('orders listed values first, and the others by their own type', () => {
    const spec = { by: [{ order: ['TBA', 'soon'], ignoreCase: true }] };
    assert.deepEqual(sortLines(['-4', 'Soon', '-30', 'tba'], spec), ['tba', 'Soon', '-30', '-4']);
  });

  for (const [type, columns] of Object.entries(DETECTED)) {
    it(`detects ${type}`, () => {
      for (const column of columns) assert.equal(detectType(spansOf(column), {}), type, column.join(' | '));
    });
  }
});
