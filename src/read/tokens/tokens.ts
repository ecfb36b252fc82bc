import { lineEnd, lineStart, nextLine } from '../../text/lines';
import type { Token } from '../syntax';

const { raw } = String;

function escaped(literal: string): string {
  return literal.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}

export function lineComment(opener: string): Token {
  return { kind: 'comment', start: raw`${opener}[^\r\n]*` };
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

/** With backslash escapes. A quote that is not closed on its line is an apostrophe or a slip, and opens nothing. */
export function quoted(quote: string, { multiline = false, after = '' } = {}): Token {
  const stop = new RegExp(raw`\\\r?[^]|${escaped(quote)}${multiline ? '' : raw`|\n`}`, 'g');
  return {
    kind: 'string',
    start: after + escaped(quote),
    end(text, start) {
      stop.lastIndex = start + quote.length;
      let found = stop.exec(text);
      while (found?.[0].startsWith('\\')) found = stop.exec(text);
      return found?.[0] === quote ? stop.lastIndex : -1;
    },
  };
}

export const slashComments = [lineComment('//'), enclosed('comment', raw`/\*`, '*/')];
export const hashComment = lineComment(raw`(?<!\S)#`);
export const escape: Token = { kind: 'skip', start: raw`\\[^\r\n]` };
export const character: Token = {
  kind: 'string',
  start: raw`'(?:\\[^\n][^'\n]{0,9}|[^'\\\n]|[\ud800-\udbff].)'`,
};
export const strings = [escape, quoted('"'), quoted("'")];

export const regularExpression: Token = {
  kind: 'string',
  start: raw`/(?<=(?:^|[(,=:[!&|?{;]|=>|\breturn)[ \t]{0,80}/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,400}/`,
};

/** A template literal, with the templates and strings inside its `${}`. */
export const template: Token = {
  kind: 'string',
  start: '`',
  end(text, start) {
    const inText = /\\[^]|`|\$\{/g;
    const inCode = /[`{}]|"[^"\n]*"|'[^'\n]*'/g;
    const open = ['`'];
    let at = start + 1;
    while (open.length > 0) {
      const pattern = open.at(-1) === '`' ? inText : inCode;
      pattern.lastIndex = at;
      const found = pattern.exec(text)?.[0];
      if (found === undefined) return text.length;
      at = pattern.lastIndex;
      if (found === (pattern === inText ? '`' : '}')) open.pop();
      else if (found === '`' || found.endsWith('{')) open.push(found);
    }
    return at;
  },
};

export const hereDocument: Token = {
  kind: 'string',
  start: raw`(?<!<)<<[-~]?[ \t]?['"\\]?[A-Za-z_]\w*`,
  end(text, start, opener) {
    const closer = new RegExp(raw`^[ \t]*${/\w+$/.exec(opener)![0]}$`, 'gm');
    closer.lastIndex = nextLine(text, start);
    return closer.exec(text) ? closer.lastIndex : -1;
  },
};

export const fencedCode: Token = {
  kind: 'string',
  start: '(?:`{3,}|~{3,})(?<=^[ \\t]*[`~]+)',
  end(text, start, opener) {
    const closer = new RegExp(raw`^[ \t]*${opener}+[ \t]*$`, 'gm');
    closer.lastIndex = nextLine(text, start);
    return closer.exec(text) ? closer.lastIndex : text.length;
  },
};

/** The end of the lines below that are indented deeper than the YAML node which owns the scalar at `start`. */
function endOfYamlScalar(text: string, start: number, isPlain: boolean): number {
  const before = text.slice(lineStart(text, start), start).replace(/(?:[&!]\S*\s+)+$/, '');
  const dashes = /^[ \t]*(?:[-?:][ \t]+)*/.exec(before)![0];
  const hasKey = dashes.length < before.length;
  const owner = hasKey
    ? dashes.length
    : dashes.trim()
      ? dashes.trimEnd().length - 1
      : Math.max(0, dashes.length - 1);
  let end = lineEnd(text, start);
  for (let line = nextLine(text, end); line < text.length; line = nextLine(text, line)) {
    const content = text.slice(line, lineEnd(text, line));
    const indent = content.search(/\S/);
    // In a block scalar, white space past the indentation is content, and with + so are empty lines.
    if (
      indent < 0 &&
      !isPlain &&
      (content.length > owner + 1 || /^.\d?\+/.test(text.slice(start, start + 3)))
    )
      end = line + content.length;
    if (indent < 0) continue;
    if (indent <= owner || (isPlain && /^\s*#|:(?:\s|$)/.test(content))) break;
    end = line + (isPlain ? content.replace(/\s#.*/, '').trimEnd() : content).length;
  }
  return end;
}

export const yamlTokens: Token[] = [
  hashComment,
  { kind: 'skip', start: raw`[-?:](?!\S)|:(?<=["']:)|[&!][^\s,[\]{}]*|^(?:---|\.\.\.)(?!\S)` },
  quoted('"', { multiline: true }),
  { kind: 'string', start: raw`'[^']*(?:''[^']*)*'` },
  {
    kind: 'string',
    start: raw`[|>][-+\d]*(?=[ \t]*(?:#.*)?$)`,
    end: (text, start) => endOfYamlScalar(text, start, false),
  },
  {
    // A plain scalar, in which quotes and brackets mean nothing.
    kind: 'string',
    start: raw`[^\s,[\]{}]`,
    end(text, start, _opener, inBrackets) {
      const stop = inBrackets ? /:(?=[\s,[\]{}])|\s#|[,[\]{}\r\n]|$/g : /:(?!\S)|[ \t]#|[\r\n]|$/g;
      stop.lastIndex = start + 1;
      const found = stop.exec(text)!;
      const end = start + text.slice(start, found.index).trimEnd().length;
      const goesOn = !inBrackets && /[\r\n]/.test(found[0]) ? endOfYamlScalar(text, start, true) : 0;
      return goesOn > found.index ? goesOn : end;
    },
  },
];
