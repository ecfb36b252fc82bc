/** One spelling for the name of a column, whatever its case, padding and encoding of accents. */
export function normalName(name: string): string {
  return name.trim().replace(/\s+/g, ' ').normalize().toLowerCase();
}
