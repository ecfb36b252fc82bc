import type { Input } from './job';
import type { TaskInput, TaskName, TaskResult } from './tasks';
import { Thread, type StartWorker } from './thread';

/** An idle worker holds on to the memory of its last task. */
const IDLE_MS = 60_000;

/** Whatever runs the engine's tasks. */
export interface Tasks {
  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name> & Input,
    signal?: AbortSignal,
  ): Promise<TaskResult<Name>>;
}

/** Runs each task in a worker, and keeps one for the next. It does not load the engine itself. */
export class Pool implements Tasks {
  private readonly busy = new Set<Thread>();
  private idle: Thread | undefined;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly startWorker: StartWorker,
    /** Whether a task is expected that cannot wait for a new worker. */
    private readonly mustStayWarm = (): boolean => false,
  ) {}

  protected get hasWorker(): boolean {
    return !!this.idle?.isAlive || this.busy.size > 0;
  }

  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name> & Input,
    signal?: AbortSignal,
  ): Promise<TaskResult<Name>> {
    clearTimeout(this.idleTimer);
    const thread = this.idle?.isAlive ? this.idle : new Thread(this.startWorker);
    this.idle = undefined;
    this.busy.add(thread);
    try {
      return await thread.run({ name, input }, signal);
    } finally {
      this.busy.delete(thread);
      this.keep(thread);
    }
  }

  /** Has a worker ready for the next task, for as long as an idle one is kept. */
  standBy(): void {
    this.keep(new Thread(this.startWorker));
  }

  private keep(thread: Thread): void {
    if (!thread.isAlive) return;
    this.idle?.terminate();
    this.idle = thread;
    this.endWhenIdle(thread);
  }

  private endWhenIdle(thread: Thread): void {
    clearTimeout(this.idleTimer);
    this.idleTimer = setTimeout(
      () => (this.mustStayWarm() ? this.endWhenIdle(thread) : thread.terminate()),
      IDLE_MS,
    );
  }

  dispose(): void {
    clearTimeout(this.idleTimer);
    for (const thread of [...this.busy, this.idle]) thread?.terminate();
  }
}
