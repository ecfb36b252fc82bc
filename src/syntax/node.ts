import type { SyntaxNode } from '@lezer/common';
import { slice, type Range } from '../text/ranges';

/** A node of a tree, with offsets into the document. */
export class Node implements Range {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  private known: Node[] | undefined;

  constructor(
    private readonly node: SyntaxNode,
    readonly document: string,
    /** Where the parsed text starts in the document. */
    private readonly offset: number,
    readonly parent?: Node,
  ) {
    this.type = node.name;
    // After comments, the start that Lezer gives a YAML mapping and its document can wrap round.
    let first: SyntaxNode | null = node;
    while (first && first.from > first.to) first = first.firstChild;
    this.start = (first?.from ?? node.to) + offset;
    this.end = node.to + offset;
  }

  get text(): string {
    return slice(this.document, this);
  }

  get children(): Node[] {
    if (this.known) return this.known;
    this.known = [];
    for (let child = this.node.firstChild; child; child = child.nextSibling)
      this.known.push(new Node(child, this.document, this.offset, this));
    return this.known;
  }

  forgetChildren(): void {
    this.known = undefined;
  }

  /** Whether its type is one of these, which have spaces between. */
  is(types: string | undefined): boolean {
    return types !== undefined && setOf(types).has(this.type);
  }

  child(types: string): Node | undefined {
    return this.children.find((child) => child.is(types));
  }

  /** The children that hold all of a range. Two can, if it is a cursor between them: the later one comes first. */
  childrenAround({ start, end }: Range): Node[] {
    const { children } = this;
    let [low, high] = [0, children.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (children[middle].start <= start) low = middle + 1;
      else high = middle;
    }
    const around: Node[] = [];
    while (--low >= 0 && children[low].end >= end) around.push(children[low]);
    return around;
  }
}

const sets = new Map<string, Set<string>>();

export function setOf(types: string): Set<string> {
  if (!sets.has(types)) sets.set(types, new Set(types.split(' ')));
  return sets.get(types)!;
}
