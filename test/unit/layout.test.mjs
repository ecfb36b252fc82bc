import { Linter } from 'eslint';
import { describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import tseslint from 'typescript-eslint';
import { noImportCircles } from '../../scripts/lib/no-import-circles.mjs';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: tseslint.parser },
  plugins: { layout: { rules: { circles: noImportCircles } } },
  rules: { 'layout/circles': 'error' },
};
const messagesOn = (file, code) =>
  new Linter().verify(code, config, resolve(file)).map(({ message }) => message);

describe('the rule against import circles', () => {
  it('finds one that only types close', () =>
    assert.match(
      messagesOn('src/text/ranges.ts', "import type { Edit } from './edits';").join(),
      /edits\.ts → .*ranges\.ts/,
    ));

  it('lets an import down the layers pass', () =>
    assert.deepEqual(messagesOn('src/text/edits.ts', "import type { Range } from './ranges';"), []));
});
