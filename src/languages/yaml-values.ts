import { parsers, unlessInvalid } from '../syntax/parsing';
import type { Quoting, ValueStyle } from '../syntax/value-style';
import { fromEscape, withBackslashes } from './kit/values';

const OWN_ESCAPES: Record<string, string> = {
  '\\N': '\x85',
  '\\_': '\xa0',
  '\\L': '\u2028',
  '\\P': '\u2029',
  '\\ ': ' ',
};
const DOUBLE: Quoting = {
  ...withBackslashes('"'),
  decode: (escape) => OWN_ESCAPES[escape] ?? fromEscape(escape),
};
const SINGLE: Quoting = {
  escapes: /''/g,
  decode: () => "'",
  encode: (plain) => plain.replaceAll("'", "''"),
  breaks: /['\n]/,
};
/** Its lines must keep their indentation, which a step knows nothing of. */
const BLOCK_OF_TEXT: Quoting = { breaks: /^/ };

/** What a plain scalar is read as if it is no string, by YAML 1.2 or by the many programs that follow 1.1. */
const TYPES = [
  /^[-+]?(?:(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[-+]?\d+)?|0x[\da-f_]+|0o[0-7_]+|0b[01_]+|\.inf|\.nan)$/i,
  /^[-+]?\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?$/,
  /^(?:true|false|yes|no|on|off|y|n)$/i,
  /^(?:null|~|<<|=)$/i,
  /^\d{4}-\d\d?-\d\d?(?:[Tt ][\d:. +Z-]+)?$/,
];
const typeOf = (plain: string): number => TYPES.findIndex((type) => type.test(plain));
const NEEDS_QUOTES = /^$|^[\s,[\]{}#&*!|>'"%@`]|^[-?:](?!\S)|^(?:---|\.\.\.)|:(?!\S)|\s#|\s$|[\p{Cc}\ufeff]/u;
/** Within brackets, these end a plain scalar. One that has them already stands in none. */
const FLOW_SIGNS = /[,[\]{}]/;

export const YAML_VALUES: ValueStyle = {
  // An anchor, a tag, and the header of a block of text.
  lead: /^(?:[&!]\S*\s+)*(?:[|>][-+\d]*(?: +#.*)?\s*\n\s*)?/,
  nulls: /^(?:null|Null|NULL|~)$/,
  quotingOf: (opener) =>
    /(?<!\S)[|>]/.test(opener)
      ? BLOCK_OF_TEXT
      : opener.endsWith('"')
        ? DOUBLE
        : opener.endsWith("'")
          ? SINGLE
          : undefined,
  joinedLines(written) {
    const [record] = (unlessInvalid(parsers().loadYaml, `key: ${written}\n`) ?? []) as Partial<
      Map<string, unknown>[]
    >;
    const value = record?.get('key');
    return typeof value === 'string' ? value : undefined;
  },
  bare(old, value) {
    if (NEEDS_QUOTES.test(old)) return undefined;
    const isSafe = !NEEDS_QUOTES.test(value) && (FLOW_SIGNS.test(old) || !FLOW_SIGNS.test(value));
    return isSafe && [-1, typeOf(old)].includes(typeOf(value)) ? value : JSON.stringify(value);
  },
};
