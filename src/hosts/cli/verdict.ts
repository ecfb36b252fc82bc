import type { Finding } from '../../engine/review/findings';
import { WRONG_ENCODING } from '../../engine/review/fitness';
import { rulesFor } from '../../engine/review/settings';
import type { Runner } from '../../engine/runner';
import { applyEdits } from '../../text/edits';
import { InputError } from '../../text/input-error';
import { holdsMarker, MARKER_WORD } from '../../text/markers';
import { emptyAt } from '../../text/ranges';
import { readBytes, replaceFile } from './disk';
import { Encoded } from './encoding';
import type { Project } from './project';

/** What is wrong with a file. The findings are about `before`. */
export interface Verdict {
  readonly path: string;
  readonly before: string;
  readonly after: string;
  readonly findings: readonly Finding[];
}

const refusal = (message: string): Finding => ({ range: emptyAt(0), message, isRefused: true });

async function regionsIn(text: string): Promise<{ text: string; findings: Finding[] }> {
  return (await import('./regions')).reviewRegions(text);
}

/** Applies a file's rules, then its regions, and writes the result if asked to. Nothing, if it has neither or is binary. */
export async function verdictOn(
  path: string,
  project: Project,
  runner: Runner,
  writes: boolean,
): Promise<Verdict | undefined> {
  const { folder, associations, locale, hasRegions } = project;
  const rules = rulesFor(path, project);
  const byRules = async (text: string): Promise<{ text: string; findings: Finding[] }> => {
    if (rules.length === 0) return { text, findings: [] };
    const job = { source: { text, fileName: path }, selections: [], folder, rules, associations, locale };
    const { edits, findings } = await runner.run('review', { ...job, isExact: true, isChecking: true });
    return { text: applyEdits(text, edits), findings };
  };
  let isConcerned = rules.length > 0;
  if (!isConcerned && !hasRegions) return undefined;
  try {
    const bytes = readBytes(path);
    const file = new Encoded(bytes, project.encodingOf(path));
    if (file.isBinary || !(isConcerned ||= file.includes(MARKER_WORD))) return undefined;
    const before = file.text();
    if (before === undefined) throw new InputError(WRONG_ENCODING);
    const isMarked = hasRegions && holdsMarker(before);
    if (!isMarked && rules.length === 0) return undefined;

    let { text: after, findings } = await byRules(before);
    if (isMarked) {
      const regions = await regionsIn(before);
      findings = [
        ...findings,
        ...regions.findings.filter((each) => !findings.some(({ message }) => message === each.message)),
      ];
      const { text } = after === before ? regions : await regionsIn(after);
      // An item that holds a region may have another key now.
      if (text !== after) after = (await byRules(text)).text;
    }
    if (writes && after !== before) replaceFile(path, bytes, file.bytesOf(after));
    return { path, before, after, findings };
  } catch (error) {
    if (!isConcerned) return undefined;
    const { message } = error as Error;
    const reason =
      error instanceof InputError ? message : `Sortsmith failed and did not change the file: ${message}`;
    return { path, before: '', after: '', findings: [refusal(reason)] };
  }
}
