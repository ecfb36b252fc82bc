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
}

/** Far above real use. */
const MAX_STRING_NESTING = 20;

/** A quote that is not closed on its line is an apostrophe or a slip, and opens nothing. */
export function quoted(
  quote: string,
  { multiline, after = '', escape = raw`\\\r?[^]`, code = '(?!)' }: Quoting = {},
): Token {
  const inText = new RegExp(
    raw`(${code})|${escape}|(${escaped(quote)})|(${multiline ? '(?!)' : raw`\n`})`,
    'g',
  );
  const inCode = new RegExp(raw`([({])|([)}])|(${escaped(quote)})|\\.|'[^'\n]*'`, 'g');
  function endOf(text: string, from: number, nesting: number): number {
    for (let at = from, depth = 0; at >= 0 && nesting < MAX_STRING_NESTING;) {
      const pattern = depth > 0 ? inCode : inText;
      pattern.lastIndex = at;
      const found = pattern.exec(text);
      if (!found || (depth === 0 && found[3])) break;
      at = pattern.lastIndex;
      if (found[1]) depth++;
      else if (found[2] && depth-- === 0) return at;
      else if (found[3]) at = endOf(text, at, nesting + 1);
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
    start: raw`\b(?:${words.replaceAll(' ', '|')})(?<=(?:${after})[ \t]{0,80}\b\w+)(?![\w?!:=-])`,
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
export const hashComment = lineComment(raw`(?<!\S)#`);
export const escape: Token = { kind: 'skip', start: raw`\\[^\r\n]` };
export const strings = [escape, quoted('"'), quoted("'", { after: raw`(?<![\w'])` })];
