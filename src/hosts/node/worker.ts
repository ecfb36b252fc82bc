import { parentPort } from 'node:worker_threads';
import { serve } from '../../engine/tasks';

parentPort!.on(
  'message',
  serve((reply) => parentPort!.postMessage(reply)),
);
