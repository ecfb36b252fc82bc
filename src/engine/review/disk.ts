// Files and folders, as any host can give them. Paths are whole, and have `/` between their parts.

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
  readonly isLink: boolean;
  /** It is a link that must not be followed. */
  readonly leadsOut?: boolean;
}

export interface Disk {
  /** Rejects with the reason if the folder cannot be read. */
  list(folder: string): Promise<FolderEntry[]>;
  /** Nothing, if there is no such file or it cannot be read. */
  read(file: string): Promise<Uint8Array | undefined>;
  /** The user's home folder, and the one for programs' settings, if the host knows them. */
  readonly user?: { readonly home: string; readonly config: string };
}

export const within = (folder: string, name: string): string => `${folder.replace(/\/$/, '')}/${name}`;

/** Nothing, for `/` and `C:/`. */
export function parentOf(path: string): string | undefined {
  const parent = path.slice(0, path.lastIndexOf('/')).replace(/^(?:\w:)?$/, '$&/');
  return parent === path ? undefined : parent;
}

/** A file that cannot be read is empty. */
export async function textOn(disk: Disk, file: string): Promise<string> {
  return new TextDecoder().decode(await disk.read(file));
}
