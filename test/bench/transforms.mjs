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
const SMALL_WORDS = new Set(['and', 'but', 'for', 'from', 'into', 'nor', 'per', 'the', 'via', 'with']);
const wordsOf = (line) => line.replace(/([a-z])([A-Z])/g, '$1 $2').split(/[ _-]+/);
const filter = (where) => ({ op: 'filter', where });

function shuffle(lines) {
  for (let i = lines.length - 1; i > 0; i--) {
    const j = Math.floor(Math.random() * (i + 1));
    [lines[i], lines[j]] = [lines[j], lines[i]];
  }
  return lines;
}

function align(lines, skipped = 0) {
  const stopOf = (line) => line.indexOf('_') + skipped;
  const widest = lines.reduce((most, line) => Math.max(most, stopOf(line)), 0);
  return lines.map((line) => line.slice(0, stopOf(line)).padEnd(widest) + line.slice(stopOf(line)));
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
  'align, after': ['names', { op: 'align', on: '_', after: true }, byLines((lines) => align(lines, 1))],
  'unique, adjacent': ['few', { op: 'unique', adjacent: true }, byLines((lines) => lines.filter((line, i) => line !== lines[i - 1]))],
  'squeeze': ['sparse', { op: 'squeeze' }, byLines((lines) => lines.filter((line, i) => line !== '' || lines[i - 1] !== ''))],
  'pad': ['names', { op: 'pad', width: 30, side: 'start' }, eachLine((line) => line.padStart(30))],
  'join, every': ['words', { op: 'join', with: '=', every: 2 }, byLines((lines) => Array.from({ length: lines.length / 2 }, (_, i) => lines.slice(2 * i, 2 * i + 2).join('=')))],
  'number': ['words', { op: 'number' }, eachLine((line, i) => `${i + 1}. ${line}`)],
  'case, swap': ['words', { op: 'case', to: 'swap' }, eachLine((line) => line.replace(/\p{L}/gu, (letter) => (letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase())))],
  'case, headline': ['words', { op: 'case', to: 'headline' }, eachLine((line) => line.replace(/\p{L}+/gu, (word, at) => (at > 0 && at + word.length < line.length && SMALL_WORDS.has(word.toLowerCase()) ? word.toLowerCase() : capital(word))))],
  'case, dot': ['words', { op: 'case', to: 'dot' }, eachLine((line) => wordsOf(line).join('.').toLowerCase())],
  'case, slug': ['words', { op: 'case', to: 'slug' }, eachLine((line) => line.normalize('NFD').toLowerCase().replace(/\p{M}/gu, '').replace(/[^a-z\d]+/g, '-'))],
  'encode, url': ['accented', { op: 'encode', as: 'url' }, (text) => text.split('\n').map(encodeURIComponent).join('%0A')],
  'encode, html': ['markup', { op: 'encode', as: 'html' }, eachLine((line) => line.replace(/[<>&]/g, (sign) => ({ '<': '&lt;', '>': '&gt;', '&': '&amp;' })[sign]))],
  'encode, base64': ['accented', { op: 'encode', as: 'base64' }, (text) => Buffer.from(text).toString('base64')],
  'encode, json': ['words', { op: 'encode', as: 'json' }, (text) => text.split('\n').map((line) => JSON.stringify(line).slice(1, -1)).join('\\n')],
  'encode, unicode': ['accented', { op: 'encode', as: 'unicode' }, eachLine((line) => line.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`))],
  'decode, url': ['escaped', { op: 'decode', as: 'url' }, eachLine(decodeURIComponent)],
  'affix, one column': ['csv', { op: 'affix', prefix: '#', column: 2 }, eachLine((line) => line.split(',').map((cell, i) => (i === 1 ? `#${cell}` : cell)).join())],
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
