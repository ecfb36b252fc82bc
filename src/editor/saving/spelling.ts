import * as vscode from 'vscode';

// Windows and macOS ignore the case of a path, and VS Code keeps a document under the spelling that opened it.

const { workspace } = vscode;

/** VS Code has no call for this, but it shows in how a workspace's folder is found. */
function ignoresCaseAt(uri: vscode.Uri): boolean {
  const folder = workspace.getWorkspaceFolder(uri);
  if (!folder) return false;
  const [upper, lower] = [folder.uri.path.toUpperCase(), folder.uri.path.toLowerCase()];
  const isFolder = (path: string): boolean =>
    workspace.getWorkspaceFolder(uri.with({ path }))?.index === folder.index;
  return upper !== lower && isFolder(upper) && isFolder(lower);
}

/** Outside the workspace's folders, the spelling must be the same. */
export function isSameFile(a: vscode.Uri, b: vscode.Uri): boolean {
  if (a.toString() === b.toString()) return true;
  const isSameButForCase = a.path.toLowerCase() === b.path.toLowerCase();
  return isSameButForCase && a.with({ path: b.path }).toString() === b.toString() && ignoresCaseAt(a);
}

/** A file's address as Sort Workspace finds it: its folder's own, and then the names that the disk has. */
export async function asOnDisk(uri: vscode.Uri): Promise<vscode.Uri> {
  let found = workspace.getWorkspaceFolder(uri)?.uri;
  if (!found || !ignoresCaseAt(uri)) return uri;
  const depth = found.path.replace(/\/$/, '').split('/').length;
  for (const name of uri.path.split('/').slice(depth)) {
    const entries: [string, vscode.FileType][] = await workspace.fs
      .readDirectory(found)
      .then(undefined, () => []);
    const names = entries.map(([each]) => each);
    const other = names.find((each) => each.toLowerCase() === name.toLowerCase());
    found = vscode.Uri.joinPath(found, names.includes(name) ? name : (other ?? name));
  }
  return found;
}
