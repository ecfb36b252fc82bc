export function count(value: number): string {
  return Math.round(value).toLocaleString('en-US');
}

export function milliseconds(value: number): string {
  return `${value < 10 ? value.toFixed(1) : count(value)} ms`;
}

export function percent(share: number): string {
  return share > 0 && share < 0.005 ? 'under 1%' : `${Math.round(share * 100)}%`;
}

export function nLgN(n: number): number {
  return n > 1 ? n * Math.log2(n) : 0;
}

/** A figure beside the n·lg n that a good sort needs about. */
export function scaled(value: number, n: number): string {
  return n > 1 ? `${(value / nLgN(n)).toFixed(2)} × n·lg n` : '';
}
