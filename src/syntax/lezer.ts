/* eslint-disable @typescript-eslint/no-require-imports -- a grammar is set up when it is first used, not before */
import type { Parser, Tree as LezerTree } from '@lezer/common';
import type { LRParser } from '@lezer/lr';
import { sharedHead, sharedTail } from '../text/shared-ends';

// Only the worker has this file, so that the extension host never loads a grammar.

type Package = { parser: LRParser };
const javascript = (dialect: string): Parser =>
  (require('@lezer/javascript') as Package).parser.configure({ dialect });

const PARSERS = {
  javascript: () => javascript('jsx'),
  typescript: () => javascript('ts'),
  tsx: () => javascript('ts jsx'),
  python: () => (require('@lezer/python') as Package).parser,
  go: () => (require('@lezer/go') as Package).parser,
  rust: () => (require('@lezer/rust') as Package).parser,
  java: () => (require('@lezer/java') as Package).parser,
  cpp: () => (require('@lezer/cpp') as Package).parser,
  php: () => (require('@lezer/php') as Package).parser,
  css: () => (require('@lezer/css') as Package).parser,
  scss: () => (require('@lezer/sass') as Package).parser,
  html: () => (require('@lezer/html') as Package).parser.configure({ dialect: 'selfClosing' }),
  xml: () => (require('@lezer/xml') as Package).parser,
  yaml: () => (require('@lezer/yaml') as Package).parser,
  markdown() {
    const { parser, GFM } = require('@lezer/markdown') as typeof import('@lezer/markdown');
    // Nothing here needs hard line breaks, and their parser reads a run of spaces again from each space.
    return parser.configure([GFM, { remove: ['HardBreak'] }]);
  },
} satisfies Record<string, () => Parser>;

export type ParserName = keyof typeof PARSERS;

/** Below this, a parse from scratch costs no more than finding what changed. */
const REUSE_FROM_LENGTH = 20_000;
/** A document before and after a sort, and a language inside it. */
const TREES_KEPT = 4;

interface Parsed {
  name: ParserName;
  text: string;
  tree: LezerTree;
}

const parsers = new Map<ParserName, Parser>();
let kept: Parsed[] = [];

function parserOf(name: ParserName): Parser {
  return parsers.get(name) ?? parsers.set(name, PARSERS[name]()).get(name)!;
}

export function parseAfresh(name: ParserName, text: string): LezerTree {
  return parserOf(name).parse(text);
}

/** The same text gets the same tree again, and a changed text is parsed only where it changed. */
export function parseWithLezer(name: ParserName, text: string): LezerTree {
  const same = kept.find((each) => each.name === name && each.text === text);
  const tree = same?.tree ?? parseAgain(name, text);
  kept = [{ name, text, tree }, ...kept.filter((each) => each !== same)].slice(0, TREES_KEPT);
  return tree;
}

/** How a parser recovers from an error depends on what it reuses, so only trees without errors count, before and after. */
function parseAgain(name: ParserName, text: string): LezerTree {
  const last = kept.find((each) => each.name === name);
  // HTML closes elements without an error, and does so in other places when parts are reused.
  const isWorthIt = last && name !== 'html' && text.length >= REUSE_FROM_LENGTH && !hasErrors(last.tree);
  const tree = isWorthIt ? parserOf(name).parse(text, unchangedParts(last, text)) : undefined;
  return tree && !hasErrors(tree) ? tree : parseAfresh(name, text);
}

function hasErrors(tree: LezerTree): boolean {
  for (const cursor = tree.cursor(); cursor.next();) if (cursor.type.isError) return true;
  return false;
}

function unchangedParts(last: Parsed, text: string): Parameters<Parser['parse']>[1] {
  const head = sharedHead(text, last.text);
  const tail = sharedTail(text, last.text, head);
  const { TreeFragment } = require('@lezer/common') as typeof import('@lezer/common');
  const change = { fromA: head, toA: last.text.length - tail, fromB: head, toB: text.length - tail };
  return TreeFragment.applyChanges(TreeFragment.addTree(last.tree), [change]);
}
