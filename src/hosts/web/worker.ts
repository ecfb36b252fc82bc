import { serve, type Request } from '../../engine/tasks';
import { parseWithLezer } from '../../read/trees/lezer';
import { provideParsing } from '../../read/trees/parsing';

const handle = serve((reply) => postMessage(reply));
onmessage = ({ data }: MessageEvent<Request>) => handle(data);
provideParsing(parseWithLezer);
