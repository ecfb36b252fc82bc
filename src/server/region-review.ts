import type { Tasks } from '../engine/pool';
import { applyEdits, asOneEdit, type Edit } from '../text/edits';
import type { Finding } from '../text/misplaced';
import { contains, slice } from '../text/ranges';
import type { Source } from '../text/source';
import { check, fixAll, type Region, type Warning } from './keep-sorted/check';

// What is wrong with the keep-sorted regions of a text, for the command and for the language server.

export interface RegionFinding extends Finding {
  readonly code: Warning['code'] | 'unsorted';
  /** Set if sorting it is the fix. */
  readonly region?: Region;
}

export interface RegionFix {
  /** What sorts every region that may be sorted. */
  readonly edits: Edit[];
  readonly count: number;
  readonly blocker: Warning | undefined;
  /** The regions that are left as they are, because of the syntax. */
  readonly refused: Region[];
  /** The other regions. */
  readonly free: Region[];
  readonly warnings: Warning[];
}

export interface RegionReview extends RegionFix {
  readonly findings: RegionFinding[];
}

export const WOULD_BREAK =
  'This keep-sorted region is out of order, but sorting its lines would add a syntax error. ' +
  'Put the markers around whole items, and add block=yes if an item has several lines.';
const UNPAIRED = ' It cannot be sorted until all markers pair up.';

function breaks(source: Source, edits: readonly Edit[], tasks: Tasks): Promise<boolean> {
  const text = applyEdits(source.text, edits);
  const whole = asOneEdit(source.text, edits, text);
  const undoing = {
    start: whole.start,
    end: whole.start + whole.text.length,
    text: slice(source.text, whole),
  };
  return tasks.run('hasBroken', { source: { ...source, text }, selections: [], undoing });
}

export async function fixRegions(source: Source, tasks: Tasks): Promise<RegionFix> {
  const found = check(source.text);
  const { regions, warnings, blocker } = found;
  const all = fixAll(found);
  const refused: Region[] = [];
  // One parse clears all regions at once, as it nearly always does.
  if (all.length > 0 && (await breaks(source, all, tasks)))
    for (const region of regions.filter(({ isOutermost, edits }) => isOutermost && edits.length > 0))
      if (await breaks(source, region.edits, tasks)) refused.push(region);
  const free = regions.filter((region) => !refused.some((outer) => contains(outer, region)));
  const edits = fixAll({ ...found, regions: free });
  return { edits, count: regions.length, blocker, refused, free, warnings };
}

export async function reviewRegions(source: Source, tasks: Tasks): Promise<RegionReview> {
  const fix = await fixRegions(source, tasks);
  const { warnings, refused, free, blocker } = fix;
  const findings = [
    ...warnings.map(({ code, message, ...range }): RegionFinding => ({
      range,
      message,
      code,
      kind: 'refused',
    })),
    ...refused.map(({ marker }): RegionFinding => ({
      range: marker,
      message: WOULD_BREAK,
      code: 'unsorted',
      kind: 'refused',
    })),
    ...free.flatMap((region) =>
      region
        .findings()
        .map((finding): RegionFinding =>
          blocker
            ? { ...finding, message: finding.message + UNPAIRED, code: 'unsorted', kind: 'refused' }
            : { ...finding, code: 'unsorted', region },
        ),
    ),
  ];
  return { ...fix, findings };
}
