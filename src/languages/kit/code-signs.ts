import { commonest, shareOf } from '../../text/commonest';

// What lines look like, where nothing is known of their language. They come without indentation.

const KEYWORDS =
  'if elif elsif elseif else unless for foreach while case switch when return def defp defmodule let var val const fn fun func function proc sub class module import include require use using package type data set end export local echo';
const KEYWORD = new RegExp(String.raw`^(?:${KEYWORDS.replaceAll(' ', '|')})!?[\s(]`);
export const anyOf = (...patterns: RegExp[]): RegExp =>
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

/** Its brackets and quotes are closed, and it neither leans on the line above nor goes on below. */
function isWhole(line: string): boolean {
  const bare = line.replace(/"(?:[^"\\]|\\.)*"/g, 'x');
  return (
    !/"|^(?:[^\p{L}\p{N}_./*~@$[(<'!:\\+-]|[^\p{L}\p{N}]+(?:\s|$))|\s[-+*&|=]+$|[\\:]$/u.test(bare) &&
    bare.replace(/[^[({]/g, '').length === bare.replace(/[^\])}]/g, '').length
  );
}

const WORDS_IN_A_NAME = 6;
const NAME =
  /^(?!\S*(?:\p{Ll}\p{Lu}\p{L}*\p{Ll}{3}|_)\S*\s)(?:[\p{L}\p{M}\s'’&-]|\.(?!\p{Ll}))+(?:\s[<(][^\s<>()]+[>)])?$/u;
export const PAIR = /^(?!-)["']?[\w.$/*@-]+["']?(?:\s*=(?![=>~])|:\s)/;

/** A value or a name, a key with its value, or else the kinds of its fields. */
function formOf(line: string): string {
  if (PAIR.test(line)) return 'pair';
  const fields = line.match(/"[^"]*"\S*|\S+/g) ?? [];
  if (fields.length === 1 || (fields.length <= WORDS_IN_A_NAME && NAME.test(line))) return 'name';
  return fields
    .map((field) => (/^[-+]?\d[\d.,:]*$/.test(field) ? '0' : 'a'))
    .join('')
    .replace(/a{3,}/g, 'aa');
}

const firstWordOf = (line: string): string => /^[^\s(]*/.exec(line)![0];

/** Whether lines are values, names, settings or records: alike, whole, and neither code nor commands. */
export function lookLikeList(lines: readonly string[]): boolean {
  const { value: form, times } = commonest(lines.map(formOf));
  const firstWords = lines
    .filter((line) => /^\p{L}\S*\s/u.test(line) && !/^\p{Lu}\p{Ll}+ \p{Lu}/u.test(line))
    .map(firstWordOf);
  const areCommands = new Set(firstWords).size < 0.8 * firstWords.length;
  const isRecord = (line: string): boolean =>
    /\d|\t|\s\s/.test(line) && line.split(/\s+/).filter((word) => /^\p{Ll}+$/u.test(word)).length <= 4;
  const areDistinct = new Set(lines.map((line) => line.split(/[=:]/)[0])).size === lines.length;
  const areRecords = lines.length > 2 && !areCommands && shareOf(lines, isRecord) === 1;
  return (
    times >= 0.9 * lines.length &&
    ((form === 'name' && !areCommands) || (form === 'pair' && areDistinct) || areRecords) &&
    lines.every((line) => isWhole(line) && !isLikelyCode(line))
  );
}
