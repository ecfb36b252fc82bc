import { contains, slice, type Range } from '../text/ranges';
import type { Embedded, Field, Grammar, TreeList } from './grammar';
import { Node, setOf } from './node';
import { parsers } from './parsing';
import { CODE, COMMENT, STRING } from './scan';

/** The tree of a part of a document. */
export class Tree {
  private readonly rules: Map<string, TreeList[]>;

  constructor(
    readonly root: Node,
    readonly grammar: Grammar,
    /** Where the parser met something that it did not expect, in document order. */
    readonly errors: readonly Range[],
  ) {
    this.rules = rulesOf(grammar);
  }

  rulesFor({ type, parent }: Node): TreeList[] {
    return this.rules.get(`${parent?.type}>${type}`) ?? this.rules.get(type) ?? [];
  }

  /** The nodes that hold a range, from the inside out. */
  nodesAround(range: Range): Node[] {
    const outsideIn: Node[] = [];
    for (const pending = [this.root]; pending.length > 0;) {
      outsideIn.push(pending.pop()!);
      pending.push(...outsideIn.at(-1)!.childrenAround(range));
    }
    return outsideIn.reverse();
  }

  /** The record that starts at an offset, in a language whose records are no lists. */
  recordAt(start: number): Field | undefined {
    const { records } = this.grammar;
    const nodes = records ? this.nodesAround({ start, end: start + 1 }) : [];
    const node = nodes.find((each) => each.start === start && records![each.type]);
    return node && records![node.type](node);
  }

  embeddedAt(range: Range): Embedded | undefined {
    const { embeds } = this.grammar;
    for (const node of embeds ? this.nodesAround(range) : []) {
      const inner = embeds![node.type]?.(node);
      if (inner && contains(inner, range)) return inner;
    }
    return undefined;
  }
}

const rulesByGrammar = new WeakMap<Grammar, Map<string, TreeList[]>>();

function rulesOf(grammar: Grammar): Map<string, TreeList[]> {
  if (!rulesByGrammar.has(grammar)) {
    const rows = Object.entries(grammar.lists).flatMap(([types, rules]) =>
      types.split(' ').map((type) => [type, [rules].flat()] as const),
    );
    rulesByGrammar.set(grammar, new Map(rows));
  }
  return rulesByGrammar.get(grammar)!;
}

/** Parses a range, and marks its strings and comments in `kinds`. */
export function readTree(document: string, range: Range, grammar: Grammar, kinds: Uint8Array): Tree {
  const text = slice(document, range);
  const hide = (mask: string, at: number): string => {
    kinds.fill(STRING, at, at + mask.length);
    return (grammar.filler ?? 'x').repeat(mask.length);
  };
  const masked = grammar.masks ? text.replace(grammar.masks, hide) : text;
  const visible = grammar.lineFeedsOnly ? masked.replace(/(\\?)\r\n/g, ' $1\n') : masked;
  const read = (shown: string): Tree => {
    const parsed = parsers().parse(grammar.parser, shown);
    const [strings, comments] = [setOf(grammar.strings), setOf(grammar.comments)];
    const errors: Range[] = [];
    for (const cursor = parsed.cursor(); cursor.next();) {
      const { name, from: start, to } = cursor;
      const kind = strings.has(name) ? STRING : comments.has(name) ? COMMENT : CODE;
      if (cursor.type.isError) errors.push({ start: range.start + start, end: range.start + to });
      if (kind === CODE) continue;
      let end = to;
      while (end > start && (text[end - 1] === '\r' || (kind === COMMENT && text[end - 1] === '\n'))) end--;
      kinds.fill(kind, start, end);
    }
    return new Tree(new Node(parsed.topNode, document, range.start), grammar, errors);
  };
  const tree = read(visible.replace(/^\ufeff/, '\n'));
  const mended = tree.errors.length > 0 ? grammar.mended?.(text.replace(/^\ufeff/, '\n')) : undefined;
  if (mended === undefined) return tree;
  kinds.fill(CODE);
  return read(mended);
}
