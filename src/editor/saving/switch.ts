import * as vscode from 'vscode';
import type { Sortsmith } from '../sortsmith';

// This file is loaded at activation. While both settings are off, nothing listens to saves and nothing more is loaded.

function isOnSomewhere(): boolean {
  const uris = [undefined, ...(vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri)];
  return uris.some((uri) => {
    const settings = vscode.workspace.getConfiguration('sortsmith', uri);
    const languages = settings.inspect('keepOrderOnSave')?.languageIds ?? [];
    const rules = settings.get<unknown>('rules') ?? [];
    const scopes = [uri, ...languages.map((languageId) => ({ uri, languageId }))];
    return (
      !(Array.isArray(rules) && rules.length === 0) ||
      scopes.some((scope) => vscode.workspace.getConfiguration('sortsmith', scope).get('keepOrderOnSave'))
    );
  });
}

export function watchSaveSettings(load: () => Promise<Sortsmith>): vscode.Disposable[] {
  let isOn = false;
  const update = (): void => {
    const wasOn = isOn;
    isOn = isOnSomewhere();
    if (isOn || wasOn) void load().then((sortsmith) => sortsmith.switchSaving(isOn));
  };
  update();
  return [
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('sortsmith') && update()),
    vscode.workspace.onDidChangeWorkspaceFolders(update),
  ];
}
