import type { SortJob } from '../../engine/job';
import type { TaskInput, TaskName, TaskResult } from '../../engine/tasks';
import { Thread, type StartWorker } from '../../engine/thread';
import type { Analysis } from '../../webview/protocol';

/** A worker that holds one sort, and answers questions about it in turn. */
export class Analyst {
  readonly analysis: Promise<Analysis>;
  private readonly thread: Thread;
  private readonly stopping = new AbortController();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly id: string,
    job: SortJob,
    startWorker: StartWorker,
  ) {
    this.thread = new Thread(startWorker);
    this.analysis = this.ask('inspect', job);
  }

  ask<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskResult<Name>> {
    const answer = this.queue.then(() => this.thread.run({ name, input }, this.stopping.signal));
    // After a failure, every later question fails alike.
    this.queue = answer;
    return answer;
  }

  dispose(): void {
    this.stopping.abort();
    this.thread.terminate();
  }
}
