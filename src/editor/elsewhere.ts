import * as vscode from 'vscode';
import type { Outcome } from '../engine/job';

/** Sends the result of a pipeline to where it was asked for. */
export async function deliver({ to, text }: NonNullable<Outcome['output']>, language: string): Promise<void> {
  if (to === 'clipboard') return vscode.env.clipboard.writeText(text);
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content: text, language }));
}
