import type * as vscode from 'vscode';

const MAX_RECENT = 5;

/** What is stored. A later format must go on reading version 1. */
interface Stored {
  version: 1;
  entries: unknown[];
}

/** The chains last built in a picker, newest first. Of a document they hold only the names of columns. */
export class Recent<T> {
  constructor(
    private readonly storage: vscode.Memento,
    private readonly key: string,
    private readonly validate: (entry: unknown) => T,
  ) {}

  /** An entry that this version does not understand is passed over, but kept. */
  list(): T[] {
    return this.stored().flatMap((entry) => {
      try {
        return [this.validate(entry)];
      } catch {
        return [];
      }
    });
  }

  async add(entry: T): Promise<void> {
    const others = this.stored().filter((other) => JSON.stringify(other) !== JSON.stringify(entry));
    await this.storage.update(this.key, {
      version: 1,
      entries: [entry, ...others].slice(0, MAX_RECENT),
    } satisfies Stored);
  }

  private stored(): unknown[] {
    const entries = this.storage.get<Stored>(this.key)?.entries;
    return Array.isArray(entries) ? entries : [];
  }
}
