import * as vscode from 'vscode';
import { Cancelled } from '../engine/thread';
import { InputError } from '../text/input-error';
import { asPlainText } from './plain-text';
import { showStatus } from './status';

/** Work that ends sooner shows no notification at all. */
const PROGRESS_AFTER_MS = 400;

export function showWarning(text: string): void {
  void vscode.window.showWarningMessage(asPlainText(text));
}

export function messageOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return `Sortsmith failed and did not change the document: ${error instanceof Error ? error.message : String(error)}`;
}

/** A refusal with a button that overrules it, or asks what is open. */
export class Overrulable extends InputError {
  constructor(
    message: string,
    readonly button: string,
    readonly overrule: () => Promise<unknown>,
    fact?: string,
  ) {
    super(message, undefined, fact);
  }
}

/** Does not wait for the notification to be dismissed. */
export function showError(error: unknown): void {
  if (error instanceof Cancelled) return showStatus(error.message);
  if (!(error instanceof Overrulable))
    return void vscode.window.showErrorMessage(asPlainText(messageOf(error)));
  void vscode.window
    .showWarningMessage(asPlainText(error.fact), error.button)
    .then((chosen) => chosen && error.overrule().catch(showError));
}

/** Runs work with a notification and a Cancel button, once it turns out to be long. */
export async function withProgress<T>(
  title: string,
  work: (signal: AbortSignal) => Promise<T>,
  controller = new AbortController(),
): Promise<T> {
  const result = work(controller.signal);
  const timer = setTimeout(() => {
    const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
    void vscode.window.withProgress(options, (_, token) => {
      token.onCancellationRequested(() => controller.abort());
      return Promise.allSettled([result]);
    });
  }, PROGRESS_AFTER_MS);
  try {
    return await result;
  } finally {
    clearTimeout(timer);
  }
}
