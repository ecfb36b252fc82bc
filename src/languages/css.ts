import type { Grammar } from '../syntax/grammar';
import { ARGUMENTS, statements } from '../syntax/list-class';
import type { Syntax } from '../syntax/syntax';
import { STYLES } from './kit/token-rules';
import { strings } from './kit/tokens';
import { anyIs, separated } from './kit/tree-rules';

const RULES = statements('CSS rules');

const grammar: Omit<Grammar, 'parser'> = {
  strings: 'StringLiteral ParenthesizedContent',
  comments: 'Comment LineComment',
  readsInParts: true,
  lists: {
    StyleSheet: { ...RULES, bare: true },
    // Variables, includes and nested rules have no name, and so stay among the declarations.
    Block: [
      {
        kind: 'named',
        noun: 'declaration',
        what: 'CSS rules',
        isBody: true,
        when: anyIs('Declaration'),
        trailers: ';',
        name: /^([\w-]+)\s*:(?![^]*\}$)/d,
        keyed: true,
      },
      { ...RULES, role: 'members' },
    ],
    KeyframeList: { ...statements('the steps of an animation'), starts: 'KeyframeSelector' },
    ArgList: separated(ARGUMENTS),
  },
};

export const CSS: Syntax[] = [
  {
    ...STYLES,
    ids: 'css',
    extensions: 'css pcss',
    comment: ['/*', '*/'],
    tokens: strings,
    grammar: { ...grammar, parser: 'css' },
  },
  {
    ...STYLES,
    ids: 'scss',
    extensions: 'scss',
    comment: ['//'],
    tokens: strings,
    grammar: { ...grammar, parser: 'scss' },
  },
];
