import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Runner } from '../../engine/runner';
import { withCommas } from '../../text/input-error';
import type { Call } from './arguments';
import { EXIT } from './exit';
import { filesAt } from './files';
import { Projects } from './project';
import { Report } from './report';
import { warn, withProgress } from './terminal';
import { verdictOn } from './verdict';

const NOTHING_TO_DO =
  'There are no rules and no keep-sorted regions here. To add a rule, put this in .vscode/settings.json: ' +
  '"sortsmith.rules": [{ "files": "locales/*.json" }]';
const MS_BETWEEN_TURNS = 50;

/** A signal then takes effect between two files, and leaves no half-written copy. */
function finishWritingOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.once(signal, () => process.kill(process.pid, signal));
}

export async function checkOrFix(
  { command, operands, config, format, diff }: Call,
  runner: Runner,
): Promise<number> {
  const writes = command === 'fix';
  if (writes) finishWritingOnSignals();
  const report = new Report(format, writes);
  const projects = new Projects(config);
  let [done, total, lastTurn] = [0, 0, performance.now()];
  const files = await withProgress(
    () => `File ${withCommas(done)} of ${withCommas(total)}`,
    async () => {
      // All settings have been read by then, so a fault in them stops the run before anything is written.
      const found = await filesAt(operands.length > 0 ? operands : ['.'], projects);
      total = found.size;
      for (const [path, project] of found) {
        done++;
        const verdict = await verdictOn(path, project, runner, writes);
        if (verdict) report.add(verdict, diff ? (await import('./diff')).diffOf : undefined);
        if (performance.now() - lastTurn > MS_BETWEEN_TURNS) lastTurn = await nextTurn(performance.now());
      }
      return found;
    },
  );
  const hasRules = [projects.at(process.cwd()), ...files.values()].some((project) => project?.rules.length);
  if (report.counts.checked === 0 && !hasRules) warn(NOTHING_TO_DO);
  report.end();
  return report.counts.refused + report.counts.unsorted > 0 ? EXIT.outOfOrder : EXIT.inOrder;
}
