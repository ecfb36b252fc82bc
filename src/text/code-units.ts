const encoder = new TextEncoder();

/** The text as bytes with `spare` more after it, if it is all ASCII. */
export function asciiBytes(text: string, spare: number): Uint8Array | undefined {
  if (/[\u0080-\uffff]/.test(text.slice(0, 1000))) return undefined;
  const bytes = new Uint8Array(text.length + spare);
  const { read, written } = encoder.encodeInto(text, bytes);
  return read === text.length && written === read ? bytes : undefined;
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
