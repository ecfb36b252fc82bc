import { parentPort } from 'node:worker_threads';
import { serve } from '../../engine/tasks';
import { parseWithLezer } from '../../syntax/lezer';
import { LOADERS } from '../../syntax/loaders';
import { provideParsers } from '../../syntax/parsing';

parentPort!.on(
  'message',
  serve((reply) => parentPort!.postMessage(reply)),
);
provideParsers({ parse: parseWithLezer, ...LOADERS });
