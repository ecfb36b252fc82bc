import type { Reply } from '../../engine/tasks';
import type { StartWorker } from '../../engine/thread';

export function workerStarter(extensionUri: string): StartWorker {
  return (onReply) => {
    const worker = new Worker(`${extensionUri}/dist/web/worker.js`);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
    worker.onerror = ({ message }) => onReply({ type: 'failure', message });
    return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
  };
}
