import { lineEnd, lineStart } from './lines';
import { END_MARKER, START_MARKER } from './markers';
import type { Range } from './ranges';

/** From the line of each outermost start marker to that of its end, or else to the end of the text. */
export function markedRegions(text: string): Range[] {
  const regions: Range[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: marker, index } of text.matchAll(new RegExp(`${START_MARKER}|${END_MARKER}`, 'g'))) {
    if (marker === START_MARKER && depth++ === 0) start = lineStart(text, index);
    if (marker === END_MARKER && depth > 0 && --depth === 0)
      regions.push({ start, end: lineEnd(text, index) });
  }
  return depth > 0 ? [...regions, { start, end: text.length }] : regions;
}
