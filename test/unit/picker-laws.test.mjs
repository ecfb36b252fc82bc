import { after, describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { EMPTY_ARGS } from '../../src/engine/start.ts';
import { resolved } from '../../src/order/presets.ts';
import { rulesIn } from '../../src/order/rule.ts';
import { validateSortSpec } from '../../src/order/validate.ts';
import { OFFERS, validatePipeline } from '../../src/transform/pipeline.ts';
import { reviewed, SEEDED, seededRandom, shuffled } from '../support/engine.mjs';
import { inputOf, outcomeOf, PickerUser, tasks, textAfter } from '../support/picker.mjs';
import { FORMATS, randomChain, randomTable, STEPS } from '../support/table-model.mjs';

const ROUNDS = Math.ceil(SEEDED.numRuns / 200);
const NAMES_OF_FORMATS = Object.keys(FORMATS);
const VALIDATORS = { sort: validateSortSpec, transform: validatePipeline };
const REFUSED = 'refused';

const asStored = (value) => JSON.parse(JSON.stringify(value));
const orRefused = (work) =>
  work.catch((error) => (error.name === 'InputError' ? REFUSED : Promise.reject(error)));
const resultOf = (ended) => ended?.text ?? REFUSED;
const inputFor = (table, format) => inputOf(FORMATS[format].write(table), `a.${format}`);

/** What a stored chain does as a preset, and from its row in Recent. */
async function storedWays(kind, chain, input) {
  const preset = resolved(kind, VALIDATORS[kind], { preset: 'mine' }, () => [['mine', asStored(chain)]]);
  const again = await PickerUser.opens(kind, input, { recent: [VALIDATORS[kind](asStored(chain))] });
  again.builder.seed = input.seed;
  return {
    preset: await orRefused(outcomeOf(input, preset).then((outcome) => textAfter(input, outcome))),
    recent: resultOf(await again.picks(/^Again/)),
  };
}

/** The command has no selection, and no picker. */
async function byCommand(kind, line, { source, seed }) {
  const whole = { source, selections: [], seed };
  const { args } = await tasks.run('argsOfLine', { ...whole, args: EMPTY_ARGS[kind], line });
  const work = tasks.run('filter', { ...whole, ...(kind === 'sort' ? { spec: args } : { pipeline: args }) });
  return args ? orRefused(work.then(({ text = source.text }) => text)) : REFUSED;
}

async function typedIn(kind, line, input) {
  const user = await PickerUser.opens(kind, input);
  user.builder.seed = input.seed;
  await user.types(line);
  return user;
}

function assertAllAre(wanted, ways, about) {
  for (const [way, text] of Object.entries(ways))
    assert.equal(text, wanted, `${way}: ${about}\n${text}\n${wanted}`);
}

/** Picks an offer, its column and its answers. Returns the same as a typed line. */
async function pickOffer(user, { label, asks = [] }, random) {
  await user.picks(label);
  const isAskedForColumn = user.view.placeholder === 'Which column?';
  const row = isAskedForColumn && user.rows.filter((each) => each.label.includes(': ')).at(random(3));
  if (isAskedForColumn) await user.presses((row ?? user.rows[0]).then);
  const answers = [];
  for (const { takes } of asks) {
    const count = takes === 'columns' ? 2 : Number(takes === 'column');
    for (let more = 0; more < count && user.rows.at(-1).then.type; more++)
      await user.presses(user.rows.at(-1).then);
    if (!takes) await user.types(/range/.test(label) ? '5..50' : String(2 + random(3)));
    answers.push(user.builder.line.replaceAll(', ', ' and ').replace(/^(?!.* and ).* .*/, '"$&"'));
    await user.presses();
  }
  const words = [label.replace(/[…,]/g, ''), ...answers].join(' ');
  return row ? `column "${row.label.split(': ')[1]}" ${words}` : words;
}

/** Some keys by their rows, and the same as a typed line. */
async function pickOrder(user, table, random) {
  const words = [];
  for (const { name, isNumber } of shuffled(table.columns, random).slice(0, 1 + random(3))) {
    if (words.length > 0) await user.picks('Then by another key');
    await user.picks(new RegExp(`: ${name}$`));
    const extras = [
      ['Reverse', 'desc'],
      isNumber ? ['Length', 'as length'] : ['Ignore case', 'ignoring case'],
    ];
    const chosen = extras.filter(() => random(2));
    for (const [label] of chosen) await user.picks(label);
    words.push([`"${name}"`, ...chosen.map(([, word]) => word)].join(' '));
  }
  return words.join(', ');
}

/** Whether the texts stand in the result in this order. */
function assertLeads(first, text, about) {
  let from = 0;
  for (const each of first.map((shown) => shown.trim())) {
    const at = text.indexOf(each, from);
    assert.ok(at >= 0, `The preview has ${JSON.stringify(first)}: ${about}\n${text}`);
    from = at + each.length;
  }
}

describe('a chain is the same on every way in, and writes what it has shown', () => {
  const offers = [...OFFERS.values()];
  let refusals = 0;
  // Ways in that all refuse agree too. Some must, such as a sequence over a whole table.
  after(() => assert.ok(refusals < (offers.length * ROUNDS) / 5, `${refusals} chains were refused.`));

  for (const [index, offer] of offers.entries()) {
    it(`picked or typed: ${offer.label}`, async () => {
      const random = seededRandom(SEEDED.seed + index);
      for (let round = 0; round < ROUNDS; round++) {
        const format = ['csv', 'tsv', 'md', 'json', 'yaml'][random(5)];
        const picking = await PickerUser.opens('transform', inputFor(randomTable(random), format));
        const input = { ...picking.input, seed: picking.builder.seed };
        const before = ['reverse', 'unique', 'keepOdd', 'columns.drop', 'sort', 'shuffle'][random(6)];
        const lines = [await pickOffer(picking, OFFERS.get(before), random)];
        const mixed = await PickerUser.opens('transform', input);
        Object.assign(mixed.builder, { seed: input.seed });
        await mixed.presses({ go: picking.builder.chain });
        lines.push(await pickOffer(picking, offer, random));
        await mixed.types(lines[1]);

        const [line, { preview }] = [lines.join(', '), picking.view];
        const about = `${line}\n${input.source.text}`;
        const diff = await orRefused(picking.diff());
        const saved = await picking.savesPreset();
        const typed = await typedIn('transform', line, input);
        assert.equal(typed.view.title, picking.view.title.replace(/^Save as a Preset: /, ''), about);
        const ways = {
          diff,
          typed: resultOf(await typed.presses()),
          'picked, then typed': resultOf(await mixed.presses()),
          command: await byCommand('transform', line, input),
          ...(await storedWays('transform', saved.chain, input)),
        };
        assertAllAre(resultOf(saved), ways, about);
        refusals += Number(!saved.outcome);
        assert.equal(!!preview.error, !saved.outcome, about);
        assertLeads(preview.first, resultOf(saved), about);
      }
    });
  }

  for (const [index, op] of Object.keys(STEPS).entries()) {
    it(`typed, with several steps: ${op}`, async () => {
      const random = seededRandom(SEEDED.seed + index);
      for (let round = 0; round < ROUNDS; round++) {
        const table = randomTable(random);
        const { line } = randomChain(random, table, op);
        const input = { ...inputFor(table, NAMES_OF_FORMATS[random(6)]), seed: random(1000) };
        const user = await typedIn('transform', line, input);
        const [{ preview }, diff] = [user.view, await user.diff()];
        const { text, chain } = await user.savesPreset();
        const ways = { diff, command: await byCommand('transform', line, input) };
        assertAllAre(text, { ...ways, ...(await storedWays('transform', chain, input)) }, line);
        assertLeads(preview.first, text, line);
      }
    });
  }

  for (const [index, format] of NAMES_OF_FORMATS.entries()) {
    it(`an order, also as a rule: ${format}`, async () => {
      const random = seededRandom(SEEDED.seed + index);
      for (let round = 0; round < 5 * ROUNDS; round++) {
        const table = randomTable(random);
        const input = inputFor(table, format);
        const picking = await PickerUser.opens('sort', input);
        const line = await pickOrder(picking, table, random);
        const [{ preview, title }, diff] = [picking.view, await picking.diff()];
        const { text, chain, isKept } = await picking.presses('keep');
        const rule = { files: '**/*', ...(await tasks.run('newRule', { ...input, order: chain })) };
        const typed = await typedIn('sort', line, input);
        assert.deepEqual([isKept, typed.view.title], [true, title]);
        const ways = {
          diff,
          typed: resultOf(await typed.savesPreset()),
          command: await byCommand('sort', line, input),
          rule: reviewed(input.source, { rules: rulesIn([asStored(rule)], () => [], assert.fail) }).text,
          ...(await storedWays('sort', chain, input)),
        };
        assertAllAre(text, ways, `${line}\n${input.source.text}`);
        assertLeads(preview.first, text, line);
      }
    });
  }

  const cursors = Array.from({ length: 1500 }, () => '«»').join('\n');
  const numbers = Array.from({ length: 1500 }, (_, line) => `n${line}`).join('\n');
  for (const [line, marked] of [
    ['shuffle', numbers],
    ['shuffle, head 3, shuffle', numbers],
    ['insert random integers 1000000', cursors],
    ['insert random letters', cursors],
  ])
    it(`at random, however long the text is: ${line}`, async () => {
      const input = inputOf(marked, 'a.txt');
      const user = await PickerUser.opens('transform', input);
      const { preview } = await user.types(line);
      const { text, chain } = await user.presses();
      assert.deepEqual(text.split('\n').slice(0, 8), preview.first);
      assert.deepEqual(
        chain.steps.filter(({ seed }) => seed),
        [],
        'A later run draws anew.',
      );
    });
});

describe('a saved chain means the same when the columns are in another order', () => {
  const recordsOf = (text, format) => {
    const [names, ...rows] = FORMATS[format].read(text);
    return rows.map((row) => Object.fromEntries(row.map((cell, at) => [names[at], cell])));
  };
  function reordered({ columns, rows }, random) {
    const order = [...shuffled([...columns.keys()].slice(1), random), 0];
    return { columns: order.map((at) => columns[at]), rows: rows.map((row) => order.map((at) => row[at])) };
  }

  for (const [index, format] of ['csv', 'tsv', 'md'].entries()) {
    it(`an order that is picked, typed or taken from the cursor: ${format}`, async () => {
      const random = seededRandom(SEEDED.seed + index);
      for (let round = 0; round < 9 * ROUNDS; round++) {
        const table = randomTable(random);
        const { source } = inputFor(table, format);
        const cursor = source.text.length - 4;
        const input = { source, selections: [{ start: cursor, end: cursor }] };
        const user = await PickerUser.opens('sort', input);
        if (round % 3 === 0) await pickOrder(user, table, random);
        if (round % 3 === 1) await user.types(`column ${1 + random(5)} desc`);
        const { text, chain } = await user.savesPreset();
        const other = inputFor(reordered(table, random), format);
        const { sort } = await tasks.run('newRule', { ...input, order: chain });
        for (const otherText of [
          textAfter(other, await outcomeOf(other, asStored(chain))),
          reviewed(other.source, { rules: [{ sort }] }).text,
        ])
          assert.deepEqual(recordsOf(otherText, format), recordsOf(text, format), JSON.stringify(chain));
      }
    });
  }

  for (const [index, op] of Object.keys(STEPS).entries()) {
    it(`steps: ${op}`, async () => {
      const random = seededRandom(SEEDED.seed + index);
      for (let round = 0; round < ROUNDS; round++) {
        const table = randomTable(random);
        const { line, result } = randomChain(random, table, op);
        const { text, chain } = await (
          await typedIn('transform', line, inputFor(table, 'csv'))
        ).savesPreset();
        const other = inputFor(reordered(table, random), 'csv');
        const otherText = textAfter(other, await outcomeOf(other, asStored(chain)));
        const dataOf = (each) => (result.answer ? each : recordsOf(each, result.format ?? 'csv'));
        assert.deepEqual(dataOf(otherText), dataOf(text), line);
      }
    });
  }
});
