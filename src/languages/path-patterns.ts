import type { Hazard, Member } from '../syntax/hazard';
import type { Syntax } from '../syntax/syntax';
import { cited, swapped } from './hazards/kit';
import { lineComment } from './kit/tokens';

// Files whose lines start with a pattern for paths, and in which the last line that matches wins.

/** Whether one name can fit both. It compares only what stands before and after all wildcards, so it errs towards yes. */
function canShareName(a: string, b: string): boolean {
  const [first, second] = [a, b].map((glob) => glob.split(/[*?]|\[.*?\]/));
  if (first.length === 1 && second.length === 1) return a === b;
  const fits = (own: string[], other: string[]): boolean =>
    (own[0].startsWith(other[0]) || (own.length > 1 && other[0].startsWith(own[0]))) &&
    (own.at(-1)!.endsWith(other.at(-1)!) || (own.length > 1 && other.at(-1)!.endsWith(own.at(-1)!)));
  return first.length === 1 ? fits(first, second) : fits(second, first);
}

/** Its parts from the top, where "**" is any number of folders. */
function partsOf(pattern: string, mayBeFolder: RegExp): string[] {
  const parts = pattern.split('/').filter(Boolean);
  const isAnywhere = !/\/./.test(pattern);
  return [...(isAnywhere ? ['**'] : []), ...parts, ...(mayBeFolder.test(pattern) ? ['**'] : [])];
}

function canSharePath(a: readonly string[], b: readonly string[]): boolean {
  if (a.length === 0 || b.length === 0) return [...a, ...b].every((part) => part === '**');
  if (a[0] === '**' || b[0] === '**') return canSharePath(a.slice(1), b) || canSharePath(a, b.slice(1));
  return canShareName(a[0], b[0]) && canSharePath(a.slice(1), b.slice(1));
}

/** What lines say of a path conflicts if `differ` holds for the words after their patterns. */
function lastMatchWins(
  what: string,
  mayBeFolder: RegExp,
  differ: (a: string[], b: string[]) => boolean,
): Hazard[] {
  const hazardAmong = (items: readonly Member[]): string | undefined => {
    const lines = new Map(
      items.map((item) => [
        item,
        { parts: partsOf(item.name, mayBeFolder), words: item.text.split(/\s+/).slice(1) },
      ]),
    );
    const pair = swapped(items, (above, below) => {
      const [a, b] = [lines.get(above)!, lines.get(below)!];
      return differ(a.words, b.words) && canSharePath(a.parts, b.parts);
    });
    return (
      pair &&
      `${what}, because ${cited(pair[0])} and ${cited(pair[1])} can match the same path and the last match wins`
    );
  };
  return [
    { consequence: ({ items }) => hazardAmong(items) },
    // Even where those keep their order, such a list was ordered from the general to the particular.
    {
      isWeak: true,
      consequence: ({ items }) =>
        hazardAmong(items.map((item) => ({ ...item, to: -item.from })))?.replace(/^change/, 'risk changing'),
    },
  ];
}

const attributeOf = (word: string): string =>
  word.replace(/^[-!]|=.*/g, '').replace(/^(?:binary|eol)$/, 'text');

const PATTERNS = {
  extensions: '',
  comment: ['#'],
  tokens: [lineComment('^#'), { kind: 'skip', start: String.raw`[()[\]{}]` }],
  lists: [],
  top: { kind: 'values', name: /^((?:\\.|\S)+)/d },
} satisfies Partial<Syntax>;

export const PATH_PATTERNS: Syntax[] = [
  {
    ...PATTERNS,
    ids: 'ignore',
    fileNames: /^\.[\w-]*ignore$|\.(?:git|docker)ignore$|^(?:exclude|ignore|sparse-checkout)$/,
    top: { kind: 'values' },
    fixed: /^!/,
  },
  {
    ...PATTERNS,
    ids: 'codeowners',
    fileNames: /^CODEOWNERS$/,
    // GitLab's sections.
    fixed: /^\^?\[[^\]]*\](?:\[\d+\])?(?:\s|$)/,
    // Any name may be a folder's, as chart.js is. Only a pattern such as *.md is taken for files alone.
    hazards: lastMatchWins(
      'change who owns a file',
      /(?:^|\/)(?![^/]*\*[^/]*\.)[^/]*$/,
      (a, b) => a.join() !== b.join(),
    ),
  },
  {
    ...PATTERNS,
    ids: 'gitattributes properties',
    fileNames: /\.gitattributes$/,
    fixed: /^\[attr\]/,
    hazards: lastMatchWins('change the attributes of a file', /\/$/, (a, b) =>
      a.some(
        (word) =>
          !b.includes(word) &&
          b.some((other) => !a.includes(other) && attributeOf(other) === attributeOf(word)),
      ),
    ),
  },
];
