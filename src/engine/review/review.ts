import { isKnownId } from '../../languages';
import { associatedId } from '../../languages/identify';
import { asDefaultLocale } from '../../order/default-locale';
import { hasChanged, sortByRule } from '../../sort/by-rule';
import { keepOrder, type Move } from '../../sort/keep-order';
import { InputError, quote, unlessRefused } from '../../text/input-error';
import type { Finding } from '../../text/misplaced';
import { emptyAt } from '../../text/ranges';
import type { Source } from '../../text/source';
import { draftOf, type Input, type Outcome } from '../job';
import { findingsOf, summaryOf } from './findings';
import { faultOf } from './fitness';
import { isWideFor, rulesFor, type Settings } from './settings';

// All that changes a file while nobody is looking goes through `review`: saving, the commands that run rules, and the command line.

/** The source's `fileName` is the file's whole path, with `/` between its parts. */
export interface ReviewJob extends Input, Settings {
  /** The text as it was last saved, if new items are to be moved into their places. */
  saved?: string;
  /** The file's bytes are known to decode and encode back to themselves. */
  isExact?: boolean;
  /** Give a finding for each item that is out of place, at its place in the source. */
  isChecking?: boolean;
}

export interface Review extends Pick<Outcome, 'edits' | 'selections'> {
  findings: Finding[];
  /** For each rule that matches the file, those of its paths that the file has. Nothing, if the file was not read. */
  found?: string[][];
}

/** Moves new items, then runs the rules in order. One that is refused changes nothing, and the others still run. */
export function review(job: ReviewJob): Review {
  const { saved } = job;
  const source = withLanguage(job);
  const rules = rulesFor(source.fileName ?? '', job);
  const fault = rules.length > 0 || saved !== undefined ? faultOf(source.text, job.isExact) : undefined;
  if (fault) return { edits: [], selections: [], findings: [{ ...fault, kind: 'refused' }] };

  const locale = job.locale && asDefaultLocale(job.locale);
  // Only cursors follow their items.
  const draft = draftOf({ source, selections: job.selections.map(({ end }) => emptyAt(end)) }, true);
  const findings: Finding[] = [];
  const moves =
    saved === undefined ? [] : unlessRefused(() => draft.attempt(() => keepOrder(draft, saved, locale)));
  if (moves?.length)
    findings.push({ range: moves[0].range, message: describeMoves(moves), kind: 'unsorted' });
  const found = rules.map((rule) => {
    const { at, sort } = rule;
    const own = { at, sort, isWide: isWideFor(rule, source.fileName ?? '', job.folder) };
    const isAsRead = draft.source === source;
    try {
      const run = sortByRule(draft, own, locale);
      // Earlier rules, or the lists within these, have moved the text that this run's offsets are about.
      const mustLocate = job.isChecking && hasChanged(run) && (!isAsRead || run.runs.length > 1);
      const trial =
        mustLocate &&
        unlessRefused(() => sortByRule(draftOf({ source, selections: [] }, false), own, locale, true));
      for (const finding of job.isChecking
        ? findingsOf(trial && hasChanged(trial) ? trial : run, source.text)
        : summaryOf(run, rule))
        findings.push(finding);
      return run.found;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      findings.push({ range: emptyAt(0), message: error.message, kind: 'refused' });
      return [at ?? []].flat();
    }
  });
  // One rule may undo what another did.
  if (draft.text === source.text)
    return { edits: [], selections: [], findings: findings.filter(({ kind }) => kind !== 'unsorted'), found };
  return { edits: draft.edits(), selections: draft.selections, findings, found };
}

/** An id that only another extension knows tells us nothing, and a closed file would not have it. */
function withLanguage({ source, associations = {} }: ReviewJob): Source {
  const { text, fileName = '', lineBreak } = source;
  const id = source.languageId ?? associatedId(associations, fileName);
  return { text, fileName, lineBreak, languageId: id && isKnownId(id) ? id : undefined };
}

function describeMoves(moves: readonly Move[]): string {
  const [{ name, order }] = moves;
  const kept = moves.every((move) => move.order === order) ? ` (kept ${order})` : '';
  return `Moved ${quote(name)}${moves.length > 1 ? ` and ${moves.length - 1} more` : ''} into place${kept}`;
}

/** Without `isChecking`, those of the kind `unsorted` say what was done. */
export function messagesOf({ findings }: Review, wanted: Finding['kind']): string[] {
  return [...new Set(findings.filter(({ kind }) => kind === wanted).map(({ message }) => message))];
}
