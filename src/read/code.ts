import { lineAbove, nextLine } from '../text/lines';
import { slice, trimmed, wholeText, type Range } from '../text/ranges';
import type { Source } from '../text/source';
import { isSpace, lastAtOrBefore } from '../text/spans';
import { PLAIN_TEXT, syntaxOf } from './languages';
import type { Syntax } from './syntax';
import { CODE, COMMENT, scan, STRING, type Bracket, type Scan } from './tokens/scan';

const TYPE_ARGUMENTS =
  /<(?<=[\w:]<)(?:[\w\s,.:&*'"?|[\]]|<[\w\s,.:&*'"?|[\]]{0,200}(?:<[^<>()]{0,200}>)?>){1,300}>/y;

/** A document with its strings, comments and brackets known. */
export class Code {
  private readonly scan: Scan;
  private readonly bracketStarts: number[];

  constructor(
    readonly text: string,
    readonly syntax: Syntax,
    /** The part that was read. */
    readonly range: Range = wholeText(text),
  ) {
    this.scan = scan(slice(text, range), range.start, syntax);
    this.bracketStarts = this.scan.brackets.map((bracket) => bracket.start);
  }

  get strays(): readonly number[] {
    return this.scan.strays;
  }

  kindAt(offset: number): number {
    return this.scan.kinds[offset - this.scan.offset] ?? CODE;
  }

  /** The first character in the range that is neither white space nor comment, or its end. */
  skipTrivia(start: number, end: number): number {
    let at = start;
    while (at < end && this.isTrivia(at)) at++;
    return at;
  }

  skipTriviaBack(start: number, end: number): number {
    let at = end;
    while (at > start && this.isTrivia(at - 1)) at--;
    return at;
  }

  withoutComments(start: number, end: number): string {
    let kept = '';
    for (let at = start; at < end; at++) if (this.kindAt(at) !== COMMENT) kept += this.text[at];
    return kept;
  }

  private isTrivia(offset: number): boolean {
    const kind = this.kindAt(offset);
    return kind === COMMENT || (kind === CODE && isSpace(this.text.charCodeAt(offset)));
  }

  bracketAt(offset: number): Bracket | undefined {
    const bracket = this.scan.brackets[lastAtOrBefore(this.bracketStarts, offset)];
    return bracket?.start === offset ? bracket : undefined;
  }

  /** The innermost pair that has all of the range inside. */
  enclosing({ start, end }: Range): Bracket | undefined {
    let bracket: Bracket | undefined = this.scan.brackets[lastAtOrBefore(this.bracketStarts, start - 1)];
    while (bracket && (bracket.inside.start > start || bracket.inside.end < end)) bracket = bracket.parent;
    return bracket;
  }

  /** The outermost pairs that open in the range. */
  bracketsIn({ start, end }: Range): Bracket[] {
    const found: Bracket[] = [];
    for (let at = start; ; at = found.at(-1)!.end) {
      const next = this.scan.brackets[lastAtOrBefore(this.bracketStarts, at - 1) + 1];
      if (!next || next.start >= end) return found;
      found.push(next);
    }
  }

  /** Where `wanted` stands in the range outside brackets, strings and comments. A space finds any white space. */
  find(wanted: string, range: Range): number[] {
    const { text } = this;
    const brackets = this.bracketsIn(range);
    const found: number[] = [];
    for (let at = range.start, next = 0; at < range.end; at++) {
      while (next < brackets.length && brackets[next].start < at) next++;
      if (at === brackets[next]?.start) at = brackets[next].end - 1;
      else if (this.kindAt(at) !== CODE) continue;
      else if (
        wanted === ' ' ? isSpace(text.charCodeAt(at)) : text[at] === wanted[0] && text.startsWith(wanted, at)
      ) {
        found.push(at);
        at += wanted.length - 1;
      } else if (text[at] === '<' && this.syntax.generics && wanted !== '\n') {
        TYPE_ARGUMENTS.lastIndex = at;
        if (TYPE_ARGUMENTS.test(text)) at = TYPE_ARGUMENTS.lastIndex - 1;
      }
    }
    return found;
  }
}

const scanned = new WeakMap<Source, Code>();

export function codeOf(source: Source): Code {
  if (!scanned.has(source)) scanned.set(source, new Code(source.text, syntaxOf(source)));
  return scanned.get(source)!;
}

/** Fenced code in Markdown is read in its own language. */
export function codeAt(source: Source, range: Range): Code {
  const { text } = source;
  const code = codeOf(source);
  if (code.syntax.marked !== 'list') return code;
  let { start, start: end } = range;
  while (code.kindAt(start - 1) === STRING) start--;
  while (code.kindAt(end) === STRING) end++;
  const language = /^(?:```|~~~)[`~]*\s?(\w*)/.exec(text.slice(start, start + 40))?.[1];
  const inside = { start: nextLine(text, start), end: lineAbove(text, end)?.end ?? 0 };
  if (language === undefined || range.start < inside.start || range.end > nextLine(text, inside.end))
    return code;
  return new Code(
    text,
    syntaxOf({ text, languageId: language || undefined, fileName: `.${language}` }),
    inside,
  );
}

/** What lies wholly within one string or comment, such as the class names of a tag, is read as plain text. */
export function codeFor(source: Source, range: Range): Code {
  const code = codeAt(source, range);
  const { start, end } = trimmed(source.text, range);
  const kind = code.kindAt(start);
  let at = start;
  while (at < end && code.kindAt(at) === kind) at++;
  const within =
    kind !== CODE &&
    at === end &&
    (code.kindAt(start - 1) === kind || (/^[^"'`]*$/.test(slice(source.text, range)) && kind !== COMMENT));
  return within ? new Code(source.text, PLAIN_TEXT, range) : code;
}
