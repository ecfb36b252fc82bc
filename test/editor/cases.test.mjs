import { describe, it } from 'mocha';
import { CASES } from '../cases/index.mjs';
import { runCase } from './support/editor.mjs';

for (const [group, cases] of Object.entries(CASES)) {
  describe(`cases: ${group}`, () => {
    for (const each of cases) it(each.name, () => runCase(each));
  });
}
