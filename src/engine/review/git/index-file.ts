// Reads the paths in Git's index, which gitformat-index(5) describes.

const HEADER_BYTES = 12;
/** Times, device, inode, mode, owner, group and size come before an entry's hash. */
const STATUS_BYTES = 40;
const HAS_MORE_FLAGS = 0x40;

/** The files that Git tracks, from the root of the repository. A hash has 20 bytes, or 32 with SHA-256. */
export function trackedPaths(index: Uint8Array, hashBytes: number): string[] {
  const decoder = new TextDecoder();
  if (index.length < HEADER_BYTES || decoder.decode(index.subarray(0, 4)) !== 'DIRC') return [];
  const header = new DataView(index.buffer, index.byteOffset);
  const [version, count] = [header.getUint32(4), header.getUint32(8)];
  const paths: string[] = [];
  let previous = new Uint8Array();
  for (let start = HEADER_BYTES; paths.length < count;) {
    const flags = start + STATUS_BYTES + hashBytes;
    let at = flags + (index[flags] & HAS_MORE_FLAGS ? 4 : 2);
    // Version 4 says how many bytes to drop from the path before, and gives only the new ending.
    let dropped = version < 4 ? previous.length : index[at++] & 0x7f;
    while (version >= 4 && index[at - 1] & 0x80) dropped = (dropped + 1) * 0x80 + (index[at++] & 0x7f);
    const end = index.indexOf(0, at);
    if (end < 0 || dropped > previous.length) break;
    const kept = previous.subarray(0, previous.length - dropped);
    previous = new Uint8Array(kept.length + end - at);
    previous.set(kept);
    previous.set(index.subarray(at, end), kept.length);
    paths.push(decoder.decode(previous));
    // Earlier versions fill each entry up to a multiple of eight bytes.
    start = version < 4 ? start + ((end - start + 8) & ~7) : end + 1;
  }
  return paths;
}
