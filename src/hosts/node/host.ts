import { join } from 'node:path';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import type { StartWorker } from '../../engine/thread';
import type { ReadOwnFile } from '../files';

/** The file lies beside the one that this is built into. */
export const starterOf =
  (file: string, options?: WorkerOptions): StartWorker =>
  (onReply) => {
    const worker = new Worker(join(__dirname, file), options);
    worker.on('message', onReply);
    worker.on('error', (error) => onReply({ type: 'failure', message: String(error) }));
    return { post: (request) => worker.postMessage(request), terminate: () => void worker.terminate() };
  };

export function workerStarter(_readOwnFile: ReadOwnFile): StartWorker {
  return starterOf('worker.js');
}
