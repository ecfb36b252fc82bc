import { setTimeout } from 'node:timers/promises';

/** Tries until `attempt` stops throwing, since the workbench shows things a moment after they happen. */
export async function eventually(attempt, patience = 15_000) {
  for (const deadline = Date.now() + patience; ; await setTimeout(40)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
