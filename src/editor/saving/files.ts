import * as vscode from 'vscode';
import type { Disk } from '../../engine/review/disk';
import type { ReviewJob } from '../../engine/review/review';
import type { Settings } from '../../engine/review/settings';
import { inputOf } from '../target';
import { pathOf } from './rules';
import { isSameFile } from './spelling';

// Files and documents, as `review` takes them.

const { workspace } = vscode;
const BYTE_ORDER_MARKS = { utf8bom: [0xef, 0xbb, 0xbf], utf16le: [0xff, 0xfe], utf16be: [0xfe, 0xff] };

export function areSame(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

export function openDocumentAt(uri: vscode.Uri): vscode.TextDocument | undefined {
  return workspace.textDocuments.find((document) => isSameFile(document.uri, uri));
}

/** The text that an editor would show for some bytes, and whether saving it would give them back. Nothing, if they are binary. */
export async function decoded(
  uri: vscode.Uri,
  bytes: Uint8Array,
): Promise<{ text: string; isExact: boolean } | undefined> {
  const decodedAs = async (encoding: string | undefined): Promise<{ text: string; isExact: boolean }> => {
    const text = await (encoding ? workspace.decode(bytes, { encoding }) : workspace.decode(bytes, { uri }));
    const again = await (encoding ? workspace.encode(text, { encoding }) : workspace.encode(text, { uri }));
    return { text, isExact: areSame(bytes, again) };
  };
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) =>
    mark.every((byte, at) => bytes[at] === byte),
  );
  const usual = await decodedAs(openDocumentAt(uri)?.encoding ?? marked?.[0]).catch(() => undefined);
  if (usual?.isExact !== false) return usual;
  // With files.autoGuessEncoding, only a document tells which encoding was guessed.
  return decodedAs((await workspace.openTextDocument(uri)).encoding);
}

export async function jobForDocument(document: vscode.TextDocument, settings: Settings): Promise<ReviewJob> {
  const { uri } = document;
  const { source, locale } = inputOf(document);
  const onDisk =
    source.text.includes('\ufffd') &&
    (await workspace.fs.readFile(uri).then(
      (bytes) => decoded(uri, bytes),
      () => ({ isExact: true }),
    ));
  const isExact = !!onDisk && onDisk.isExact;
  return { ...settings, source: { ...source, fileName: pathOf(uri) }, selections: [], locale, isExact };
}

/** The file system that an address is on. */
export function diskOf(uri: vscode.Uri): Disk {
  const { Directory, SymbolicLink } = vscode.FileType;
  return {
    async list(path) {
      const entries = await workspace.fs.readDirectory(uri.with({ path }));
      return entries.map(([name, type]) => ({
        name,
        isFolder: (type & Directory) !== 0,
        isLink: (type & SymbolicLink) !== 0,
      }));
    },
    read: async (path) => workspace.fs.readFile(uri.with({ path })).then(undefined, () => undefined),
  };
}
