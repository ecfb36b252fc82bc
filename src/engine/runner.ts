import { SMART_SORT } from '../order/spec';
import { hasPattern } from '../order/validate';
import { NeedsGrammar } from '../syntax/parsing';
import type { Edit } from '../text/edits';
import type { Input } from './job';
import { Pool } from './pool';
import { perform, type TaskInput, type TaskName, type TaskResult } from './tasks';

/** Even the slowest key types and units get through this many characters in well under 100 ms. */
const INLINE_LENGTH = 20_000;
/** A long chain multiplies the work, and a long prefix the text. */
const INLINE_REQUEST_LENGTH = 250;
/** Too many to be sorted without a worker. */
const WARM_UP_LINES = 20_000;

/** Runs small tasks at once, and in a worker long ones, those that parse, and those with a user's pattern. */
export class Runner extends Pool {
  private warming: Promise<unknown> | undefined;

  override async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name> & Input,
    signal?: AbortSignal,
  ): Promise<TaskResult<Name>> {
    try {
      if (isQuick(input)) return perform({ name, input });
    } catch (error) {
      if (!(error instanceof NeedsGrammar)) throw error;
    }
    if (this.warming) await this.warming;
    this.warming = undefined;
    return super.run(name, input, signal);
  }

  /** Starts a worker and has it sort once, so that the next long task waits for neither that nor the compiler. */
  warmUp(): void {
    if (this.hasWorker) return;
    // In order but for its last line, as most long lists are.
    const lines = Array.from({ length: WARM_UP_LINES }, (_, line) => `line ${10_000 + line}`);
    const input = { source: { text: [...lines, 'a line'].join('\n') }, selections: [] };
    this.warming = this.run('sort', { ...input, spec: SMART_SORT }).catch(() => undefined);
  }
}

/** What is only data in a task, and does not multiply its work. */
const DATA_FIELDS = new Set(['source', 'selections', 'saved', 'undoing', 'folder', 'associations']);

function isQuick(input: Input & { saved?: string; undoing?: Edit }): boolean {
  const { source, saved = '', undoing } = input;
  const request = Object.fromEntries(Object.entries(input).filter(([field]) => !DATA_FIELDS.has(field)));
  return (
    Math.max(source.text.length, saved.length, undoing?.text.length ?? 0) <= INLINE_LENGTH &&
    JSON.stringify(request).length <= INLINE_REQUEST_LENGTH &&
    !hasPattern(request)
  );
}
