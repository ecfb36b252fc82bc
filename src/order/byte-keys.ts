import { ALL_TIE, LAST_PREFIX, type Stage } from '../core/ordering';

/** Keys as bytes that order like the keys do. No byte is 0, which stands for the end of a key. */
export interface ByteKeys {
  /** With `PADDING` spare bytes after the last key. */
  bytes: Uint8Array;
  starts: Uint32Array;
  ends: Uint32Array;
}

/** Six bytes are the most that a double holds exactly. */
const PREFIX_BYTES = 6;
export const PADDING = 8;

/** A stage that packs the next bytes of each key. The keys are only encoded if the tuned path runs. */
export function byteStage(encode: () => ByteKeys): Stage {
  let keys: ByteKeys | undefined;
  let view: DataView;
  return (order, prefixes, start, end, offset) => {
    if (!keys) {
      keys = encode();
      view = new DataView(keys.bytes.buffer, keys.bytes.byteOffset, keys.bytes.length);
    }
    const from = skipShared(keys, view, order, start, end, offset);
    const longest = pack(keys, view, order, prefixes, start, end, from);
    return longest <= 0 ? ALL_TIE : longest <= PREFIX_BYTES ? LAST_PREFIX : from + PREFIX_BYTES;
  };
}

/** The first offset at which the keys of the range differ: paths and log lines skip their common start. */
function skipShared(
  { starts, ends }: ByteKeys,
  view: DataView,
  order: Uint32Array,
  start: number,
  end: number,
  offset: number,
): number {
  const first = starts[order[start]] + offset;
  let shared = ends[order[start]] - first;
  for (let at = start + 1; at < end && shared > 0; at++) {
    const other = starts[order[at]] + offset;
    const limit = Math.min(shared, ends[order[at]] - other);
    shared = sharedLength(view, first, other, limit);
  }
  return offset + Math.max(shared, 0);
}

/** How many bytes, up to `limit`, are the same from two offsets on. */
export function sharedLength(view: DataView, a: number, b: number, limit: number): number {
  for (let same = 0; same < limit; same += 4) {
    const difference = view.getInt32(a + same) ^ view.getInt32(b + same);
    if (difference !== 0) return Math.min(limit, same + (Math.clz32(difference) >> 3));
  }
  return limit;
}

// For each number of bytes left in a key, the bits of the two reads that belong to it.
const HIGH_MASK = Int32Array.of(0, 0xff000000, 0xffff0000, 0xffffff00, -1, -1, -1);
const LOW_MASK = Int32Array.of(0, 0, 0, 0, 0, 0xff00, 0xffff);

/** Returns the most bytes that any key had left. */
function pack(
  { starts, ends }: ByteKeys,
  view: DataView,
  order: Uint32Array,
  prefixes: Float64Array,
  start: number,
  end: number,
  offset: number,
): number {
  let longest = 0;
  // Without a branch that depends on the keys, the processor fetches many of them at once.
  for (let at = start; at < end; at++) {
    const keyEnd = ends[order[at]] | 0;
    let left = keyEnd - (starts[order[at]] | 0) - offset;
    left &= ~(left >> 31);
    const excess = left - PREFIX_BYTES;
    const taken = PREFIX_BYTES + (excess & (excess >> 31));
    if (left > longest) longest = left;
    const high = (view.getInt32(keyEnd - left) & HIGH_MASK[taken]) >>> 0;
    prefixes[at] = high * 0x10000 + (view.getUint16(keyEnd - left + 4) & LOW_MASK[taken]);
  }
  return longest;
}

/** The most bytes that `writeWeight` takes. */
export const WEIGHT_BYTES = 3;

/** Writes a weight from 1 to 2^18 so that bytes order like weights, and returns the next offset. */
export function writeWeight(bytes: Uint8Array, offset: number, weight: number): number {
  let at = offset;
  if (weight < 0xc0) {
    bytes[at++] = weight;
    return at;
  }
  if (weight < 0x1000) {
    bytes[at++] = 0xc0 | (weight >> 7);
  } else {
    bytes[at++] = 0xe0 | (weight >> 14);
    bytes[at++] = 0x80 | ((weight >> 7) & 0x7f);
  }
  bytes[at++] = 0x80 | (weight & 0x7f);
  return at;
}

/** Encodes one key after another. `write` may take up to `bytesPerUnit` for each code unit, and returns its end. */
export function encodeEach(
  { starts, ends }: { starts: Uint32Array; ends: Uint32Array },
  bytesPerUnit: number,
  write: (bytes: Uint8Array, at: number, start: number, end: number) => number,
): ByteKeys {
  const count = starts.length;
  let units = 0;
  for (let item = 0; item < count; item++) units += ends[item] - starts[item];
  // Pages that are never written take no memory, so room for the worst case is free.
  const bytes = new Uint8Array(units * bytesPerUnit + PADDING);
  const offsets = new Uint32Array(count + 1);
  for (let item = 0; item < count; item++)
    offsets[item + 1] = write(bytes, offsets[item], starts[item], ends[item]);
  return { bytes, starts: offsets.subarray(0, count), ends: offsets.subarray(1) };
}
