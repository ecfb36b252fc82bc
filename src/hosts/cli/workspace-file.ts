import { readdirSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { within } from '../../engine/review/disk';
import { unlessFailing } from './disk';
import { realPathOf } from './paths';
import { isObject, settingsText, speaksOfSortsmith, valuesIn, type Values } from './settings';

/** A .code-workspace file. Its settings hold in each of its folders. */
export interface Workspace {
  readonly file: string;
  /** Where it is found without being named: its own folder, or the one above if that is .vscode. */
  readonly home: string;
  readonly folders: readonly string[];
  readonly settings: Values;
}

export const isWorkspaceFile = (path: string): boolean => path.endsWith('.code-workspace');

export function homeOf(file: string): string {
  const folder = dirname(resolve(file));
  return realPathOf(basename(folder) === '.vscode' ? dirname(folder) : folder);
}

export function workspaceIn(file: string, text?: string): Workspace {
  const { folders, settings } = valuesIn(file, text);
  const paths = (Array.isArray(folders) ? folders : []).map((each) => isObject(each) && each.path);
  return {
    file,
    home: homeOf(file),
    folders: paths
      .filter((path) => typeof path === 'string')
      .map((path) => realPathOf(resolve(dirname(file), path.replaceAll('\\', '/')))),
    settings: isObject(settings) ? settings : {},
  };
}

/** Those at home in a folder that have a setting of Sortsmith. */
export function workspacesAt(home: string): Workspace[] {
  const namesIn = (folder: string): string[] =>
    (unlessFailing(() => readdirSync(folder)) ?? []).map((name) => within(folder, name));
  const own = namesIn(home);
  const hidden = within(home, '.vscode');
  if (basename(home) === '.vscode') return [];
  return [...own, ...(own.includes(hidden) ? namesIn(hidden) : [])]
    .filter(isWorkspaceFile)
    .flatMap((file) => {
      const text = settingsText(file);
      return speaksOfSortsmith(text) ? workspaceIn(file, text) : [];
    });
}
