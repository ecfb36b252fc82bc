import * as vscode from 'vscode';
import { sorted } from '../../core/quicksort';
import type { Input } from '../../engine/job';
import type { Runner } from '../../engine/runner';
import { Cancelled } from '../../engine/thread';
import type { Rule } from '../../order/rule';
import { applyEdits, asOneEdit, type Edit } from '../../text/edits';
import { counted, InputError } from '../../text/input-error';
import { lineNumber, lineStart } from '../../text/lines';
import { messageOf } from '../messages';
import { asPlainText } from '../plain-text';
import { inputOf, localeOf } from '../target';
import type { OnSave } from './on-save';
import { rulesIn } from './rules';

/** So many files are read ahead of the one that is being sorted. */
const READ_AHEAD = 16;
const REFUSALS_NAMED = 3;

interface RuledFile {
  readonly uri: vscode.Uri;
  readonly rules: Rule[];
}

/** Without a pattern of its own to exclude, findFiles goes by the setting files.exclude. */
async function ruledFiles(token: vscode.CancellationToken): Promise<RuledFile[]> {
  const files = new Map<string, RuledFile>();
  for (const folder of vscode.workspace.workspaceFolders ?? []) {
    for (const rule of rulesIn(folder.uri)) {
      const pattern = new vscode.RelativePattern(folder, rule.files);
      for (const uri of await vscode.workspace.findFiles(pattern, undefined, undefined, token)) {
        if (vscode.workspace.getWorkspaceFolder(uri)?.index !== folder.index) continue;
        const key = uri.toString();
        files.set(key, { uri, rules: [...(files.get(key)?.rules ?? []), rule] });
      }
    }
  }
  return sorted(
    [...files.values()],
    (a, b) => Number(a.uri.path > b.uri.path) - Number(a.uri.path < b.uri.path),
  );
}

/** A file that is open counts as it is in the editor. The others are read, not opened. */
async function read(uri: vscode.Uri): Promise<Omit<Input, 'selections'>> {
  const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
  if (open) return inputOf(open);
  try {
    const text = await vscode.workspace.decode(await vscode.workspace.fs.readFile(uri), { uri });
    return { source: { text, fileName: uri.path.split('/').at(-1) }, locale: localeOf(uri) };
  } catch (error) {
    throw new InputError(`It could not be read as text. ${(error as Error).message}`);
  }
}

/** One edit for a whole file, since the preview lets each be unticked, and half of a move would lose a line. */
function editOfFile(text: string, edits: readonly Edit[]): vscode.TextEdit {
  const edit = asOneEdit(text, edits, applyEdits(text, edits));
  const at = (offset: number): vscode.Position =>
    new vscode.Position(lineNumber(text, offset) - 1, offset - lineStart(text, offset));
  return vscode.TextEdit.replace(new vscode.Range(at(edit.start), at(edit.end)), edit.text);
}

class Survey {
  readonly edits = new Map<vscode.Uri, vscode.TextEdit>();
  readonly refusals: string[] = [];
  inOrder = 0;

  async add(
    { uri, rules }: RuledFile,
    reading: ReturnType<typeof read>,
    runner: Runner,
    signal: AbortSignal,
  ): Promise<void> {
    const refuse = (reason: string): unknown =>
      this.refusals.push(`${vscode.workspace.asRelativePath(uri)}: ${reason}`);
    try {
      const input = await reading;
      const { edits, refusals } = await runner.run(
        'sortForSaving',
        { ...input, selections: [], rules },
        signal,
      );
      if (edits.length > 0) this.edits.set(uri, editOfFile(input.source.text, edits));
      if (refusals.length > 0) refuse(refusals.join(' '));
      else if (edits.length === 0) this.inOrder++;
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      refuse(messageOf(error));
    }
  }
}

function surveyed(runner: Runner): Thenable<Survey> {
  const options = {
    title: 'Sorting by rules',
    location: vscode.ProgressLocation.Notification,
    cancellable: true,
  };
  return vscode.window.withProgress(options, async (progress, token) => {
    const controller = new AbortController();
    token.onCancellationRequested(() => controller.abort());
    const files = await ruledFiles(token);
    const survey = new Survey();
    for (let first = 0; first < files.length && !token.isCancellationRequested; first += READ_AHEAD) {
      const batch = files.slice(first, first + READ_AHEAD);
      const readings = batch.map(({ uri }) => read(uri));
      await Promise.allSettled(readings);
      for (const [index, file] of batch.entries())
        await survey.add(file, readings[index], runner, controller.signal);
      progress.report({
        increment: (100 * batch.length) / files.length,
        message: `${first + batch.length} of ${files.length} files`,
      });
    }
    if (token.isCancellationRequested) throw new Cancelled();
    if (files.length === 0)
      throw new InputError(
        'No file in the workspace matches a rule. Add a rule to the setting sortsmith.rules, or check the "files" pattern of your rules.',
      );
    return survey;
  });
}

/** Shows the edits in the refactor preview, and returns how many files the user has let it change. */
async function previewed(edits: Survey['edits']): Promise<number> {
  const all = new vscode.WorkspaceEdit();
  for (const [uri, edit] of edits)
    all.set(uri, [[edit, { label: 'Sort by rules', needsConfirmation: false }]]);
  // The preview opens only for an edit that needs confirming, and starts with that one unticked. So an empty one asks for it.
  all.insert([...edits.keys()].at(-1)!, new vscode.Position(0, 0), '', {
    label: 'Changes nothing',
    needsConfirmation: true,
  });
  const wanted = new Set(Array.from(edits.keys(), String));
  const changed = new Set<string>();
  const listener = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (contentChanges.length > 0 && wanted.has(document.uri.toString()))
      changed.add(document.uri.toString());
  });
  try {
    return (await vscode.workspace.applyEdit(all, { isRefactoring: true })) ? changed.size : 0;
  } finally {
    listener.dispose();
  }
}

export async function sortWorkspace(
  runner: Runner,
  onSave: OnSave,
): Promise<{ changed: boolean; warning?: string }> {
  const { edits, inOrder, refusals } = await surveyed(runner);
  const changed = edits.size > 0 ? await onSave.whileApplying(edits.keys(), () => previewed(edits)) : 0;
  const left =
    edits.size > changed
      ? `, ${edits.size - changed} left as ${edits.size - changed > 1 ? 'they were' : 'it was'}`
      : '';
  const counts = `${counted(changed, 'file')} changed${left}, ${inOrder.toLocaleString('en-US')} already in order, ${refusals.length} refused.`;
  if (refusals.length === 0) {
    void vscode.window.showInformationMessage(counts);
    return { changed: changed > 0 };
  }
  const warning = [counts, ...refusals.slice(0, REFUSALS_NAMED)].join(' ');
  void vscode.window.showWarningMessage(asPlainText(warning), 'List All').then(async (chosen) => {
    if (chosen)
      await vscode.window.showTextDocument(
        await vscode.workspace.openTextDocument({ content: refusals.join('\n') }),
      );
  });
  return { changed: changed > 0, warning };
}
