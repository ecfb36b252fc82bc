import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { listen } from '../../server/listen';

const port = self as unknown as Worker;
listen(createConnection(new BrowserMessageReader(port), new BrowserMessageWriter(port)), {
  run: async (name, input) => (await import('./server-tasks')).run(name, input),
});
