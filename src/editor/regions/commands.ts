import { inDocumentOrder } from '../../engine/job';
import { Cancelled } from '../../engine/thread';
import { syntaxOf } from '../../languages';
import { counted, InputError } from '../../text/input-error';
import { linesAround, wholeLines } from '../../text/lines';
import { END_MARKER, holdsMarker, START_MARKER } from '../../text/markers';
import { isEmpty, merged, type Range } from '../../text/ranges';
import type { CommandResult } from '../actions';
import { commentsOfLanguage } from '../language-comments';
import { showStatus } from '../status';
import { Target } from '../target';
import { regionsAreOn, type RegionWatcher } from './watcher';

function targetForRegions(): Target {
  if (!regionsAreOn())
    throw new InputError(
      'Keep-sorted regions are turned off. Turn on the setting sortsmith.regions.enabled.',
    );
  return Target.active();
}

export async function sortRegions(watcher: RegionWatcher): Promise<CommandResult> {
  const target = targetForRegions();
  const { text } = target.input.source;
  if (!holdsMarker(text)) {
    throw new InputError(
      `This document has no "${START_MARKER}" marker. Select lines and run "Sortsmith: Wrap in Keep-Sorted Markers".`,
    );
  }
  const result = await target.whileUnchanged('Sorting regions…', (signal) =>
    Promise.race([
      watcher.start().then((client) => client.sortRegions(text)),
      new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(new Cancelled()))),
    ]),
  );
  if ('refusal' in result) throw new InputError(result.refusal);
  const changed = await target.write({ edits: result.edits, selections: [] });
  showStatus(
    changed
      ? `Sorted ${result.edits.length} of ${counted(result.regions, 'region')}`
      : `Already sorted: ${counted(result.regions, 'region')}`,
  );
  return { changed };
}

/** Wraps each selection, or the run of lines around a cursor. */
export async function wrapInMarkers(): Promise<CommandResult> {
  const target = targetForRegions();
  const { source, selections } = target.input;
  const { text, lineBreak } = source;
  const comments = await commentsOfLanguage(target.document.languageId);
  const [opener, closer] = comments?.line ? [comments.line] : (comments?.block ?? syntaxOf(source).comment);
  const linesOf = (selection: Range): Range =>
    isEmpty(selection) ? linesAround(text, selection.start) : wholeLines(text, selection);
  const edits = merged(inDocumentOrder(selections.map(linesOf))).flatMap(({ start, end }) => {
    const indentation = /^[ \t]*(?=\S)/m.exec(text.slice(start, end))?.[0] ?? '';
    const line = (marker: string): string => indentation + [opener, marker, closer].filter(Boolean).join(' ');
    return [
      { start, end: start, text: line(START_MARKER) + lineBreak },
      { start: end, end, text: lineBreak + line(END_MARKER) },
    ];
  });
  return { changed: await target.write({ edits, selections: [] }) };
}
