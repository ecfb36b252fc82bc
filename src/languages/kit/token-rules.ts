import {
  ARGUMENTS,
  CONSTANTS,
  ELEMENTS,
  FIELDS,
  MEMBERS,
  POSITIONS,
  TOP_LEVEL,
  type ListClass,
} from '../../syntax/list-class';
import type { Syntax, TokenList } from '../../syntax/syntax';
import { ENUM_HAZARDS } from '../hazards/enums';
import { LAYOUT, READ_IN_TURN } from '../hazards/fields';
import { slashComments, strings } from './tokens';

// What the rows of the language table are put together from.

/** `a = `, `"a b": `, `["a"] = `, `:a => ` and the like. */
export const KEY = /^\[?:?("[^"\n]*"|'[^'\n]*'|[\w$.@/-]+\??)\]?\s*(?:=(?![=~])|:(?!:))/d;

export const commas = (opener: string, list: ListClass, more: Partial<TokenList> = {}): TokenList => ({
  ...list,
  opener,
  separators: ',',
  ...more,
});
export const keyed = (
  opener: string,
  list: ListClass,
  name: RegExp,
  more: Partial<TokenList> = {},
): TokenList => commas(opener, list, { some: name, name, keyed: true, ...more });

export const INDEX = commas('[', POSITIONS, {
  before: /(?<!\b(?:return|in|of|yield|when|ARRAY|array))[\w)\]?]$/,
});
export const ARRAY = commas('[', ELEMENTS);
export const CALL = commas('(', ARGUMENTS);
/** Braces that are surely no block: they stand where a value does, and all that they hold has a key. */
export const OBJECT = commas('{', MEMBERS, {
  before: /(?:[=(,[:]|\b(?:return|default))\s*$/,
  every: /^(?:\.\.\.|["']?[\w$.@/-]+["']?\s*(?::(?!:)|$))/,
  name: KEY,
});
export const COMMON_LISTS = [INDEX, ARRAY, OBJECT, CALL];

/** The bodies of enums and of classes, whose members `name` finds. */
export function typeBodies(name: RegExp): TokenList[] {
  const head = (words: string): RegExp =>
    new RegExp(
      String.raw`(?<![:,.]\s*)\b(?:${words})(?:\s(?:(?!\b(?:fun|func|fn|def|init|va[lr]|let)\b)(?:==|[^=]))*)?$`,
    );
  return [
    commas('{', CONSTANTS, { before: head('enum'), every: /^(?!case\b)\w+\s*(?:[(={;]|$)/, name: /^(\w+)/d }),
    {
      ...FIELDS,
      opener: '{',
      before: head('class|struct|interface|enum|record|object|protocol|extension|actor|trait|impl|message'),
      name,
      keyed: true,
    },
  ];
}

/** The name after a keyword, without type parameters or a receiver. */
export const NAME_AFTER_KEYWORD =
  /^(?:[\w()]+\s+)*?(?:(?:class|struct|interface|enum|object|protocol|typealias|fun|func|fn|def|va[lr]|let|case)\s+)+(?:<[^(]*?>\s*)?(?:[\w<>?*, ]+\.)*(`[^`]+`|\w+)|^(?:\w+\s+)*(init|deinit|subscript|constructor)[?!]?\s*[(<{](?<!^init\s*\{)/d;
/** The name after a type: the last word before parameters, a value or a body. */
export const NAME_AFTER_TYPE =
  /^(?!#)[^={;]*?\b(?!(?:public|private|internal|protected|static|readonly)\b)(\w+)\s*(?:<[^()=]*>)?\s*(?:[(={;:]|\[\w*\]\s*[=;]|\r?$)/dm;

export const CODE_HAZARDS = [...ENUM_HAZARDS, LAYOUT, READ_IN_TURN];

export const C_FAMILY = {
  tokens: [...slashComments, ...strings],
  comment: ['//'],
  lists: [...typeBodies(NAME_AFTER_TYPE), ...COMMON_LISTS],
  top: TOP_LEVEL,
  hazards: CODE_HAZARDS,
  generics: true,
  decorator: /@(?!interface\b)[\w.]+(?::\w+)?/y,
  continuation:
    /^(?:(?:else|catch|finally|where)\b(?!\s*(?:[?:,]|->))|:\s*(?:base|this|super)\s*\(|=>|\{|&&|\|\|)/,
  unfinished: /(?:=|=>|&&|\|\||^(?:case\b.*|default):)$/,
  joiner: '\\',
  fixed:
    /^(?:package\b|\.\.\.|#\s*(?:if|ifn?def|else|elif|elseif|endif|(?:end)?region|pragma|nullable)\b|(?:public|protected|private)\s*:$)/,
} satisfies Partial<Syntax>;
