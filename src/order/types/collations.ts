import { mapSpans, textAt } from '../../text/spans';
import type { KeyType } from './key-type';
import { byCodePoints } from './text';

// Ways in which tools and people compare names. Each is the code-point order of a key that is made from the name.

function byDerivedKey(
  label: string,
  example: string,
  keyOf: (name: string) => string,
  orderName = label,
): KeyType {
  return {
    label,
    orderName,
    example,
    read(column) {
      const keys = mapSpans(column, keyOf);
      return {
        ordering: byCodePoints(keys),
        missing: column.absent,
        show: (item) => textAt(column, item),
        identity: (item) => textAt(keys, item),
      };
    },
  };
}

/** Between the parts of a key. It ranks below every character of a name. */
const PART = '\x01';

/** Digits that order by their value. */
const byValue = (name: string): string =>
  name.replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(48 + digits.length)}${digits}`);
const isConstant = (name: string): boolean => /^[\p{Lu}\d_]+$/u.test(name);
const isCapitalised = (name: string): boolean => /^\p{Lu}/u.test(name);

export const lowercase = byDerivedKey(
  'lower-case order',
  '_a, a, B: by code point, in small letters',
  (name) => name.toLowerCase(),
);

export const alphanumeric = byDerivedKey(
  'letters and digits only',
  'backdrop, back-end, backfire',
  (name) =>
    name
      .normalize('NFD')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, ''),
  'alphanumeric order',
);

export const isort = byDerivedKey('isort order', 'MAX, Kiln, fire: constants, classes, the rest', (name) => {
  const [word] = name.split(' ', 1);
  return `${word.length > 1 && isConstant(word) && /\p{Lu}/u.test(word) ? 0 : isCapitalised(word) ? 1 : 2}${byValue(name.toLowerCase())}`;
});

const PATH_STARTS = ['self', 'super', 'crate'];
const SIGNS = new Map(Object.entries({ '*': '4', '{': '5', '}': '', ',': '', as: '' }));

/** Segment by segment: the starts of relative paths, then names, a glob, and a list. */
function usePath(identifier: (name: string) => string): (path: string) => string {
  const segment = (token: string): string => {
    if (PATH_STARTS.includes(token)) return String(PATH_STARTS.indexOf(token));
    return SIGNS.get(token) ?? `3${identifier(token)}`;
  };
  return (path) => (path.match(/(?:^::)?(?:r#)?[\p{L}\d_]+|[*{},]/gu) ?? []).map(segment).join(PART);
}

export const rustfmt = byDerivedKey(
  'rustfmt order',
  'fire, Kiln, MAX: the rest, types, constants',
  usePath((name) => `${Number(isConstant(name))}${Number(isCapitalised(name))}${name}`),
);

export const rustfmt2024 = byDerivedKey(
  'rustfmt 2024 order',
  'Kiln, fire, u8, u16',
  usePath((name) => byValue(name.replace(/^r#/, '')).replaceAll('_', '!')),
);

export const ktlint = byDerivedKey('ktlint order', 'Kiln, any, `in`, mock: without backticks', (name) =>
  name.replaceAll('`', ''),
);

export const buildifier = byDerivedKey('buildifier order', 'a.c, :near, //far, @other', (label) => {
  const phase = [':', '//', '@'].findIndex((start) => label.startsWith(start)) + 1;
  return `${phase}${label.replace(/[.:]/g, PART)}\0${label}`;
});
