import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../../../scripts/lib/programs.mjs';
import { host, reset, start } from './editor.mjs';

export const mochaHooks = {
  async beforeAll() {
    this.timeout(900_000);
    await start();
  },
  async afterEach() {
    if (this.currentTest.state !== 'passed' && !this.currentTest.pending) {
      const folder = join(CACHE, 'failures');
      mkdirSync(folder, { recursive: true });
      await host.page.screenshot({
        path: join(folder, `${this.currentTest.title.replace(/\W+/g, '-')}.png`),
      });
    }
    await reset();
  },
  afterAll: () => host?.stop(),
};
