import { isKnownId } from '../../languages';
import { associatedId } from '../../languages/identify';
import { asDefaultLocale } from '../../order/default-locale';
import { sortByRule } from '../../sort/by-rule';
import { keepOrder, type Move } from '../../sort/keep-order';
import type { SortRun } from '../../sort/sort-draft';
import { InputError, quote, unlessRefused } from '../../text/input-error';
import { emptyAt } from '../../text/ranges';
import type { Source } from '../../text/source';
import { draftOf, type Input, type Outcome } from '../job';
import { sortedIn, startOf, unsortedIn, type Finding } from './findings';
import { faultOf } from './fitness';
import { rulesFor, type Settings } from './settings';

// All that changes a file while nobody is looking goes through `review`: saving, the commands that run rules, and the command line.

/** The source's `fileName` is the file's whole path, with `/` between its parts. */
export interface ReviewJob extends Input, Settings {
  /** The text as it was last saved, if new items are to be moved into their places. */
  saved?: string;
  /** The file's bytes are known to decode and encode back to themselves. */
  isExact?: boolean;
  /** Give a finding for each list that is out of order, at its place in the source. */
  isChecking?: boolean;
}

export interface Review extends Pick<Outcome, 'edits' | 'selections'> {
  findings: Finding[];
}

/** Moves new items, then runs the rules in order. One that is refused changes nothing, and the others still run. */
export function review(job: ReviewJob): Review {
  const { saved } = job;
  const source = withLanguage(job);
  const rules = rulesFor(source.fileName ?? '', job);
  const fault = rules.length > 0 || saved !== undefined ? faultOf(source.text, job.isExact) : undefined;
  if (fault) return { edits: [], selections: [], findings: [{ ...fault, isRefused: true }] };

  const locale = job.locale && asDefaultLocale(job.locale);
  // Only cursors follow their items.
  const draft = draftOf({ source, selections: job.selections.map(({ end }) => emptyAt(end)) }, true);
  const findings: Finding[] = [];
  const moves =
    saved === undefined ? [] : unlessRefused(() => draft.attempt(() => keepOrder(draft, saved, locale)));
  if (moves?.length)
    findings.push({ range: moves[0].range, message: describeMoves(moves), isRefused: false });
  for (const rule of rules) {
    const before = draft.text;
    try {
      const run = draft.attempt(() => sortByRule(draft, rule, locale));
      if (!run) continue;
      // Earlier rules have moved the text that this run's offsets are about.
      const alone = (): SortRun | undefined =>
        sortByRule(draftOf({ source, selections: [] }, false), rule, locale);
      const located = (job.isChecking && before !== source.text && unlessRefused(alone)) || run;
      if (run.isChanged)
        findings.push(...(job.isChecking ? unsortedIn(located, rule) : [sortedIn(run, rule)]));
      if (run.warning) findings.push({ range: startOf(located), message: run.warning, isRefused: true });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      findings.push({ range: emptyAt(0), message: error.message, isRefused: true });
    }
  }
  // One rule may undo what another did.
  if (draft.text === source.text)
    return { edits: [], selections: [], findings: findings.filter(({ isRefused }) => isRefused) };
  return { edits: draft.edits(), selections: draft.selections, findings };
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

export function messagesOf({ findings }: Review, wanted: 'done' | 'refused'): string[] {
  return findings
    .filter(({ isRefused }) => isRefused === (wanted === 'refused'))
    .map(({ message }) => message);
}
