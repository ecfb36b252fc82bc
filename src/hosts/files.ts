/** Reads a file of the installed extension, by its path from the extension's root. */
export type ReadOwnFile = (path: string) => PromiseLike<Uint8Array>;
