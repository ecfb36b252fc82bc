import { seededRandom } from '../support/engine.mjs';

const random = seededRandom(1);
const pick = (values) => values[random(values.length)];
const word = (letters = 'abcdefghijklmnopqrstuvwxyz') =>
  Array.from({ length: 3 + random(8) }, () => pick(letters)).join('');
const mixed = () => (random(3) ? word() : word().replace(/./, (first) => first.toUpperCase()));
const vocabulary = (size, make = word) => Array.from({ length: size }, () => make());
const [few, folders, cities] = [vocabulary(10), vocabulary(30), vocabulary(500, mixed)];
const two = (limit) => String(random(limit)).padStart(2, '0');

export const LINES = {
  words: () => `${mixed()} ${mixed()} ${word()}`,
  cyrillic: () => `${word('абвгдежзиклмнопрстуя')} ${word('абвгдежзиклмнопрстуя')}`,
  accented: () => `${word('aábcdeéèfghiklmnoöprstuü')} ${mixed()}`,
  names: () => `${pick(cities)}-${random(1000)}_v${random(30)}.txt`,
  numbers: () => ((random(2e8) - 1e8) / 100).toFixed(2),
  integers: () => String(random(10 ** (1 + random(9)))),
  mixed: () =>
    `${random(2) ? '-' : ''}${random(10 ** (1 + random(7)))}${random(3) ? `.${random(10 ** (1 + random(5)))}` : ''}`,
  csv: () => `${random(1e6)},${pick(cities)},${(random(1e6) / 100).toFixed(2)},${word()}`,
  paths: () => `/srv/projects/storefront/packages/${pick(folders)}/src/${pick(folders)}/${word()}.ts`,
  log: () => `2024-03-01T${two(24)}:${two(60)}:${two(60)}.${100 + random(900)}Z INFO request ${word()} done`,
  padded: () => `  ${word()} ${word()} `,
  sparse: () => (random(3) ? word() : ''),
  markup: () => `<b>${word()}</b> ${word()}`,
  escaped: () => `${word()}%20${word()}%C3%A9`,
  few: () => `status ${pick(few)}`,
};

export const linesOf = (kind, count) => Array.from({ length: count }, LINES[kind]);

/** As text comes from a file: one flat string. */
export const textOf = (lines) => Buffer.from(lines.join('\n')).toString();
