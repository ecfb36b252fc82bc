import { serve, type Request } from '../../engine/tasks';
import { parseWithLezer } from '../../syntax/lezer';
import { LOADERS } from '../../syntax/loaders';
import { provideParsers } from '../../syntax/parsing';

const handle = serve((reply) => postMessage(reply));
onmessage = ({ data }: MessageEvent<Request>) => handle(data);
provideParsers({ parse: parseWithLezer, ...LOADERS });
