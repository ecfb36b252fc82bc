import { decodeXML } from 'entities/decode';
import { emptyAt, slice, type Range } from '../../text/ranges';
import type { Column } from '../../text/spans';
import type { Items } from '../items';

// What a value means in its format: no quotes, no escapes, and nothing for null.

type Format = 'YAML' | 'TOML' | 'XML' | 'code';

export function formatOf({ layout, whole }: Items): Format {
  if (whole) return formatOf(whole);
  const name = layout?.code.syntax.name;
  return name === 'HTML' ? 'XML' : name === 'YAML' || name === 'TOML' || name === 'XML' ? name : 'code';
}

const NULL = /^(?:null|Null|NULL|None|nil|nullptr|undefined|~)$/;
/** Before a YAML value: its anchor, its tag, and the header of a block of text. */
const YAML_LEAD = /^(?:[&!]\S*\s+)*(?:[|>][-+\d]*(?: +#.*)?\s*\n\s*)?/;
const QUOTED = /^(?:[a-zA-Z@]{0,2}("""|'''|["'`])[^]*\1|<!\[CDATA\[[^]*\]\]>)$/;
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', 0: '\0' };

export function withoutBackslashes(raw: string): string {
  return raw.replace(
    /\\(?:u\{([\da-fA-F]{1,5})\}|u([\da-fA-F]{4})|U000([\da-fA-F]{5})|x([\da-fA-F]{2})|([^]))/g,
    (_, ...groups: (string | undefined)[]) => {
      const hex = groups.slice(0, 4).find(Boolean);
      return hex ? String.fromCodePoint(parseInt(hex, 16)) : (ESCAPES[groups[4]!] ?? groups[4]!);
    },
  );
}

/** The values at some ranges as the column of a key. */
export function valueColumn(
  text: string,
  count: number,
  format: Format,
  rangeOf: (item: number) => Range | undefined,
): Column {
  const [starts, ends] = [new Uint32Array(count), new Uint32Array(count)];
  const absent = new Uint8Array(count);
  const decoders = new Map<number, (raw: string) => string>();
  for (let item = 0, last = 0; item < count; item++) {
    let { start, end } = rangeOf(item) ?? emptyAt(last);
    if (format === 'YAML') start += YAML_LEAD.exec(text.slice(start, end))![0].length;
    const raw = text.slice(start, end);
    // Only code has prefixes before a quote, as in r"a".
    const quoted = (format === 'code' || /^["'<]/.test(raw) ? QUOTED.exec(raw) : null) as
      (string | undefined)[] | null;
    const mark = quoted?.[1];
    if (quoted) {
      start += mark ? raw.indexOf(mark) + mark.length : '<![CDATA['.length;
      end -= mark?.length ?? ']]>'.length;
    } else if (raw === '' || (format !== 'XML' && NULL.test(raw))) {
      absent[item] = 1;
      end = start;
    }
    const decode = decoderFor(raw, format, mark);
    if (decode) decoders.set(start, decode);
    starts[item] = start;
    ends[item] = last = end;
  }
  const unescape = (raw: string, start: number): string => decoders.get(start)?.(raw) ?? raw;
  return {
    text,
    starts,
    ends,
    absent: absent.includes(1) ? absent : undefined,
    unescape: decoders.size > 0 ? unescape : undefined,
  };
}

function decoderFor(
  raw: string,
  format: Format,
  mark: string | undefined,
): ((raw: string) => string) | undefined {
  if (format === 'XML') return raw.includes('&') && !raw.startsWith('<![') ? decodeXML : undefined;
  if (!mark)
    return /^[-+]?\d+(?:_\d+)+(?:\.\d+)?$/.test(raw) ? (number) => number.replaceAll('_', '') : undefined;
  if (mark[0] === "'" && format !== 'code')
    return format === 'YAML' && raw.includes("''") ? (text) => text.replaceAll("''", "'") : undefined;
  return raw.includes('\\') && !/^[rR@]/.test(raw) ? withoutBackslashes : undefined;
}

/** A name without its escapes, and without the sign of a symbol or a designator. */
export function nameAt(text: string, label: Range): string {
  const raw = slice(text, label);
  if (raw.includes('\\')) return withoutBackslashes(raw);
  return (raw[0] === ':' || raw[0] === '.') && !/["']/.test(text[label.start - 1]) ? raw.slice(1) : raw;
}
