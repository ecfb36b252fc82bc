import { serve, type Request } from '../../engine/tasks';

const handle = serve((reply) => postMessage(reply));
onmessage = ({ data }: MessageEvent<Request>) => handle(data);
