import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** Hands functions to the driver extension, which polls for them on loopback from whichever host it runs in. */
export async function startBridge() {
  const secret = randomUUID();
  const queue = [];
  const awaited = new Map();
  let poll;
  let driver;
  let lastId = 0;
  const flush = () => {
    if (!poll || poll.destroyed || queue.length === 0) return;
    poll.end(JSON.stringify(queue.shift()));
    poll = undefined;
  };

  const server = createServer(async (request, response) => {
    const body = await text(request);
    response.setHeader('Access-Control-Allow-Origin', '*');
    if (request.url === `/${secret}/next`) {
      // The driver of a window that has gone may still ask, and must not be given work.
      if (body !== driver) return;
      poll = response;
      // An empty answer now and then keeps the request from timing out.
      setTimeout(() => poll === response && queue.push({}) && flush(), 60_000).unref();
      return flush();
    }
    if (request.url === `/${secret}/hello`) {
      [driver, poll] = [body, undefined];
      server.emit('driver');
    }
    response.end();
    if (request.url !== `/${secret}/result`) return;
    const { id, value, error } = JSON.parse(body);
    if (error) awaited.get(id).reject(new Error(`In VS Code: ${error}`));
    else awaited.get(id).resolve(value);
  });
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    address: `http://127.0.0.1:${server.address().port}/${secret}`,
    /** Runs `action({ vscode, kept }, ...args)` in the extension host. It cannot see the variables around it. */
    run(action, ...args) {
      return new Promise((resolve, reject) => {
        awaited.set(++lastId, { resolve, reject });
        queue.push({ id: lastId, code: String(action), args });
        flush();
      });
    },
    /** Resolves when another driver has started. */
    nextDriver: () => once(server, 'driver'),
    quit() {
      queue.push({ quit: true });
      flush();
      server.close();
    },
  };
}
