/** Anything but Latin, Greek, Cyrillic and CJK letters that never join with a neighbour. */
const MAY_JOIN = /[^\t\n -\u02ff\u0370-\u0482\u048a-\u052f\u4e00-\u9fff]/;
/** The segmenter's time per grapheme grows with the length of the string it is given. */
const CHUNK_LENGTH = 512;

let segmenter: Intl.Segmenter | undefined;

/** The characters of a text as a reader counts them. */
export function* graphemes(text: string): Generator<string> {
  segmenter ??= new Intl.Segmenter('en');
  for (let start = 0, length = CHUNK_LENGTH; start < text.length;) {
    const segments = Array.from(
      segmenter.segment(text.slice(start, start + length)),
      ({ segment }) => segment,
    );
    // The chunk's end may cut a grapheme, and a surrogate pair within it.
    const whole = start + length < text.length ? segments.slice(0, -2) : segments;
    length = whole.length > 0 ? CHUNK_LENGTH : length * 2;
    for (const segment of whole) start += segment.length;
    yield* whole;
  }
}

export function graphemeCount(text: string): number {
  if (!MAY_JOIN.test(text)) return text.length;
  let count = 0;
  for (const all = graphemes(text); !all.next().done;) count++;
  return count;
}
