import type { ReadOwnFile } from '../files';

const addresses = new Map<string, string>();

/** VS Code starts no worker from the address of an extension that is installed on a remote, but does from a blob. */
export async function spawn(readOwnFile: ReadOwnFile, path: string): Promise<Worker> {
  if (!addresses.has(path)) {
    const script = new Blob([new Uint8Array(await readOwnFile(path))], { type: 'text/javascript' });
    addresses.set(path, URL.createObjectURL(script));
  }
  return new Worker(addresses.get(path)!);
}
