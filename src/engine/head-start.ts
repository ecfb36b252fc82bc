import type { Reply } from './tasks';
import type { StartWorker, WorkerHandle } from './thread';

/** Starts the first worker while the engine is still being loaded, which takes as long. */
export class HeadStart {
  private early: WorkerHandle | undefined;
  private failure: Reply | undefined;
  private onReply = (reply: Reply): void => void (this.failure = reply);

  constructor(private readonly start: StartWorker) {}

  get isWaiting(): boolean {
    return this.early !== undefined;
  }

  begin(): void {
    this.early ??= this.start((reply) => this.onReply(reply));
  }

  /** The worker that is waiting, or else a new one. */
  readonly startWorker: StartWorker = (onReply) => {
    const { early } = this;
    this.early = undefined;
    if (!early || this.failure) return this.start(onReply);
    this.onReply = onReply;
    return early;
  };
}
