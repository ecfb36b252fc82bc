import {
  BaseLanguageClient,
  BrowserMessageReader,
  BrowserMessageWriter,
  type LanguageClientOptions,
  type MessageTransports,
} from 'vscode-languageclient/browser';

export function createClient(
  name: string,
  options: LanguageClientOptions,
  extensionUri: string,
): BaseLanguageClient {
  // The library's own browser client takes one worker for good, and so could not start again.
  class WorkerClient extends BaseLanguageClient {
    private worker: Worker | undefined;

    protected createMessageTransports(): Promise<MessageTransports> {
      this.worker?.terminate();
      const worker = (this.worker = new Worker(`${extensionUri}/dist/web/server.js`));
      return Promise.resolve({
        reader: new BrowserMessageReader(worker),
        writer: new BrowserMessageWriter(worker),
      });
    }

    override stop(timeout?: number): Promise<void> {
      const { worker } = this;
      return super.stop(timeout).finally(() => worker?.terminate());
    }
  }
  return new WorkerClient('sortsmith', name, options);
}
