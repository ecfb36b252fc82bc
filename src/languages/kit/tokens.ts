import type { Token } from '../../syntax/syntax';
import { nextLine } from '../../text/lines';

const { raw } = String;

export function escaped(literal: string): string {
  return literal.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}

export function lineComment(opener: string): Token {
  return { kind: 'comment', start: raw`${opener}[^\r\n]*` };
}

/** A string that one pattern matches whole. */
export function literal(start: string): Token {
  return { kind: 'string', start };
}

/** Runs up to `closer`, or to the end of the text. */
export function enclosed(
  kind: Token['kind'],
  opener: string,
  closer: string | ((opener: string) => string),
): Token {
  return {
    kind,
    start: opener,
    end(text, start, written) {
      const wanted = typeof closer === 'string' ? closer : closer(written);
      const close = text.indexOf(wanted, start + written.length);
      return close < 0 ? text.length : close + wanted.length;
    },
  };
}

interface Quoting {
  multiline?: boolean;
  /** A pattern for what must stand before the quote. */
  after?: string;
  /** A pattern for an escape. The default is a backslash with what follows it. */
  escape?: string;
  /** A pattern for what opens code within the string. It ends in a bracket. */
  code?: string;
  /** A pattern for what hides brackets and quotes in that code. The default is escapes and other strings. */
  inert?: string;
  /** A pattern for the end. The default is the quote. */
  closer?: string;
}

/** Far above real use. */
const MAX_STRING_NESTING = 20;
const INERT = raw`\\.|'[^'\n]*'|"(?:[^"\\\n]|\\.)*"`;

/** A quote that is not closed on its line is an apostrophe or a slip, and opens nothing. */
export function quoted(
  quote: string,
  {
    multiline,
    after = '',
    escape = raw`\\\r?[^]`,
    code = '(?!)',
    inert = INERT,
    closer = escaped(quote),
  }: Quoting = {},
): Token {
  const inText = new RegExp(raw`(${code})|${escape}|(${closer})|(${multiline ? '(?!)' : raw`\n`})`, 'g');
  const inCode = new RegExp(raw`(${escaped(quote)})|${inert}|[(){}]`, 'g');
  function endOf(text: string, from: number, nesting: number): number {
    // Only the kind of bracket that opened the code counts: the shell's "${name%(*}" has no other pair.
    for (let at = from, depth = 0, pair = ''; at >= 0 && nesting < MAX_STRING_NESTING;) {
      const pattern = depth > 0 ? inCode : inText;
      pattern.lastIndex = at;
      const found = pattern.exec(text);
      if (!found || found[3]) break;
      at = pattern.lastIndex;
      if (found[2]) return at;
      if (depth === 0 && found[1]) [depth, pair] = [1, found[1].endsWith('(') ? '()' : '{}'];
      else if (found[1]) at = endOf(text, at, nesting + 1);
      else if (depth > 0) depth += Number(found[0] === pair[0]) - Number(found[0] === pair[1]);
    }
    return -1;
  }
  return {
    kind: 'string',
    start: after + escaped(quote),
    end: (text, start, opener) => endOf(text, start + opener.length, 0),
  };
}

/** Words that open and close a block. `after` is a pattern for what must stand before them on their line. */
export function keywords(kind: 'opens' | 'closes', words: string, after = '^|[^.:@$-]'): Token {
  return {
    kind,
    start: raw`\b(?:${words.replaceAll(' ', '|')})(?<=(?:${after})[ \t]{0,80}\b\w+)(?![\w?!:=]|-(?!-))`,
  };
}

/** The opener ends in the word that closes it on a line of its own. */
export function hereDocument(opener: string): Token {
  return {
    kind: 'string',
    start: opener,
    startsBelow: true,
    end(text, start, written) {
      const closer = new RegExp(raw`^[ \t]*${/(\w+)\W?$/.exec(written)![1]}$`, 'gm');
      closer.lastIndex = nextLine(text, start);
      return closer.exec(text) ? closer.lastIndex : -1;
    },
  };
}

export const blockComment = enclosed('comment', raw`/\*`, '*/');
export const slashComments = [lineComment('//'), blockComment];
const nestingComment: Token = {
  ...blockComment,
  end(text, start) {
    const marks = /\/\*|\*\//g;
    marks.lastIndex = start;
    for (let depth = 0, mark; (mark = marks.exec(text));)
      if ((depth += mark[0] === '/*' ? 1 : -1) === 0) return marks.lastIndex;
    return text.length;
  },
};
export const nestingSlashComments = [lineComment('//'), nestingComment];
export const hashComment = lineComment(raw`(?<!\S)#`);
export const escape: Token = { kind: 'skip', start: raw`\\[^\r\n]` };
export const strings = [escape, quoted('"'), quoted("'", { after: raw`(?<![\w'])` })];
