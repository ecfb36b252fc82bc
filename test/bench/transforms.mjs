import assert from 'node:assert/strict';
import { linesOf, textOf } from './data.mjs';
import { builtEngine, ms, printHead, printRow, race, times, verdict } from './measure.mjs';

const byLines = (change) => (text) => change(text.split('\n')).join('\n');
const eachLine = (change) => byLines((lines) => lines.map(change));
const keeping = (test) => byLines((lines) => lines.filter(test));
const byCounts = (write) =>
  byLines((lines) => {
    const counts = new Map();
    for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
    const result = [];
    for (const [line, count] of counts) write(result, line, count);
    return result;
  });
const capital = (word) => word[0].toUpperCase() + word.slice(1).toLowerCase();
const wordsOf = (line) => line.replace(/([a-z])([A-Z])/g, '$1 $2').split(/[ _-]+/);
const filter = (where) => ({ op: 'filter', where });

function shuffle(lines) {
  for (let i = lines.length - 1; i > 0; i--) {
    const j = Math.floor(Math.random() * (i + 1));
    [lines[i], lines[j]] = [lines[j], lines[i]];
  }
  return lines;
}

function align(lines) {
  const widest = lines.reduce((most, line) => Math.max(most, line.indexOf('_')), 0);
  return lines.map((line) => line.slice(0, line.indexOf('_')).padEnd(widest) + line.slice(line.indexOf('_')));
}

// The kind of lines, the step, and the loop that one would write instead.
// prettier-ignore
const WORK = {
  'reverse': ['words', { op: 'reverse' }, byLines((lines) => lines.reverse())],
  'shuffle': ['words', { op: 'shuffle' }, byLines(shuffle)],
  'unique': ['names', { op: 'unique' }, byLines((lines) => [...new Set(lines)])],
  'duplicates': ['names', { op: 'duplicates' }, byCounts((result, line, count) => count > 1 && result.push(line))],
  'singles': ['names', { op: 'singles' }, byCounts((result, line, count) => count === 1 && result.push(line))],
  'count': ['names', { op: 'count' }, byCounts((result, line, count) => result.push(`${count}\t${line}`))],
  'filter, contains': ['words', filter({ contains: 'e' }), keeping((line) => line.includes('e'))],
  'filter, pattern': ['words', filter({ matches: '[aeiou]{2}' }), keeping((line) => /[aeiou]{2}/.test(line))],
  'filter, range': ['numbers', filter({ min: 0 }), keeping((line) => parseFloat(line) >= 0)],
  'case, upper': ['words', { op: 'case', to: 'upper' }, eachLine((line) => line.toUpperCase())],
  'case, title': ['words', { op: 'case', to: 'title' }, eachLine((line) => line.replace(/\p{L}+/gu, capital))],
  'case, camel': ['words', { op: 'case', to: 'camel' }, eachLine((line) => wordsOf(line).map((word, i) => (i ? capital(word) : word.toLowerCase())).join(''))],
  'case, snake': ['words', { op: 'case', to: 'snake' }, eachLine((line) => wordsOf(line).join('_').toLowerCase())],
  'trim': ['padded', { op: 'trim' }, eachLine((line) => line.trim())],
  'affix': ['words', { op: 'affix', prefix: '"', suffix: '",' }, eachLine((line) => `"${line}",`)],
  'replace': ['names', { op: 'replace', match: '_v(\\d+)', with: '.$1' }, eachLine((line) => line.replace(/_v(\d+)/g, '.$1'))],
  'extract': ['names', { op: 'extract', match: '_v(\\d+)' }, eachLine((line) => /_v(\d+)/.exec(line)[1])],
  'join': ['words', { op: 'join', with: ', ' }, (text) => text.split('\n').join(', ')],
  'split': ['words', { op: 'split', on: ' ' }, eachLine((line) => line.split(' ').join('\n'))],
  'align': ['names', { op: 'align', on: '_' }, byLines(align)],
  'add': ['numbers', { op: 'add', value: 1.25 }, (text) => text.replace(/-?\d+(\.\d+)?/g, (number) => (Number(number) + 1.25).toFixed(2))],
  'multiply': ['numbers', { op: 'multiply', value: 3 }, (text) => text.replace(/-?\d+(\.\d+)?/g, (number) => (Number(number) * 3).toFixed(2))],
};

export async function transforms(only) {
  const engine = builtEngine();
  printHead(
    'transformText, 1,000,000 lines (at most 2× the time of a plain loop)',
    'step',
    'loop',
    'Sortsmith',
    'time',
    '',
  );
  for (const [name, [kind, step, loop]] of Object.entries(WORK)) {
    if (!name.match(only)) continue;
    const text = textOf(linesOf(kind, 1_000_000));
    const [ours, plain] = await race(
      () => engine.transformText(text, [step]),
      () => loop(text),
    );
    assert.ok(
      step.op === 'shuffle' ? ours.value.text.length === text.length : ours.value.text === plain.value,
      `${name}: the results differ`,
    );
    printRow(name, ms(plain.ms), ms(ours.ms), times(ours.ms / plain.ms), verdict(ours.ms <= 2 * plain.ms));
  }
  engine.dispose();
}
