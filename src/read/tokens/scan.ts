import type { Range } from '../../text/ranges';
import type { Syntax } from '../syntax';

export const CODE = 0;
export const STRING = 1;
export const COMMENT = 2;

/** A pair of brackets, or of tags. The range includes them. */
export interface Bracket extends Range {
  /** The opening bracket, or the name of the tag after `<`. */
  readonly opener: string;
  readonly inside: Range;
  readonly parent: Bracket | undefined;
}

export interface Scan {
  /** CODE, STRING or COMMENT for each character from `offset` on. */
  kinds: Uint8Array;
  offset: number;
  /** In the order in which they open. */
  brackets: Bracket[];
  /** The offsets of brackets that have no partner. */
  strays: number[];
}

interface Open {
  opener: string;
  start: number;
  inside: { start: number; end: number };
  end: number;
  parent: Bracket | undefined;
}

const CLOSERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };
const TAG = String.raw`</?[A-Za-z_][^\s<>/]*(?:[^<>"']|"[^"]{0,10000}"|'[^']{0,10000}'){0,10000}>`;
const VOID_TAG = /^<(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const RAW_TAG = /^<(?:script|style|pre|textarea)$/;
/** A closing bracket looks this far down the stack for its partner. */
const RECOVERY_DEPTH = 32;

const patterns = new WeakMap<Syntax, RegExp>();

/** One group for each token, then the brackets. */
function patternOf(syntax: Syntax): RegExp {
  if (!patterns.has(syntax)) {
    const tokens = syntax.tokens.map((token) => `(${token.start})`);
    patterns.set(syntax, new RegExp([...tokens, syntax.tags ? TAG : String.raw`[()[\]{}]`].join('|'), 'gm'));
  }
  return patterns.get(syntax)!;
}

/** Finds the strings, comments and brackets of `text`, which stands at `offset` in its document. */
export function scan(text: string, offset: number, syntax: Syntax): Scan {
  const kinds = new Uint8Array(text.length);
  const matcher = new Matcher(offset);
  const pattern = patternOf(syntax);
  pattern.lastIndex = 0;
  for (let found; (found = pattern.exec(text));) {
    const { 0: written, index: start } = found;
    let group = 1;
    while (group < found.length && found[group] === undefined) group++;
    const token = syntax.tokens[group - 1];
    if (token) {
      const end = token.end?.(text, start, written, matcher.stack.length > 0) ?? pattern.lastIndex;
      if (end > start && token.kind !== 'skip')
        kinds.fill(token.kind === 'string' ? STRING : COMMENT, start, end);
      pattern.lastIndex = Math.max(end, start + 1);
    } else if (syntax.tags) {
      pattern.lastIndex = readTag(text, start, written, syntax, kinds, matcher);
    } else if (written in CLOSERS) {
      matcher.close(CLOSERS[written], start, start + 1);
    } else {
      matcher.open(written, start, start + 1);
    }
  }
  const isPaired = (open: Open): boolean =>
    open.end >= 0 &&
    (!syntax.prose || isLaidOutAsList(text, open.inside.start - offset, open.inside.end - offset));
  return { kinds, offset, ...matcher.finish(isPaired) };
}

/** Returns where scanning goes on. */
function readTag(
  text: string,
  start: number,
  tag: string,
  syntax: Syntax,
  kinds: Uint8Array,
  matcher: Matcher,
): number {
  const isHtml = syntax.tags === 'html';
  const written = `<${/[^\s<>/]+/.exec(tag)![0]}`;
  const name = isHtml ? written.toLowerCase() : written;
  let end = start + tag.length;
  if (tag.startsWith('</')) {
    matcher.close(name, start, end);
    return end;
  }
  kinds.fill(STRING, start + 1, end - 1);
  matcher.open(name, start, end);
  if (tag.endsWith('/>') || (isHtml && VOID_TAG.test(name))) matcher.close(name, end, end);
  else if (isHtml && RAW_TAG.test(name)) {
    const content = end;
    end = text.indexOf(`</${written.slice(1)}`, content);
    if (end < 0) end = text.length;
    kinds.fill(STRING, content, end);
  }
  return end;
}

/** Keeps a sad smiley from pairing with a happy one some lines further down. */
function isLaidOutAsList(text: string, start: number, end: number): boolean {
  const inside = text.slice(start, Math.min(end, start + 2000));
  const feed = inside.indexOf('\n');
  return (
    feed < 0 ||
    (/(?:^|[,[{])$/.test(inside.slice(0, feed).trimEnd()) && text[start - 2] + text[start - 1] !== ':(')
  );
}

class Matcher {
  readonly stack: Open[] = [];
  private readonly opened: Open[] = [];
  private readonly strays: number[] = [];

  constructor(private readonly offset: number) {}

  open(opener: string, start: number, end: number): void {
    const inside = { start: end + this.offset, end: -1 };
    const open = { opener, start: start + this.offset, inside, end: -1, parent: undefined };
    this.stack.push(open);
    this.opened.push(open);
  }

  close(opener: string, start: number, end: number): void {
    const { stack } = this;
    // A lone ")" is common, as in a shell's case, and must not close what is open around it.
    const reach = opener === '(' ? 1 : RECOVERY_DEPTH;
    let depth = stack.length - 1;
    while (depth >= 0 && depth > stack.length - reach && stack[depth].opener !== opener) depth--;
    if (stack[depth]?.opener !== opener) return void this.strays.push(start + this.offset);
    stack[depth].inside.end = start + this.offset;
    stack[depth].end = end + this.offset;
    stack.length = depth;
  }

  finish(isPaired: (open: Open) => boolean): Pick<Scan, 'brackets' | 'strays'> {
    const brackets: Bracket[] = [];
    for (const open of this.opened) {
      if (!isPaired(open)) {
        this.strays.push(open.start);
        continue;
      }
      open.parent = brackets.at(-1);
      while (open.parent && open.parent.end <= open.start) open.parent = open.parent.parent;
      brackets.push(open);
    }
    return { brackets, strays: this.strays };
  }
}
