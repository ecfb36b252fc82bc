const encoder = new TextEncoder();

/** Readers may run this far past the end of the text. */
const SPARE = 16;
const REMEMBERED_FROM = 100_000;

/** A sort reads a long text as bytes for its keys and again for its result. They go when memory is needed. */
let last: WeakRef<{ text: string; bytes: Uint8Array }> | undefined;

/** The text as bytes, with 16 spare ones after it, if it is all ASCII. They must not be changed. */
export function asciiBytes(text: string): Uint8Array | undefined {
  const known = last?.deref();
  if (known?.text === text) return known.bytes;
  if (/[\u0080-\uffff]/.test(text.slice(0, 1000))) return undefined;
  const bytes = new Uint8Array(text.length + SPARE);
  const { read, written } = encoder.encodeInto(text, bytes);
  if (read !== text.length || written !== read) return undefined;
  if (text.length > REMEMBERED_FROM) last = new WeakRef({ text, bytes });
  return bytes;
}

export function codeUnits(text: string, spare: number): Uint16Array {
  const units = new Uint16Array(text.length + spare);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return units;
}

/** As many as a call takes as arguments anywhere. */
const UNITS_AT_ONCE = 8192;

/** Unlike a decoder, this keeps half a surrogate pair. */
export function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < units.length; at += UNITS_AT_ONCE) {
    pieces.push(
      String.fromCharCode.apply(null, units.subarray(at, at + UNITS_AT_ONCE) as unknown as number[]),
    );
  }
  return pieces.join('');
}
