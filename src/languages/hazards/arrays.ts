import type { Hazard, Member, Use } from '../../syntax/hazard';
import { shareOf } from '../../text/commonest';
import { quote } from '../../text/input-error';
import { cited, hasMoved, swapped } from './kit';

// Arrays that are no mere collection, in any language.

const NUMBER = /^(?:\(\w+\)\s*)?[-+]?(?:0[xb][\da-f_]+|\.?\d[\d_.]*(?:e[-+]?\d+)?)(?:[ulf]{1,3}|[uif]\d+)?$/i;
const BYTE = /^(?:\(\w+\)\s*)?(?:0x[\da-f]{2}(?:u8?)?|0b[01_]+)$/i;
const BYTE_TYPE =
  /(?:\b(?:s?bytes?|bytearray|u8|u?int8(?:_t)?|unsigned char|Buffer\.from|byteArrayOf)\b|U?Int8)[^\n]*$/i;
const NUMBERS_IN_A_ROW =
  /^(?:(?:new |const )?[A-Z]\w*)?[[({]\s*(?:[-+\d.exf]+\s*,\s*)+[-+\d.exf]*\s*[\])}]$/i;
const TEST_TABLE = /each|parametrize|cases|tests/i;
const COMPARED =
  /(?:[!=]=\s*|\b(?:to(?:Strict)?Equal|deep(?:Strict)?Equal|assert(?:Array|List)?Equals?|assertSame|assert_eq(?:ual)?!?|eql?)[( ](?:[^\n]*,)?\s*(?:&|vec!)?)\[$/;
/** A longer list is no tuple. */
export const TUPLE_LENGTH = 8;

/** The type of a literal. Names and calls could be of any. */
function typeOf(text: string): string | undefined {
  if (/^\w?["'`]/.test(text)) return 'string';
  if (/^(?:true|false)$/i.test(text)) return 'boolean';
  if (/^(?:[[{]|(?:async\s+)?(?:function\b|\([^()]*\)\s*=>))/.test(text)) return 'structure';
  return NUMBER.test(text) ? 'number' : undefined;
}

/** Values of several types that each have a role, as a name and its options do. */
export function areOfMixedTypes(texts: readonly string[]): boolean {
  return texts.length <= TUPLE_LENGTH && new Set(texts.map(typeOf).filter(Boolean)).size > 1;
}

const areNumbers = (items: readonly Member[]): boolean => items.every(({ text }) => NUMBER.test(text));
const isNegated = ({ text }: Member): boolean => /^["'`](?:![\w*./@{[]|-[Wf]no-)/.test(text);

/** An index that is no loop's counter picks one element by its place. */
function picksByPlace({ before, after }: Use): boolean {
  const index = /^\[([^\][\n]+)\](?!\s*=[^=])/.exec(after)?.[1].trim();
  return (
    !!index &&
    !/\.$/.test(before) &&
    !/^(?:\$?[a-z]|idx|index|number|[\d\s]*:.*|".*)$|rand|length|len\(|size/i.test(index)
  );
}

const BY_POSITION = 'change the meaning of these values, because it depends on their position';

export const ARRAY_HAZARDS: Hazard[] = [
  // ["src/**", "!src/old/**"]
  {
    of: 'values',
    consequence({ items }) {
      const pair = items.some(isNegated) && swapped(items, (a, b) => isNegated(a) !== isNegated(b));
      return (
        pair &&
        `change what ${cited(pair.find(isNegated)!)} excludes, because the last pattern that matches wins`
      );
    },
  },
  // []byte{0xCA, 0xFE}
  {
    of: 'values',
    consequence: ({ items, head }) =>
      areNumbers(items) &&
      (BYTE_TYPE.test(head) || items.every(({ text }) => BYTE.test(text))) &&
      'change the data in this table of bytes',
  },
  // [0, 0, 1, 0,⏎ 1, 0, 0, 0] and [[0, 1], [1, 0]]
  {
    of: 'values',
    isWeak: true,
    consequence({ items, head, whole }) {
      const isWrapped = /,.*,\s*\n.*,.*,/.test(whole);
      const isGrid =
        items.length >= (isWrapped ? TUPLE_LENGTH : 2 * TUPLE_LENGTH) &&
        areNumbers(items) &&
        (/^0x/.test(items[0].text) ||
          /\[\w+\]/.test(head) ||
          new Set(items.map(({ text }) => text)).size < items.length);
      const isMatrix =
        !TEST_TABLE.test(head) && shareOf(items, ({ text }) => NUMBERS_IN_A_ROW.test(text)) === 1;
      return (isGrid || isMatrix) && 'change the data in this table of numbers';
    },
  },
  // ["error", { max: 2 }]
  {
    of: 'values',
    consequence: ({ items, whole }) =>
      (items.length <= 3 || !whole.includes('\n')) &&
      areOfMixedTypes(items.map(({ text }) => text)) &&
      BY_POSITION,
  },
  // return [value, setValue]
  {
    of: 'values',
    head: /(?:\b(?:return|yield)|=>)\s*(?:array\s*\(|\[)$/,
    consequence: ({ items, whole }) =>
      items.length <= 4 &&
      !whole.includes('\n') &&
      items.some(({ text }) => /^[$a-z_]/.test(text) && !typeOf(text) && !text.includes('::')) &&
      BY_POSITION,
  },
  // const [user, posts] = await Promise.all([…])
  {
    of: 'values',
    head: /(?:\[[^[\]=]*,[^[\]=]*\]|\blist\([^()]*\)|^[ \t]*\w+, ?\w[\w, ]*)\s*=\s*(?:await\s+)?(?:Promise\.all\w*\(\s*)?\[$/m,
    consequence: () => BY_POSITION,
  },
  // ["usage:", "  sort FILE"].join("\n")
  {
    of: 'values',
    consequence({ items, head, tail, whole }) {
      const isJoined =
        /(?<![,|] ?["'])\.join\(\s*[[(]$|\bconcat\w*(?:\s+\S+)?\s*\(?\[$/.test(head) ||
        (/^[\])]\s*\.join\w*\(/.test(tail) &&
          (whole.includes('\n') || /\w/.test(whole)) &&
          items.some(({ text }) => !/^["'][\w.-]+["']$/.test(text)));
      const areLines = shareOf(items, ({ text }) => /\\n["']$/.test(text)) >= 0.5;
      return (isJoined || areLines) && 'change the text that is built from these parts';
    },
  },
  // expect(names).toEqual(["b", "a"])
  {
    of: 'values',
    isWeak: true,
    consequence: ({ head, owner }) =>
      (COMPARED.test(head) || /^(?:expected|want)/i.test(owner)) &&
      !/\b(?:set|sorted|Set)\($/.test(head.slice(0, -1)) &&
      'change the result that is expected here',
  },
  // size = [640, 480]
  {
    of: 'values',
    owner:
      /(?:^|[_-]|[a-z](?=[A-Z]))(?:[Ss]ize|[Ss]hape|[Pp]os(?:ition)?|[Cc]oord(?:inate)?s|[Cc]enter|[Oo]rigin|[Oo]ffset|[Cc]olou?r|rgba?|bbox|[Bb]ounds|[Mm]argin|[Pp]adding|[Vv]ersion|VERSION)$/,
    consequence: ({ items }) => items.length <= 4 && areNumbers(items) && BY_POSITION,
  },
  // DAYS = ["Sun", "Mon"]; DAYS[date.getDay()]
  {
    of: 'values',
    head: /=[^=\n]*$/,
    isWeak: true,
    consequence: ({ owner, usesOf }) =>
      usesOf(owner).some(
        (use) => picksByPlace(use) && !/^\[[^\]]*\](?:\[[^\]]*\])*\s*=[^=]/.test(use.after),
      ) && `change which item an index into ${quote(owner)} returns`,
  },
  // { "b", "a", NULL }
  {
    of: 'values',
    head: /\{$/,
    consequence({ items }) {
      const last = items.at(-1)!;
      const isEnd =
        /^(?:NULL|nullptr|\{\s*(?:(?:NULL|nullptr|0)\s*(?:,[^{}]*)?|-1\b[^{}]*\bNULL\s*)?\})$/.test(
          last.code.replace(/\s+/g, ' '),
        );
      return isEnd && hasMoved(last) && `move ${cited(last)}, which marks the end of the list`;
    },
  },
];
