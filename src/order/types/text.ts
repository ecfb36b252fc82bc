import type { Ordering } from '../../core/ordering';
import { byteStage, encodeEach, PADDING, WEIGHT_BYTES, writeWeight, type ByteKeys } from '../byte-keys';
import { isAscii, mapSpans, narrowed, textAt, type Spans } from '../spans';
import type { KeyType } from './key-type';

export const text: KeyType = {
  label: 'text order',
  example: 'B, a, a10, a2: by code point',
  read(column, { ignoreCase }) {
    const keys = ignoreCase ? caseFolded(narrowed(column)) : column;
    return {
      ordering: byCodePoints(keys),
      missing: column.absent,
      show: (item) => textAt(column, item),
      identity: (item) => textAt(keys, item),
    };
  },
};

/** Folds to upper case, as `sort -f` does. Lowering first unites letters that have two capitals. */
export function foldCase(value: string): string {
  return isAscii(value) ? value.toUpperCase() : value.toLowerCase().toUpperCase();
}

function caseFolded(spans: Spans): Spans {
  const folded = foldCase(spans.text);
  // Folding never shortens, so with an equal length every offset still holds.
  if (folded.length === spans.text.length) return { text: folded, starts: spans.starts, ends: spans.ends };
  return mapSpans(spans, foldCase);
}

export function byCodePoints(spans: Spans): Ordering {
  const { text: source, starts, ends } = spans;
  const compare = (a: number, b: number): number => {
    const startA = starts[a];
    const startB = starts[b];
    const lengthA = ends[a] - startA;
    const lengthB = ends[b] - startB;
    for (let i = 0, shorter = Math.min(lengthA, lengthB); i < shorter; i++) {
      const unitA = source.charCodeAt(startA + i);
      const unitB = source.charCodeAt(startB + i);
      if (unitA !== unitB) return codePointRank(unitA) - codePointRank(unitB);
    }
    return lengthA - lengthB;
  };
  return { compare, stages: [byteStage(() => encode(narrowed(spans)))] };
}

/** Lifts surrogates above the other code units, which makes UTF-16 order like code points. */
export function codePointRank(unit: number): number {
  return unit < 0xd800 ? unit : unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

function encode(spans: Spans): ByteKeys {
  const { text: source, starts, ends } = spans;
  if (isAscii(source) && !source.includes('\0')) {
    const bytes = new Uint8Array(source.length + PADDING);
    new TextEncoder().encodeInto(source, bytes);
    return { bytes, starts, ends };
  }
  return encodeEach(spans, WEIGHT_BYTES, (bytes, offset, start, end) => {
    let at = offset;
    for (let i = start; i < end; i++) at = writeWeight(bytes, at, codePointRank(source.charCodeAt(i)) + 1);
    return at;
  });
}
