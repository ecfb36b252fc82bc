/** One spelling for the name of a column, whatever its case, padding and encoding of accents. */
export function normalName(name: string): string {
  return name.trim().replace(/\s+/g, ' ').normalize().toLowerCase();
}

/** Where a name is among others: as it is spelled, or else in its normal form. -1 if it is not. */
export function indexOfName(names: readonly (string | undefined)[], name: string): number {
  const [exact, wanted] = [names.indexOf(name), normalName(name)];
  return exact >= 0 ? exact : names.findIndex((each) => each !== undefined && normalName(each) === wanted);
}
