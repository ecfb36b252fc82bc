import * as vscode from 'vscode';
import { COMMANDS } from './editor/command-table';
import { registerOffers } from './editor/offers';
import { RegionWatcher } from './editor/regions/watcher';
import { watchSaveSettings } from './editor/saving/switch';
import type { Sortsmith } from './editor/sortsmith';
import type { Api } from './engine/api';

export function activate(context: vscode.ExtensionContext): Api {
  const regions = new RegionWatcher(context.extensionUri);
  context.subscriptions.push(regions);

  // The engine is loaded by the first command, so that activation costs next to nothing.
  let loading: Promise<Sortsmith> | undefined;
  const load = (): Promise<Sortsmith> =>
    (loading ??= import('./editor/sortsmith').then(({ Sortsmith }) => new Sortsmith(context, regions)));

  context.subscriptions.push(...registerOffers(load), ...watchSaveSettings(load));
  for (const command of COMMANDS) {
    const run = async (argument: unknown): Promise<unknown> => (await load()).run(command, argument);
    context.subscriptions.push(vscode.commands.registerCommand(`sortsmith.${command.name}`, run));
  }
  return {
    sortText: async (...args) => (await load()).api.sortText(...args),
    transformText: async (...args) => (await load()).api.transformText(...args),
  };
}
