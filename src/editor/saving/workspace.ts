import * as vscode from 'vscode';
import { whyBinaryMatters, WRONG_ENCODING } from '../../engine/review/fitness';
import { aboutPassedOver } from '../../engine/review/settings';
import { messagesOf, type ReviewJob } from '../../engine/review/review';
import { ruledFiles, type Exclusions, type Skipped } from '../../engine/review/ruled-files';
import type { Runner } from '../../engine/runner';
import { Cancelled } from '../../engine/thread';
import { closedLanguageId } from '../../languages';
import { counted, InputError, withCommas } from '../../text/input-error';
import { messageOf } from '../messages';
import { asPlainText } from '../plain-text';
import { localeOf } from '../target';
import { areSame, decoded, diskOf, openDocumentAt } from './files';
import type { OnSave } from './on-save';
import { accepted, editOf, type Change } from './preview';
import { ruledJobOf } from './ruled-job';
import { pathOf, settingsFor, settingsOfFile } from './rules';

const { workspace } = vscode;
/** So many files are read or saved at a time. */
const BATCH = 16;
const REFUSALS_NAMED = 3;
const CHANGED_MEANWHILE = 'It has changed since it was read. Run the command again.';

/** `bytes` is what the file held. A file with unsaved edits has none, and counts as it is in the editor. */
type Read = { job: ReviewJob; bytes?: Uint8Array };
type FileChange = Change & Pick<Read, 'bytes'>;

function batchesOf<T>(all: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(all.length / BATCH) }, (_, n) =>
    all.slice(n * BATCH, (n + 1) * BATCH),
  );
}

/** A file in a folder within another is the inner folder's. */
async function filesIn(
  folder: vscode.WorkspaceFolder,
): Promise<{ files: vscode.Uri[]; skipped: (Skipped & { uri: vscode.Uri })[] }> {
  const { uri } = folder;
  const exclusions = workspace.getConfiguration('files', uri).get<Exclusions | null>('exclude') ?? {};
  const { files, skipped } = await ruledFiles(diskOf(uri), {
    ...settingsFor(uri),
    folder: pathOf(uri),
    exclusions,
  });
  const isOwn = (path: string): boolean =>
    workspace.getWorkspaceFolder(uri.with({ path }))?.index === folder.index;
  return {
    files: files.filter(isOwn).map((path) => uri.with({ path })),
    skipped: skipped
      .filter(({ path }) => isOwn(path))
      .map((each) => ({ ...each, uri: uri.with({ path: each.path }) })),
  };
}

/** Nothing, for a picture or the like. */
async function read(uri: vscode.Uri, languages: readonly string[]): Promise<Read | undefined> {
  const [open, settings] = [openDocumentAt(uri), settingsOfFile(uri)];
  if (open?.isDirty) return { job: await ruledJobOf(open) };
  const bytes = await workspace.fs.readFile(uri).then(undefined, (error: Error) => {
    throw new InputError(`It could not be read. ${error.message}`);
  });
  const { text, isExact } = (await decoded(uri, bytes)) ?? {};
  const fault = text === undefined && whyBinaryMatters(pathOf(uri), settings.rules);
  if (fault) throw new InputError(fault);
  if (text === undefined) return undefined;
  if (!isExact) throw new InputError(WRONG_ENCODING);
  const source = { text, fileName: pathOf(uri), languageId: open?.languageId };
  const locale = localeOf(
    open ?? { uri, languageId: closedLanguageId(source, settings.associations, languages) },
  );
  return { bytes, job: { ...settings, source, selections: [], locale, isExact } };
}

/** One run of Sort Workspace by Rules. */
class Run {
  private readonly changes: FileChange[] = [];
  private readonly refusals = new Map<string, string>();
  private inOrder = 0;
  private passedOver = 0;
  private repositories = 0;

  constructor(
    private readonly runner: Runner,
    private readonly onSave: OnSave,
  ) {}

  async perform(): Promise<{ changed: boolean; warning?: string }> {
    const options = {
      title: 'Sorting by rules',
      location: vscode.ProgressLocation.Notification,
      cancellable: true,
    };
    await vscode.window.withProgress(options, (progress, token) => this.survey(progress, token));
    const wanted = this.changes.length > 0 ? await accepted(this.changes) : [];
    const written = await this.write(wanted);
    const uris = written.map(({ uri }) => uri);
    const saved = await this.onSave.whileApplying(uris, () => this.save(written));
    return this.report(written.length, saved, this.changes.length - wanted.length);
  }

  private refuse(uri: vscode.Uri, reason: string): void {
    this.refusals.set(uri.toString(), `${workspace.asRelativePath(uri)}: ${reason}`);
  }

  private async survey(
    progress: vscode.Progress<{ increment: number; message: string }>,
    token: vscode.CancellationToken,
  ): Promise<void> {
    const controller = new AbortController();
    token.onCancellationRequested(() => controller.abort());
    const found = await Promise.all((workspace.workspaceFolders ?? []).map(filesIn));
    const files = found.flatMap((each) => each.files);
    for (const { uri, kind, isFault, message } of found.flatMap((each) => each.skipped)) {
      if (isFault) this.refuse(uri, message);
      else if (kind === 'repository') this.repositories++;
    }
    if (files.length + this.refusals.size + this.repositories === 0)
      throw new InputError(
        'No file in the workspace matches a rule. Add a rule to the setting sortsmith.rules, or check the "files" pattern of your rules.',
      );
    const languages = await vscode.languages.getLanguages();
    let done = 0;
    for (const batch of batchesOf(files)) {
      const readings = batch.map((uri) => read(uri, languages));
      await Promise.allSettled(readings);
      for (const [index, uri] of batch.entries()) await this.review(uri, readings[index], controller.signal);
      if (token.isCancellationRequested) throw new Cancelled();
      done += batch.length;
      progress.report({
        increment: (100 * batch.length) / files.length,
        message: `${done} of ${files.length} files`,
      });
    }
  }

  private async review(
    uri: vscode.Uri,
    reading: Promise<Read | undefined>,
    signal: AbortSignal,
  ): Promise<void> {
    try {
      const { job, bytes } = (await reading) ?? {};
      if (!job) return;
      const review = await this.runner.run('review', job, signal);
      const [{ edits }, refusals] = [
        review,
        [...messagesOf(review, 'refused'), ...messagesOf(review, 'unchecked')],
      ];
      if (edits.length > 0) this.changes.push({ uri, text: job.source.text, edits, bytes });
      if (refusals.length > 0) this.refuse(uri, refusals.join(' '));
      else if (messagesOf(review, 'passedOver').length > 0) this.passedOver++;
      else if (edits.length === 0) this.inOrder++;
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      this.refuse(uri, messageOf(error));
    }
  }

  /** Writes, as one undo step, the changes whose files are still as they were read. */
  private async write(changes: readonly FileChange[]): Promise<FileChange[]> {
    const isOnDisk = async ({ uri, bytes }: FileChange): Promise<boolean> =>
      !!bytes &&
      workspace.fs.readFile(uri).then(
        (now) => areSame(now, bytes),
        () => false,
      );
    const onDisk: boolean[] = [];
    for (const batch of batchesOf(changes)) onDisk.push(...(await Promise.all(batch.map(isOnDisk))));
    // From here to the edit nothing waits, so that no keystroke comes between.
    const all = new vscode.WorkspaceEdit();
    const current = changes.filter((change, index) => {
      const open = openDocumentAt(change.uri);
      const isSame =
        (onDisk[index] || (!!open && !change.bytes)) && (!open || open.getText() === change.text);
      if (isSame) all.set(change.uri, [editOf(change)]);
      else this.refuse(change.uri, CHANGED_MEANWHILE);
      return isSame;
    });
    if (current.length === 0 || (await workspace.applyEdit(all))) return current;
    for (const { uri } of current)
      this.refuse(uri, 'VS Code did not accept the edit. Run the command again.');
    return [];
  }

  /** Returns how many were saved. */
  private async save(changes: readonly FileChange[]): Promise<number> {
    const save = async ({ uri }: FileChange): Promise<boolean> => {
      const isSaved = await workspace.openTextDocument(uri).then((document) => document.save());
      if (!isSaved) this.refuse(uri, 'It was sorted, but could not be saved. Make it writable, and save it.');
      return isSaved;
    };
    let saved = 0;
    for (const batch of batchesOf(changes.filter(({ bytes }) => bytes)))
      saved += (await Promise.all(batch.map(save))).filter(Boolean).length;
    return saved;
  }

  private report(changed: number, saved: number, declined: number): { changed: boolean; warning?: string } {
    const refusals = [...this.refusals.values()];
    const counts = [
      `${counted(changed, 'file')} changed${changed > 0 && saved === changed ? ' and saved' : ''}`,
      declined > 0 && `${withCommas(declined)} left as ${declined > 1 ? 'they were' : 'it was'}`,
      `${withCommas(this.inOrder)} already in order`,
      `${withCommas(refusals.length)} refused.`,
    ]
      .filter(Boolean)
      .join(', ');
    const unsaved =
      saved < changed &&
      `${withCommas(saved)} saved, and ${withCommas(changed - saved)} left for you to save.`;
    const skipped =
      this.repositories > 0 &&
      `Skipped ${counted(this.repositories, 'nested Git repository', 'nested Git repositories')}.`;
    const passedOver = this.passedOver > 0 && aboutPassedOver(this.passedOver);
    const message = [counts, unsaved, skipped, passedOver, ...refusals.slice(0, REFUSALS_NAMED)]
      .filter(Boolean)
      .join(' ');
    if (refusals.length === 0) {
      void vscode.window.showInformationMessage(message);
      return { changed: changed > 0 };
    }
    void vscode.window.showWarningMessage(asPlainText(message), 'List All').then(async (chosen) => {
      if (chosen)
        await vscode.window.showTextDocument(
          await workspace.openTextDocument({ content: refusals.join('\n') }),
        );
    });
    return { changed: changed > 0, warning: message };
  }
}

export function sortWorkspace(
  runner: Runner,
  onSave: OnSave,
): Promise<{ changed: boolean; warning?: string }> {
  return new Run(runner, onSave).perform();
}
