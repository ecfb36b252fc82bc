import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { ruledFiles } from '../../engine/review/ruled-files';
import { quote } from '../../text/input-error';
import { diskOf, holds, liesWithin, withSlashes } from './disk';
import { WrongCall } from './exit';
import { Project, type Projects } from './project';
import { warn } from './terminal';

/** Any file may have a keep-sorted region, or lie in a folder with settings of its own. */
const ANY_FILE = { files: '**', sort: {} };

/** The path and all folders above it. */
function upFrom(path: string): string[] {
  const parent = posix.dirname(path);
  return parent === path ? [path] : [path, ...upFrom(parent)];
}

/** The files at or below some paths, each with its project. A file that is named is skipped where a walk would skip it. */
export async function filesAt(paths: readonly string[], projects: Projects): Promise<Map<string, Project>> {
  const here = new Project(withSlashes('.'));
  const asked = new Map<Project, Set<string>>();
  for (const given of paths) {
    const path = withSlashes(given);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new WrongCall(`There is no file or folder ${quote(given)}. Check the path.`);
    const folder = stats.isDirectory() ? path : posix.dirname(path);
    const found = projects.at(folder) ?? (holds(here.folder, path) ? here : new Project(folder));
    if (!holds(found.folder, path))
      throw new WrongCall(
        `${quote(given)} is outside the folder that the settings are for. Run the command in a folder that holds it.`,
      );
    if (!liesWithin(found.folder, path)) warn(`${given} was skipped, because it leads out of the project.`);
    asked.set(found, (asked.get(found) ?? new Set<string>()).add(path));
  }
  const files = new Map<string, Project>();
  for (const [project, own] of asked) {
    const { folder, rules, exclusions } = project;
    const onTheWay = new Set([...own].flatMap(upFrom));
    const isWanted = (path: string): boolean =>
      own.has(folder) || onTheWay.has(path) || upFrom(path).some((each) => own.has(each));
    for (const path of await ruledFiles(
      diskOf(folder),
      { folder, rules: [ANY_FILE, ...rules] },
      exclusions,
      isWanted,
    ))
      files.set(path, projects.at(posix.dirname(path)) ?? project);
  }
  return files;
}
