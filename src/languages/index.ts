import type { Syntax } from '../syntax/syntax';
import { extensionOf, type Source } from '../text/source';
import { COMMENTED_LANGUAGES, PLAIN_TEXT, TOKEN_LANGUAGES, withOnlyComments } from './table';
import { TREE_LANGUAGES } from './with-grammars';

const LANGUAGES = [...TREE_LANGUAGES, ...TOKEN_LANGUAGES, ...COMMENTED_LANGUAGES];
/** The commonest line comments. A block comment is never guessed: `/*` may as well be a path. */
const UNKNOWN_CODE = withOnlyComments(['#', '//', '--']);
const described = new Map<string, Syntax>();

const lists = (list: string, name: string): boolean => name !== '' && list.split(' ').includes(name);

/** Plain text is what VS Code calls a language it does not know, so then the file name decides. */
export function knownSyntaxOf(source: Source): Syntax | undefined {
  const { languageId = 'plaintext', fileName = '' } = source;
  const extension = extensionOf(source);
  const name = fileName.replace(/.*[\\/]/, '');
  // VS Code takes every .mod file for XML.
  if (name === 'go.mod') return PLAIN_TEXT;
  return (
    LANGUAGES.find(({ ids, extensions }) => lists(ids, languageId) && lists(extensions, extension)) ??
    LANGUAGES.find(({ ids }) => lists(ids, languageId)) ??
    LANGUAGES.find(({ extensions, fileNames }) => lists(extensions, extension) || fileNames?.test(name)) ??
    (lists(PLAIN_TEXT.ids, languageId) ? PLAIN_TEXT : undefined)
  );
}

export function syntaxOf(source: Source): Syntax {
  const known = knownSyntaxOf(source);
  const { line, block } = source.comments ?? {};
  if (known || !(line || block)) return known ?? UNKNOWN_CODE;
  const key = JSON.stringify([line, block]);
  if (!described.has(key)) described.set(key, withOnlyComments(line ? [line] : [], block));
  return described.get(key)!;
}
