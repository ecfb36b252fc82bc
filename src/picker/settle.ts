import type { ColumnInfo } from '../engine/columns';
import type { Input, Outcome } from '../engine/job';
import type { Tasks } from '../engine/pool';
import { openQuestionOf, type OpenQuestion } from '../text/input-error';
import { isPipeline, type Args } from '../typed/read';
import type { Settling } from './answers';

interface Means<State> {
  input: Input;
  tasks: Tasks;
  work(this: void, chain: State): Promise<Outcome>;
  ask(this: void, question: OpenQuestion, columns: readonly ColumnInfo[]): Promise<Settling | undefined>;
}

export interface Settled<State> {
  /** What is stored as a preset, in Recent and for Repeat Last. */
  chain: State;
  outcome?: Outcome;
  /** Why there is no outcome here. The chain may still be right for another text. */
  error?: unknown;
}

/** Gives a chain its answers and the names of its columns, before anything stores it. Nothing, if a question is dismissed. */
export async function settle<State extends Args>(
  built: State,
  means: Means<State>,
): Promise<Settled<State> | undefined> {
  const { input, tasks, work, ask } = means;
  const hasNumbers = !isPipeline(built) && built.by?.some(({ column }) => typeof column === 'number');
  const chain = hasNumbers
    ? ((await tasks.run('withColumnNames', { ...input, order: built })) as State)
    : built;
  try {
    return { chain, outcome: await work(chain) };
  } catch (error) {
    // A preview may be of a sample, so only the work itself knows what is open.
    const question = openQuestionOf(error);
    if (!question) return { chain, error };
    const answer = await ask(question, (await tasks.run('preview', { ...input, args: chain })).columns);
    return answer && settle({ ...chain, ...answer }, means);
  }
}
