// npm run corpus:history -- <git folder>… [--commits 100] [--verbose]
import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { sortForSaving } from '../../src/engine/save-task.ts';
import '../support/parsing.cjs';

const { values: options, positionals: repositories } = parseArgs({
  allowPositionals: true,
  options: { commits: { type: 'string', default: '100' }, verbose: { type: 'boolean' } },
});
if (repositories.length === 0) throw new Error('Name a Git repository: npm run corpus:history -- <folder>');

const MAX_LENGTH = 200_000;
/** A commit that changes more files was made by a tool. */
const MOST_FILES = 8;

/** The newest commits that add lines to files that were there before, with those files. */
function commitsOf(git) {
  const log = git(
    'log',
    '--no-merges',
    '--no-renames',
    '--diff-filter=M',
    '--numstat',
    '--format=%x00%H',
    `-${3 * options.commits}`,
  );
  return log
    .split('\0')
    .map((entry) => ({
      id: entry.slice(0, 40),
      paths: Array.from(entry.matchAll(/^[1-9]\d*\t\d+\t(.*)/gm), ([, path]) => path),
    }))
    .filter(({ paths }) => paths.length > 0 && paths.length <= MOST_FILES)
    .slice(0, options.commits);
}

const counts = { commits: 0, 'commits with a move': 0, files: 0, 'files with a move': 0 };
for (const repository of repositories) {
  const git = (...args) =>
    execFileSync('git', ['-C', repository, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' });
  for (const { id, paths } of commitsOf(git)) {
    const summaries = paths.flatMap((path) => {
      const [saved, text] = [`${id}^`, id].map((commit) =>
        git('show', `${commit}:${path}`).replace(/^\ufeff/, ''),
      );
      if (text.length > MAX_LENGTH) return [];
      const { summary } = sortForSaving({
        source: { text, fileName: basename(path) },
        selections: [],
        rules: [],
        saved,
      });
      if (summary && options.verbose) console.log(`${repository} ${id.slice(0, 8)} ${path}: ${summary}`);
      return [summary];
    });
    counts.commits += Number(summaries.length > 0);
    counts['commits with a move'] += Number(summaries.some(Boolean));
    counts.files += summaries.length;
    counts['files with a move'] += summaries.filter(Boolean).length;
  }
}
console.table(counts);
const share = counts['commits with a move'] / counts.commits;
console.log(`Commits in which a line would have moved: ${(100 * share).toFixed(2)}%`);
process.exitCode = Number(!(share < 0.01));
