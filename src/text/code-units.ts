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
