import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { isUnsorted, readData } from '../corpus/data-judge.mjs';
import { jsonFile, tomlFile, yamlFile } from '../support/data-files.mjs';
import { ALL_KEYS, runCommand, SEEDED, seededRandom, sortWhole } from '../support/engine.mjs';

const FILES = { 'a.yaml': yamlFile, 'a.toml': tomlFile, 'a.jsonc': jsonFile };

describe('a long data file', () => {
  it('sorts as a short one does', () => {
    const random = seededRandom(SEEDED.seed);
    for (let run = 0; run < SEEDED.numRuns / 4; run++) {
      const [file, generate] = Object.entries(FILES)[run % 3];
      const text = `${generate(random)}\n`;
      const comment = `${file === 'a.jsonc' ? '//' : '#'} ${'-'.repeat(50_000)}\n\n`;
      const spec = run % 2 ? ALL_KEYS : { deep: true };
      if (readData(file, text))
        assert.equal(
          sortWhole(comment + text, spec, file).text.slice(comment.length),
          sortWhole(text, spec, file).text,
        );
    }
  });
});

describe('a long text', () => {
  it('decodes as a JSON string', () => {
    const text = `"${'a\\u00e9'.repeat(1_500_000)}"`;
    const args = { steps: [{ op: 'decode', as: 'json' }] };
    assert.ok(runCommand({ command: 'transform', file: 'a.txt', text, args }) === 'aé'.repeat(1_500_000));
  });
});

describe('all keys of a generated data file', () => {
  for (const [file, generate] of Object.entries(FILES)) {
    it(`are sorted at every level of ${file}, and the data is the same`, () => {
      const random = seededRandom(SEEDED.seed);
      const refused = [];
      let tried = 0;
      for (let run = 0; run < 2 * SEEDED.numRuns; run++) {
        const written = generate(random);
        const text = random(5) ? written : written.replaceAll('\n', '\r\n');
        const before = readData(file, text);
        if (!before) continue;
        tried++;
        let result;
        try {
          result = sortWhole(text, ALL_KEYS, file);
        } catch (error) {
          if (error.name !== 'InputError') throw error;
          refused.push(`${error.message}\n${text}`);
          continue;
        }
        const after = readData(file, result.text);
        const both = `${text}\n=== became ===\n${result.text}`;
        assert.deepEqual(after?.data, before.data, both);
        // Only an alias may keep a list as it is, and then the sort says so.
        const admitted = Number(/^(\d+) lists? \w+ not sorted\. The alias/.exec(result.warning)?.[1] ?? 0);
        assert.ok(after.mappings.filter(isUnsorted).length <= admitted, `${result.warning}\n${both}`);
      }
      assert.ok(tried > SEEDED.numRuns, `only ${tried} were valid`);
      assert.ok(
        refused.length < tried / 100,
        `${refused.length} of ${tried}: ${refused
          .toSorted((a, b) => a.length - b.length)
          .slice(0, 3)
          .join('\n===\n')}`,
      );
    });
  }
});
