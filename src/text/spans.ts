/** Many pieces of one text, by offset. A million keys cost two typed arrays, not a million strings. */
export interface Spans {
  readonly text: string;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
}

/** The text of one key for every item. */
export interface Column extends Spans {
  /** 1 for items that lack this key. Their span is empty. */
  readonly absent?: Uint8Array;
  /** Undoes the escapes of a quoted cell. Only set if there are any. */
  readonly unescape?: (raw: string, start: number) => string;
  /** Takes off marks that a reader does not see, as those of Markdown. A pattern still sees them. */
  readonly shown?: (text: string) => string;
}

export function textAt({ text, starts, ends }: Spans, item: number): string {
  return text.slice(starts[item], ends[item]);
}

/** What a cell or a property stands for, without the escapes of its format. */
export function valueAt(column: Column, item: number): string {
  const raw = textAt(column, item);
  return column.unescape ? column.unescape(raw, column.starts[item]) : raw;
}

/** The same for every item. */
export function valuesOf(column: Column): Column {
  const { unescape, absent, shown } = column;
  return unescape ? { ...mapSpans(column, unescape), absent, shown } : column;
}

/** The texts of all spans, or of the first few. */
export function textsIn(spans: Spans, most?: number): string[] {
  return Array.from(spans.starts.subarray(0, most), (_, item) => textAt(spans, item));
}

export function rangeAt({ starts, ends }: Spans, item: number): { start: number; end: number } {
  return { start: starts[item], end: ends[item] };
}

export function spansAt(text: string, ranges: readonly { start: number; end: number }[]): Spans {
  const [starts, ends] = [new Uint32Array(ranges.length), new Uint32Array(ranges.length)];
  ranges.forEach(({ start, end }, item) => {
    starts[item] = start;
    ends[item] = end;
  });
  return { text, starts, ends };
}

export function spansOf(texts: readonly string[]): Spans {
  const starts = new Uint32Array(texts.length);
  const ends = new Uint32Array(texts.length);
  for (let item = 0, at = 0; item < texts.length; item++) {
    starts[item] = at;
    ends[item] = at += texts[item].length;
  }
  return { text: texts.join(''), starts, ends };
}

export function mapSpans(spans: Spans, change: (text: string, start: number) => string): Spans {
  return spansOf(Array.from(spans.starts, (start, item) => change(textAt(spans, item), start)));
}

/** The same spans over only the part of the text they cover, so that work on that text is bounded by them. */
export function narrowed(spans: Spans): Spans {
  const { text, starts, ends } = spans;
  if (starts.length === 0) return spansOf([]);
  const first = starts[0];
  const last = ends[ends.length - 1];
  if (2 * (last - first) > text.length) return spans;
  return {
    text: text.slice(first, last),
    starts: starts.map((at) => at - first),
    ends: ends.map((at) => at - first),
  };
}

export function isSpace(code: number): boolean {
  if (code < 0x85) return code === 32 || (code >= 9 && code <= 13);
  return /\s/.test(String.fromCharCode(code));
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isAscii(text: string): boolean {
  return !/[\u0080-\uffff]/.test(text);
}

export function skipSpace(text: string, start: number, end: number): number {
  let at = start;
  while (at < end && isSpace(text.charCodeAt(at))) at++;
  return at;
}

export function skipSpaceBack(text: string, start: number, end: number): number {
  let at = end;
  while (at > start && isSpace(text.charCodeAt(at - 1))) at--;
  return at;
}

export function withoutLeadingSpace(column: Column): Column {
  const { text, ends } = column;
  let { starts } = column;
  for (let item = 0; item < starts.length; item++) {
    const start = skipSpace(text, starts[item], ends[item]);
    if (start === starts[item]) continue;
    if (starts === column.starts) starts = starts.slice();
    starts[item] = start;
  }
  return { ...column, starts };
}

/** 1 for each empty span, or nothing if there is none. */
export function emptySpans({ starts, ends }: Spans): Uint8Array | undefined {
  let empty: Uint8Array | undefined;
  for (let item = 0; item < starts.length; item++) {
    if (starts[item] === ends[item]) (empty ??= new Uint8Array(starts.length))[item] = 1;
  }
  return empty;
}

export function sameText({ text, starts, ends }: Spans, a: number, b: number): boolean {
  const startA = starts[a];
  const startB = starts[b];
  const length = ends[a] - startA;
  if (length !== ends[b] - startB) return false;
  for (let i = 0; i < length; i++)
    if (text.charCodeAt(startA + i) !== text.charCodeAt(startB + i)) return false;
  return true;
}

/** The index of the last of the ascending `offsets` that is at or before `offset`, or -1. */
export function lastAtOrBefore(offsets: ArrayLike<number>, offset: number): number {
  let low = 0;
  let high = offsets.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Collects spans whose number is not known beforehand. */
export class SpanList {
  count = 0;
  private starts: Uint32Array;
  private ends: Uint32Array;

  /** Room that is never used costs no memory, while growing leaves copies behind. */
  constructor(room = 0) {
    this.starts = new Uint32Array(room + 8);
    this.ends = new Uint32Array(room + 8);
  }

  add(start: number, end: number): void {
    if (this.count === this.starts.length) {
      this.starts = doubled(this.starts);
      this.ends = doubled(this.ends);
    }
    this.starts[this.count] = start;
    this.ends[this.count++] = end;
  }

  in(text: string): Spans {
    return { text, starts: this.starts.subarray(0, this.count), ends: this.ends.subarray(0, this.count) };
  }
}

function doubled(array: Uint32Array): Uint32Array {
  const larger = new Uint32Array(array.length * 2);
  larger.set(array);
  return larger;
}
