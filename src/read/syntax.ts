/** Something that is read as a whole: brackets, commas and line breaks inside it do not count. */
export interface Token {
  /** `skip` is code that must not be mistaken for the start of another token. */
  readonly kind: 'string' | 'comment' | 'skip';
  /** The source of a pattern without capturing groups. It matches all of the token unless there is an `end`. */
  readonly start: string;
  /** Where the token ends, or -1 if it is none after all. */
  end?(text: string, start: number, opener: string, inBrackets: boolean): number;
}

/** The facts about a language that cutting it into blocks and lists needs. */
export interface Syntax {
  readonly name: string;
  /** VS Code's language ids, then file extensions. */
  readonly ids: string;
  readonly extensions: string;
  readonly tokens: readonly Token[];
  /** How a comment is written: its opener, and its closer if it has one. */
  readonly comment: readonly [string, string?];
  /** A bracket without a partner is no mistake. */
  readonly lenient?: boolean;
  /** Running text, where a bracket spans lines only if it is laid out as a list. */
  readonly prose?: boolean;
  /** Elements are the brackets. */
  readonly tags?: 'html' | 'xml';
  /** `<` and `>` after a name may enclose type arguments. */
  readonly generics?: boolean;
  /** What `{` opens: always data, an object wherever a value can stand, or mostly code. */
  readonly braces?: 'data' | 'objects' | 'code';
  /** `,` parts all lists however they are laid out. `;` ends statements, or parts declarations. */
  readonly separator?: 'commas' | 'statements' | 'declarations';
  /** At the start of code: belongs to what follows. A bracket right after it is part of it. */
  readonly decorator?: RegExp;
  /** At the start of a line: goes on with the item above. */
  readonly continuation?: RegExp;
  /** At the end of a line: the item goes on below. */
  readonly unfinished?: RegExp;
  /** Words that open and close a block, as brackets do. */
  readonly keywords?: readonly [opens: RegExp, closes: RegExp];
  /** At the start of an item: it stays where it is, and nothing moves past it. */
  readonly fixed?: RegExp;
  /** A bullet or number, which belongs to the slot. */
  readonly marker?: RegExp;
  /** Marked lines are a sequence under the key above them, as in YAML, or the only items, as in Markdown. */
  readonly marked?: 'sequence' | 'list';
  /** A line that owns those below it, up to the next of its rank. Group 1 is longer for lower ranks. */
  readonly heading?: RegExp;
  /** The first line of an item whose indented lines are its members. */
  readonly opensMembers?: RegExp;
}
