import { Runner } from '../../engine/runner';
import { parseWithLezer } from '../../syntax/lezer';
import { LOADERS } from '../../syntax/loaders';
import { provideParsers } from '../../syntax/parsing';
import { starterOf } from '../node/host';
import type { Call } from './arguments';
import { checkOrFix } from './check';
import { heapMegabytes } from './memory';

export async function perform(call: Call): Promise<number> {
  // Nobody else waits for this thread, so only long texts and users' patterns go to a worker.
  provideParsers({ parse: parseWithLezer, ...LOADERS });
  const runner = new Runner(
    starterOf('sortsmith.js', { resourceLimits: { maxOldGenerationSizeMb: heapMegabytes() } }),
  );
  try {
    if (call.command === 'check' || call.command === 'fix') return await checkOrFix(call, runner);
    return await (await import('./filter')).runFilter(call, runner);
  } finally {
    runner.dispose();
  }
}
