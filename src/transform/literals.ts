import { decoded, type Quoting } from '../syntax/value-style';

// Writes the new text of a string in code or data, with every character that is still there spelled as it was.

interface Unit {
  raw: string;
  plain: string;
}

function unitsOf(raw: string, { escapes, decode }: Quoting): Unit[] {
  const pattern = new RegExp(`(${escapes?.source ?? '(?!)'})|[\\ud800-\\udbff]?[^]`, 'g');
  return Array.from(raw.matchAll(pattern), ([unit, escape]) => ({
    raw: unit,
    plain: escape ? decode!(escape) : unit,
  }));
}

/** Whether it is the inside of one string, without an expression in it. */
export function isPlainString(raw: string, { escapes, decode, breaks }: Quoting): boolean {
  return !breaks.test(
    escapes ? raw.replace(escapes, (escape) => (decode!(escape) === escape ? escape : '_')) : raw,
  );
}

/** Nothing, if this kind of string cannot hold the value. */
export function respelled(raw: string, value: string, quoting: Quoting): string | undefined {
  const { encode = String } = quoting;
  const reads = (written: string): boolean =>
    decoded(written, quoting) === value && isPlainString(written, quoting);
  const isSimple = encode(value) === value && decoded(raw, quoting) === raw;
  const kept = isSimple ? value : withOldSpellings(unitsOf(raw, quoting), value, encode);
  // Beside a new neighbour, an old spelling can mean something else.
  return [kept, encode(value)].find(reads);
}

function withOldSpellings(units: Unit[], value: string, encode: (plain: string) => string): string {
  let [first, last, start, end] = [0, units.length, 0, value.length];
  while (first < last && value.startsWith(units[first].plain, start)) start += units[first++].plain.length;
  while (
    first < last &&
    end - units[last - 1].plain.length >= start &&
    value.endsWith(units[last - 1].plain, end)
  )
    end -= units[--last].plain.length;

  // Between the ends that did not change, each character takes its old spellings in turn.
  const spellings = new Map<string, string[]>();
  for (const { raw, plain } of units.slice(first, last).reverse())
    (spellings.get(plain) ?? spellings.set(plain, []).get(plain)!).push(raw);
  const long = [...spellings.keys()].filter((plain) => plain.length > 1);
  let middle = '';
  for (let at = start; at < end;) {
    const plain =
      long.find((each) => value.startsWith(each, at) && at + each.length <= end) ??
      String.fromCodePoint(value.codePointAt(at)!);
    middle += spellings.get(plain)?.pop() ?? encode(plain);
    at += plain.length;
  }
  const rawOf = (some: Unit[]): string => some.map(({ raw }) => raw).join('');
  return rawOf(units.slice(0, first)) + middle + rawOf(units.slice(last));
}
