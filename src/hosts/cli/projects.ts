import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { parentOf, within } from '../../engine/review/disk';
import { unlessRefused } from '../../text/input-error';
import { ofTheCall, WrongCall } from './exit';
import { currentFolder, holds, shownPath, withSlashes } from './paths';
import { Project } from './project';
import { settingsText, speaksOfSortsmith, valuesIn, type Values } from './settings';
import { homeOf, isWorkspaceFile, workspaceIn, workspacesAt, type Workspace } from './workspace-file';

const SETTINGS_FILE = '.vscode/settings.json';

const projectOf = (folder: string, files: string[], levels: Values[]): Project =>
  ofTheCall(() => new Project(folder, levels), `${files.map((file) => shownPath(file)).join(' or ')}: `);

/** Finds the project that a folder belongs to. Folders are given by their real paths. */
export class Projects {
  private readonly known = new Map<string, Project | undefined>();
  private readonly workspaces = new Map<string, readonly Workspace[]>();
  private readonly given: Project | undefined;
  private readonly givenWorkspace: Workspace | undefined;

  /** The rules of `config` are relative to the current folder, unless it lies in a .vscode folder or is a workspace. */
  constructor(private readonly config: string | undefined) {
    if (config === undefined) return;
    const file = withSlashes(config);
    const folder = basename(dirname(resolve(file))) === '.vscode' ? homeOf(file) : currentFolder();
    if (isWorkspaceFile(file)) this.givenWorkspace = workspaceIn(file);
    else this.given = projectOf(folder, [file], [valuesIn(file)]);
  }

  /** What a call without paths is about. */
  get usualPaths(): readonly string[] {
    return this.givenWorkspace?.folders ?? ['.'];
  }

  /** By the nearest settings. Those that say nothing of Sortsmith give way to any further up, and may be a template that is not valid. */
  at(folder: string): Project | undefined {
    if (this.given || this.known.has(folder)) return this.given ?? this.known.get(folder);
    const file = within(folder, SETTINGS_FILE);
    const text = existsSync(file) ? settingsText(file) : '';
    const workspace = this.workspaceOf(folder);
    const own = (): Project =>
      projectOf(
        folder,
        [...(workspace ? [workspace.file] : []), ...(text ? [file] : [])],
        [workspace?.settings ?? {}, valuesIn(file, text)],
      );
    const parent = parentOf(folder);
    const project =
      workspace || speaksOfSortsmith(text)
        ? own()
        : ((parent === undefined ? undefined : this.at(parent)) ?? (text ? unlessRefused(own) : undefined));
    return this.known.set(folder, project).get(folder);
  }

  /** Workspaces that were found, but whose rules did not reach a folder that was asked for, or any folder at all. */
  unusedWorkspaces(isAsked: (path: string) => boolean): Workspace[] {
    const found = this.config === undefined ? new Set([...this.workspaces.values()].flat()) : [];
    return [...found].filter(({ file, home, folders }) => {
      const away = folders.filter((folder) => !holds(home, folder));
      return isAsked(file) && (away.length === folders.length || away.some(isAsked));
    });
  }

  private workspaceOf(folder: string): Workspace | undefined {
    const all = this.givenWorkspace ? [this.givenWorkspace] : this.workspacesAbove(folder);
    const [first, ...others] = all.filter(({ folders }) => folders.includes(folder));
    const rival = others.find(({ settings }) => JSON.stringify(settings) !== JSON.stringify(first.settings));
    if (rival)
      throw new WrongCall(
        `${shownPath(first.file)} and ${shownPath(rival.file)} have different settings for one folder. Choose one with --config.`,
      );
    return first;
  }

  private workspacesAbove(folder: string | undefined): readonly Workspace[] {
    if (folder === undefined) return [];
    if (!this.workspaces.has(folder))
      this.workspaces.set(folder, [...workspacesAt(folder), ...this.workspacesAbove(parentOf(folder))]);
    return this.workspaces.get(folder)!;
  }
}
