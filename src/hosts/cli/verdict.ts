import { faultOf, whyBinaryMatters, WRONG_ENCODING } from '../../engine/review/fitness';
import { rulesFor } from '../../engine/review/settings';
import type { Runner } from '../../engine/runner';
import { associatedId } from '../../languages/identify';
import { applyEdits } from '../../text/edits';
import { InputError } from '../../text/input-error';
import { END_MARKER, holdsMarker, START_MARKER } from '../../text/markers';
import type { Finding } from '../../text/misplaced';
import { emptyAt } from '../../text/ranges';
import type { Source } from '../../text/source';
import { readBytes, searchPieces } from './disk';
import { Encoded, unmarkedUtf16 } from './encoding';
import type { Found } from './files';
import { checkFitsInMemory, explainingMemory } from './memory';
import type { Project } from './project';
import { replaceFile } from './replace-file';

/** What is wrong with a file. The findings are about `before`. */
export interface Verdict {
  readonly path: string;
  readonly before: string;
  readonly after: string;
  readonly findings: readonly Finding[];
  /** The byte-order mark that both texts have in the file. */
  readonly mark?: string;
  /** For each of its rules, the paths that it has. */
  readonly found?: string[][];
  /** It was refused without being read. */
  readonly isSkipped?: boolean;
}

type Reviewed = { text: string; findings: Finding[]; found?: string[][] };

function refusal(path: string, message: string): Verdict {
  return { path, before: '', after: '', findings: [{ range: emptyAt(0), message, kind: 'refused' }] };
}

async function regionsIn(source: Source, runner: Runner): Promise<Reviewed> {
  const { text } = source;
  const fault = faultOf(text, true);
  if (fault) return { text, findings: [{ ...fault, kind: 'refused' }] };
  const { edits, findings } = await (
    await import('../../server/region-review')
  ).reviewRegions(source, runner);
  return { text: applyEdits(text, edits), findings };
}

/** Most files have none, and this neither decodes them nor reads a binary one to its end. */
function hasMarker(path: string, encoding: string): boolean {
  let markers: Buffer[] = [];
  const answer = searchPieces(path, (piece, isFirst) => {
    if (isFirst) {
      const usual = new Encoded(piece, encoding);
      const file = usual.isBinary ? new Encoded(piece, unmarkedUtf16(piece) ?? encoding) : usual;
      if (file.isBinary) return false;
      markers = [START_MARKER, END_MARKER].map((marker) => file.encode(marker));
    }
    return markers.some((marker) => piece.includes(marker)) || undefined;
  });
  return answer === true;
}

/** Applies a file's rules, and then its regions. */
async function reviewed(path: string, before: string, project: Project, runner: Runner): Promise<Reviewed> {
  const { folder, associations, hasRegions } = project;
  const [rules, locale] = [rulesFor(path, project), project.localeOf(path, before)];
  const byRules = async (text: string): Promise<Reviewed> => {
    if (rules.length === 0) return { text, findings: [] };
    const job = { source: { text, fileName: path }, selections: [], folder, rules, associations, locale };
    checkFitsInMemory({ ...job.source, languageId: associatedId(associations, path) });
    const { edits, findings, found } = await explainingMemory(
      runner.run('review', { ...job, isExact: true, isChecking: true }),
    );
    return { text: applyEdits(text, edits), findings, found };
  };
  const ruled = await byRules(before);
  if (!hasRegions || !holdsMarker(before)) return ruled;
  const byRegions = (text: string): Promise<Reviewed> =>
    regionsIn({ text, fileName: path, languageId: associatedId(associations, path) }, runner);
  const regions = await byRegions(before);
  const isNew = (finding: Finding): boolean =>
    !ruled.findings.some(({ message }) => message === finding.message);
  const { text } = ruled.text === before ? regions : await byRegions(ruled.text);
  return {
    // An item that holds a region may have another key now.
    text: text === ruled.text ? text : (await byRules(text)).text,
    findings: [...ruled.findings, ...regions.findings.filter(isNew)],
    found: ruled.found,
  };
}

function whyBinaryIsRefused(path: string, bytes: Buffer, project: Project): string | undefined {
  const encoding = unmarkedUtf16(bytes);
  return encoding
    ? `This is UTF-16 without a byte-order mark. Save it with one, or set files.encoding to ${encoding}.`
    : whyBinaryMatters(path, rulesFor(path, project));
}

/** Checks a file, and writes the result if asked to. Nothing, if it has no rule and no region, or is a picture or the like. */
export async function verdictOn(
  { path, project, fault }: Found,
  runner: Runner,
  writes: boolean,
): Promise<Verdict | undefined> {
  try {
    const isConcerned =
      !project ||
      rulesFor(path, project).length > 0 ||
      (project.hasRegions && hasMarker(path, project.encodingOf(path)));
    if (!isConcerned) return undefined;
    if (!project || fault) return { ...refusal(path, fault!), isSkipped: true };

    const bytes = readBytes(path);
    const file = new Encoded(bytes, project.encodingOf(path));
    if (file.isBinary) {
      const reason = whyBinaryIsRefused(path, bytes, project);
      return reason ? refusal(path, reason) : undefined;
    }
    const before = file.text();
    if (before === undefined) throw new InputError(WRONG_ENCODING);
    const { text: after, findings, found } = await reviewed(path, before, project, runner);
    if (writes && after !== before) replaceFile(path, bytes, file.bytesOf(after));
    return { path, before, after, findings, found, mark: file.markInText };
  } catch (error) {
    const { message } = error as Error;
    return refusal(
      path,
      error instanceof InputError ? message : `Sortsmith failed and did not change the file: ${message}`,
    );
  }
}
