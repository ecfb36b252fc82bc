import * as vscode from 'vscode';
import type { ColumnInfo } from '../../engine/columns';
import type { OpenQuestion } from '../../text/input-error';
import { ASKINGS, type Settling } from '../../picker/answers';

/** Asks what the text leaves open, and returns the fields that settle it. Nothing, on Escape. */
export async function ask(
  question: OpenQuestion,
  columns: readonly ColumnInfo[],
): Promise<Settling | undefined> {
  const asking = ASKINGS[question];
  return (await vscode.window.showQuickPick(asking.answers(columns), { title: asking.title }))?.fields;
}
