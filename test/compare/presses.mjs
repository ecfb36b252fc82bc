import { seededRandom } from '../support/random.mjs';

// Presses are found from the text alone, so that neither engine has a say in what it is asked.

const NAME = /(?:^|[\s{,<"'])([A-Za-z_][\w-]{0,30})["']?\s*[:=>]/gm;
const CLOSERS = { '(': ')', '[': ']', '{': '}' };

/** The lines around an offset that are indented at least as far as its own. */
function linesLevelWith(text, offset) {
  const lines = [...text.matchAll(/.*\r?\n|.+/g)];
  const own = lines.findLastIndex(({ index }) => index <= offset);
  const indentOf = (line) => lines[line]?.[0].search(/\S/) ?? -1;
  const level = Math.max(0, indentOf(own));
  let [first, last] = [own, own];
  while (indentOf(first - 1) >= level) first--;
  while (indentOf(last + 1) >= level) last++;
  return { start: lines[first].index, end: lines[last].index + lines[last][0].length };
}

/** The inside of the next pair of brackets, with no regard for strings. */
function bracketsAfter(text, offset) {
  const open = offset + text.slice(offset).search(/[([{]/);
  for (let at = open, depth = 0; open >= offset && at < text.length; at++) {
    depth += Number(text[at] === text[open]) - Number(text[at] === CLOSERS[text[open]]);
    if (depth === 0) return { start: open + 1, end: at };
  }
  return linesLevelWith(text, offset);
}

/** Each press has a kind, a selection, and a command, an order or a pipeline. */
export function pressesIn(text, { seed, rounds }) {
  const random = seededRandom(seed + text.length);
  const anywhere = () => {
    const offset = random(text.length);
    return offset - Number(/[\r\ud800-\udbff]/.test(text[offset - 1] ?? ''));
  };
  const at = (offset) => ({ start: offset, end: offset });
  const cursor = () => at(anywhere());
  const lines = () => linesLevelWith(text, anywhere());
  const brackets = () => bracketsAfter(text, anywhere());
  const all = { start: 0, end: text.length };
  const names = [...text.matchAll(NAME)];
  const smart = { command: 'smartSort' };
  const order = (spec) => ({ spec });
  const by = (key, more) => order({ by: [key], ...more });
  const steps = (unit, ...list) => ({ pipeline: { unit, steps: list } });

  const once = [
    ['Smart Sort, all selected', all, smart],
    ['deep', all, order({ deep: true })],
    ['all keys', cursor(), by({ part: 'name' }, { unit: 'block', deep: true })],
    ['deep with arrays, unique', all, order({ deep: true, arrays: true, unique: true })],
  ];
  const round = () => {
    const { 1: name = 'name', index = 0 } = names[random(names.length)] ?? {};
    return [
      ['Smart Sort, cursor', cursor(), smart],
      ['Smart Sort, selected lines', lines(), smart],
      ['Smart Sort, selected brackets', brackets(), smart],
      ['unit auto, cursor', cursor(), order({ unit: 'auto' })],
      ['unit auto, selected lines', lines(), order({ unit: 'auto' })],
      ['unit list, cursor', cursor(), order({ unit: 'list' })],
      ['unit block, selected lines', lines(), order({ unit: 'block' })],
      ['deep, cursor', cursor(), order({ unit: 'auto', deep: true })],
      ['column, cursor', cursor(), by({ column: 1 + random(3) }, { unit: 'auto' })],
      ['column, selected lines', lines(), by({ column: 1 + random(3) })],
      ['property, cursor', at(index + 1), by({ column: name }, { unit: 'auto' })],
      ['property, all selected', all, by({ column: name })],
      ['by value, cursor', cursor(), by({ part: 'value' })],
      ['steps, cursor', cursor(), steps('auto', { op: 'unique' }, { op: 'reverse' })],
      ['step on a property', at(index + 1), steps('auto', { op: 'affix', suffix: 'x', column: name })],
    ];
  };
  return [...once, ...Array.from({ length: rounds }, round).flat()].map(([kind, selection, work]) => ({
    kind,
    selection,
    ...work,
  }));
}
