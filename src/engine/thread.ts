import { InputError, quote } from '../text/input-error';
import type { Reply, Request, TaskName, TaskResult } from './tasks';

/** A worker, as Node and browsers each provide one. */
export interface WorkerHandle {
  post(request: Request): void;
  terminate(): void;
}
export type StartWorker = (onReply: (reply: Reply) => void) => WorkerHandle;

export class Cancelled extends InputError {
  constructor() {
    super('Cancelled. The document is unchanged.');
  }
}

/** With the worker's start, a pattern that never ends is stopped well within two seconds. */
const PATTERN_SILENCE_MS = 1200;

/** One worker that does one task at a time, and is ended if that task must stop. */
export class Thread {
  isAlive = true;
  private readonly worker: WorkerHandle;
  private onReply: (reply: Reply) => void = () => (this.isAlive = false);
  private abandon: (() => void) | undefined;

  constructor(start: StartWorker) {
    this.worker = start((reply) => this.onReply(reply));
  }

  run<Name extends TaskName>(request: Request<Name>, signal?: AbortSignal): Promise<TaskResult<Name>> {
    return new Promise((resolve, reject) => {
      let watchdog: ReturnType<typeof setTimeout> | undefined;
      const settle = (): void => {
        clearTimeout(watchdog);
        signal?.removeEventListener('abort', cancel);
        this.abandon = undefined;
      };
      const stop = (error: Error): void => {
        settle();
        this.terminate();
        reject(error);
      };
      const cancel = (): void => stop(new Cancelled());
      if (signal?.aborted) return cancel();
      signal?.addEventListener('abort', cancel);
      this.abandon = cancel;
      this.onReply = (reply) => {
        if (reply.type === 'failure') return stop(new Error(reply.message));
        if (reply.type === 'pattern') {
          const { source } = reply;
          clearTimeout(watchdog);
          if (source !== undefined)
            watchdog = setTimeout(() => stop(endlessPattern(source)), PATTERN_SILENCE_MS);
          return;
        }
        settle();
        if (reply.type === 'result') resolve(reply.result as TaskResult<Name>);
        else reject(new InputError(reply.message, reply.question, reply.fact));
      };
      this.worker.post(request);
    });
  }

  terminate(): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    this.worker.terminate();
    this.abandon?.();
  }
}

function endlessPattern(source: string): InputError {
  return new InputError(
    `The pattern ${quote(source)} took too long and was stopped. ` +
      'Rewrite the regular expression without nested repetition, such as (a+)+.',
  );
}
