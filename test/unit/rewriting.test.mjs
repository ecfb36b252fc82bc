import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { transformText } from '../../src/engine/transform-task.ts';
import { CODECS } from '../../src/transform/codecs.ts';
import { validatePipeline } from '../../src/transform/pipeline.ts';
import { SEEDED } from '../support/engine.mjs';

const run = (text, steps, fileName, fields) =>
  transformText({
    source: { text, fileName },
    selections: [],
    pipeline: validatePipeline({ steps, ...fields }),
  }).text;
const tricky = fc.constantFrom(
  '\\',
  'u',
  '\\u0041',
  '\\U',
  '&amp;',
  '&',
  '%41',
  '%',
  '"',
  '+',
  ' ',
  '\n',
  '\r\n',
  '😀',
  '=',
);
const text = fc.string({
  unit: fc.oneof(tricky, fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
  minLength: 1,
});

describe('encoding', () => {
  for (const as of Object.keys(CODECS)) {
    it(`as ${as} is undone by decoding`, () => {
      const comesBack = (plain) =>
        assert.equal(run(run(`a${plain}`, [{ op: 'encode', as }]), [{ op: 'decode', as }]), `a${plain}`);
      fc.assert(fc.property(text, comesBack), SEEDED);
    });
  }

  it('as Base64 is that of UTF-8', () => {
    const agrees = (plain) =>
      assert.equal(
        run(`a${plain}`, [{ op: 'encode', as: 'base64' }]),
        Buffer.from(`a${plain}`).toString('base64'),
      );
    fc.assert(fc.property(text, agrees), SEEDED);
  });
});

describe('a step on one column', () => {
  const cell = fc
    .string({ unit: fc.constantFrom(...'ab,";\n'), minLength: 1, maxLength: 4 })
    .map((inner) => `x${inner}x`);
  const written = (value) => (/[,"\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);

  it('changes that cell alone, as another parser reads the table', () => {
    const changesOne = (rows, suffix) => {
      const table = ['k,v', ...rows.map((row) => row.map(written).join())].join('\n');
      const result = run(table, [{ op: 'affix', suffix, column: 'v' }], 'a.csv', {
        delimiter: ',',
        header: true,
        everyRow: true,
      });
      assert.deepEqual(parse(result), [['k', 'v'], ...rows.map(([key, value]) => [key, value + suffix])]);
    };
    fc.assert(fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), cell, changesOne), SEEDED);
  });
});
