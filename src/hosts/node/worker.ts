import { parentPort } from 'node:worker_threads';
import { serve } from '../../engine/tasks';
import { parseWithLezer } from '../../read/trees/lezer';
import { provideParsing } from '../../read/trees/parsing';

parentPort!.on(
  'message',
  serve((reply) => parentPort!.postMessage(reply)),
);
provideParsing(parseWithLezer);
