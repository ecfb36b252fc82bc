// What shows that a line is code, and what it does, in any language. Lines come without indentation.

const KEYWORDS =
  'if elif elsif elseif else unless for foreach while case switch when return def defp defmodule let var val const fn fun func function proc sub class module import include require use using package type data set end export local echo';
const KEYWORD = new RegExp(String.raw`^(?:${KEYWORDS.replaceAll(' ', '|')})!?[\s(]`);
const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'u');

/** No list of words or phrases has such lines. */
const SURELY_CODE = anyOf(
  /\{$|^\}/, // a block
  /[\w)]\s?[(=].*;$|^\w+ \S+;$/, // a statement
  /\w\(.*\)[:,;]?$|\w\($/, // a call
  /^\([\w:-]+(?: .*(?:\)\)|[^)]))?$/, // Lisp
  /^(?:if|for|while|def\w*|case) .*(?:[=<>(;].*:|\b(?:then|do))$/,
  /\s(?:\|>|>>=|:=|==|!=|\+=|&&|\|\|)\s/,
  /^-----(?:BEGIN|END) /, // a key or a certificate
  /^<\/\w+>$|^<[\w:-]+ [\w:-]+="|^#\s*(?:include|define|ifn?def|endif)\b/,
);
/** Nor has a list in a file that is not known to be text. */
const LIKELY_CODE = anyOf(
  SURELY_CODE,
  KEYWORD,
  /\p{Cc}(?<!\t)/u,
  /^[a-z.]{2,7}\s+[%$\w[\]]+,\s/,
  /;$|\s(?:do|then|where)$|^(?:begin|end)\s|\s(?:->|<-|=>|::)(?:\s|$)|\$[({\w]|\s--?[a-z]|^<\/?\w|^\\\w|\w\(|^\.[A-Za-z]{1,2}(?:\s|$)|^(?=.*[A-Z])[A-Za-z\d+/]{60,76}$|^[)\]]|[=\\([]$/,
);

export const isSurelyCode = (line: string): boolean => SURELY_CODE.test(line);
export const isLikelyCode = (line: string): boolean => LIKELY_CODE.test(line);

/** These mean something else in another place, or are about the lines below them. */
const STAYS = anyOf(
  /^(?:if|elif|elsif|else|unless|for|foreach|while|switch|return|try|catch|except|rescue|when|default|otherwise)(?![\w-]|\s*[=,]|:\s*\S)/,
  /^(?:_\w*|\*)\s*(?:=>|->|\))/, // the arm for all other values
  /^\[.*\]$/, // a section's heading
  /^\w+\(.*\)\s*(?:when\s.*)?->/, // a clause, whose pattern may overlap the next
  /^(?:[%;!#]+[|=]?|--|\/\/)[\s>]/, // a comment or a template's tag in a language that is not known
);

/** The names that an assignment or a macro defines. */
export const DEFINED =
  /^(?:(?:\w+\s+)*[[{(]?([\w$\s,:]+?)[\]})]?\s*(?::[^=]+)?:?=(?![=>])|#\s*define\s+(\w+))/;
/** Checks are in the order of what they check, which is alphabetical only by accident. */
export const ASSERTION = /^(?:await\s+|self\.|\$this->)?(?:assert|refute|expect|ASSERT_|EXPECT_)/i;
/** A name and its bracket. After a capitalised name and a space, or after `qw`, brackets hold a list of names. */
export const CALLEE = /(?:(?<!\bqw)[\w>!?]|(?<![\w.])(?!qw )[a-z]\w* )$/;

/** A case with a body may fall through, or be fallen into. */
export function mustStay(line: string, hasBody: boolean): boolean {
  return STAYS.test(line) || (/^case\s/.test(line) && (hasBody || !line.endsWith(':')));
}
