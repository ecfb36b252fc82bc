import { parentPort } from 'node:worker_threads';
import { serve } from '../../engine/tasks';
import { parseWithLezer } from '../../syntax/lezer';
import { provideParsing } from '../../syntax/parsing';

parentPort!.on(
  'message',
  serve((reply) => parentPort!.postMessage(reply)),
);
provideParsing(parseWithLezer);
