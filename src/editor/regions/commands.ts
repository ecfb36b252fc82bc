import type { Runner } from '../../engine/runner';
import { Cancelled } from '../../engine/thread';
import { counted, InputError } from '../../text/input-error';
import { holdsMarker, START_MARKER } from '../../text/markers';
import type { CommandResult } from '../actions';
import { commentsOfLanguage } from '../language-comments';
import { showWarning } from '../messages';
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
      watcher.start().then((client) => client.sortRegions(target.input.source)),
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
  const { warning } = result;
  if (warning) showWarning(warning);
  return { changed, ...(warning && { warning }) };
}

/** Wraps each selection, or the list at a cursor. */
export async function wrapInMarkers(runner: Runner): Promise<CommandResult> {
  const target = targetForRegions();
  await target.learnLanguage();
  const comments = await commentsOfLanguage(target.document.languageId);
  const comment = comments?.line ? ([comments.line] as const) : comments?.block;
  const edits = await target.whileUnchanged('Finding the list…', (signal) =>
    runner.run('markersFor', { ...target.input, comment }, signal),
  );
  return { changed: await target.write({ edits, selections: [] }) };
}
