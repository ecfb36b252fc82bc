import type { Quoting, ValueStyle } from '../../syntax/value-style';

// What the languages' styles of values are put together from.

export const NULLS = /^(?:null|Null|NULL|None|nil|nullptr|undefined|~)$/;
const NUMBER =
  /^[-+]?(?:(?:0|[1-9]\d*(?:_\d+)*)(?:\.\d+(?:_\d+)*)?(?:e[-+]?\d+)?|0x[\da-f]+(?:_[\da-f]+)*|0o[0-7]+|0b[01]+)$/i;
const ESCAPE =
  /\\(?:u\{[\da-fA-F]{1,5}\}|u[dD][89abAB][\da-fA-F]{2}\\u[\da-fA-F]{4}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|x[\da-fA-F]{2}|[0-7]{1,3}|N\{[^}]*\}|\r\n|[^])/g;
// prettier-ignore
const LETTERS: Record<string, string> = { a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\n': '', '\r': '' };

/** An escape that is not known stands for itself. */
export function fromEscape(escape: string): string {
  const sign = escape[1];
  if (/[0-7]/.test(sign)) return String.fromCharCode(parseInt(escape.slice(1), 8));
  if (/[uUx]/.test(sign) && escape.length > 2)
    return String.fromCodePoint(...escape.match(/[\da-f]+/gi)!.map((hex) => parseInt(hex, 16)));
  return LETTERS[sign] ?? (/[\\"'`/$#]/.test(sign) ? sign : escape);
}

export function withoutBackslashes(raw: string): string {
  return raw.includes('\\') ? raw.replace(ESCAPE, fromEscape) : raw;
}

const orAt = (source: string, pattern?: RegExp): RegExp =>
  new RegExp(pattern ? `${source}|${pattern.source}` : source);

/** Between two `mark`s, with backslashes for escapes. */
export function withBackslashes(mark: string, expression?: RegExp): Quoting {
  const inJson = (plain: string): string => JSON.stringify(plain).slice(1, -1);
  const encode =
    mark[0] === '"'
      ? inJson
      : (plain: string) => inJson(plain).replaceAll('\\"', '"').replaceAll(mark[0], `\\${mark[0]}`);
  return { escapes: ESCAPE, decode: fromEscape, encode, breaks: orAt(mark, expression) };
}

export function verbatim(mark: string, expression?: RegExp): Quoting {
  return { breaks: orAt(/^["']$/.test(mark) ? `[${mark}\\n]` : mark, expression) };
}

/** In single quotes that know no escape but those of a quote and a backslash. */
export const SINGLE_QUOTED: Quoting = {
  escapes: /\\[\\']/g,
  decode: (escape) => escape[1],
  encode: (plain) => plain.replace(/[\\']/g, '\\$&'),
  breaks: /'|\\$/,
};

/** A number stays one if it can, and else becomes a string. */
export function numberOrString(form = NUMBER): ValueStyle['bare'] {
  return (old, value) => (!NUMBER.test(old) ? undefined : form.test(value) ? value : JSON.stringify(value));
}

/** Strings as most code has them, but for the kinds in `own`, by their quote. */
export function codeValues(own: Record<string, Quoting> = {}): ValueStyle {
  const known = new Map(Object.entries(own));
  const usual = (opener: string): Quoting => {
    const mark = opener.replace(/^[\w@]+/, '');
    const expression = /^\w?[fF]/.test(opener) ? /\{/ : mark === '`' ? /\$\{/ : undefined;
    return /^\w?[rR@]/.test(opener) ? verbatim(mark, expression) : withBackslashes(mark, expression);
  };
  return {
    nulls: NULLS,
    hasPrefixes: true,
    quotingOf: (opener) =>
      /["'`]$/.test(opener) ? (known.get(opener) ?? known.set(opener, usual(opener)).get(opener)) : undefined,
    bare: numberOrString(),
  };
}

/** For a language whose strings in double quotes may hold expressions that start so. */
export function interpolating(expression: RegExp, single = withBackslashes("'", expression)): ValueStyle {
  return codeValues({
    '"': withBackslashes('"', expression),
    '"""': withBackslashes('"""', expression),
    "'": single,
  });
}

export const CODE_VALUES = codeValues();
