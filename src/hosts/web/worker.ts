import { serve, type Request } from '../../engine/tasks';
import { parseWithLezer } from '../../syntax/lezer';
import { provideParsing } from '../../syntax/parsing';

const handle = serve((reply) => postMessage(reply));
onmessage = ({ data }: MessageEvent<Request>) => handle(data);
provideParsing(parseWithLezer);
