import { ELEMENTS, statements } from '../syntax/list-class';
import { setOf } from '../syntax/node';
import type { Syntax } from '../syntax/syntax';
import { enclosed, escape, keywords, lineComment, literal, quoted } from './kit/tokens';

const { raw } = String;

/** The commands whose arguments are a list, with the number of arguments that come before it. */
// prettier-ignore
const LISTS_AFTER: Record<string, number> = {
  set: 1, add_library: 1, add_executable: 1, add_dependencies: 1, target_sources: 1, target_link_libraries: 1,
  target_include_directories: 1, target_compile_definitions: 1, target_compile_features: 1, target_precompile_headers: 1,
  list: 2, include_directories: 0, link_libraries: 0, add_compile_definitions: 0, mark_as_advanced: 0,
};
/** A list follows these, in any command. */
const OPENS_LIST =
  /^(?:PUBLIC|PRIVATE|INTERFACE|LINK_P[A-Z]+|STATIC|SHARED|MODULE|OBJECT|WIN32|MACOSX_BUNDLE|EXCLUDE_FROM_ALL|SYSTEM|BEFORE|AFTER|(?:[A-Z]+_)*(?:SOURCES|SRCS|HEADERS|HDRS|DEPS|DEPENDS|DEPENDENCIES|COMPONENTS|FILES|TARGETS|PROGRAMS|LIBRARIES|LIBS|DEFINES))$/;
/** The other keywords of the commands above. In any other command, every word in capitals is taken for one. */
const KEYWORDS = 'CACHE PARENT_SCOPE ALIAS IMPORTED GLOBAL FILE_SET TYPE BASE_DIRS REUSE_FROM CLEAR FORCE';
const LIST_OPERATIONS = /^(?:APPEND|PREPEND|REMOVE_ITEM)$/;

function staying(words: readonly string[], head: string): boolean[] {
  const command = /\w*(?=\s*$)/.exec(head.trimEnd().slice(-60))![0].toLowerCase();
  const isKnown =
    Object.hasOwn(LISTS_AFTER, command) && (command !== 'list' || LIST_OPERATIONS.test(words[0]));
  const first = isKnown ? LISTS_AFTER[command] : 0;
  const isKeyword = (word: string): boolean =>
    isKnown ? setOf(KEYWORDS).has(word) : /^[A-Z][A-Z_\d]+$/.test(word);
  // Options, and the pieces of a sentence, go by their order.
  const isOrdered = (word: string): boolean =>
    /^"?-(?!D|l)|^"[^"]*\s|^\w*(?:FLAGS|ARGS|OPTIONS|COMMAND|CMD)$/.test(word);
  if (isKnown && (words.includes('CACHE') ? words.slice(0, words.indexOf('CACHE')) : words).some(isOrdered))
    return words.map(() => true);
  let isInList = isKnown;
  return words.map((word, index) => {
    if (index < first) return true;
    const opensList = OPENS_LIST.test(word) && words[index - 1] !== 'TYPE' && words[index - 1] !== 'FILE_SET';
    if (opensList || isKeyword(word)) isInList = opensList;
    // "debug" and "optimized" are about the one library after them.
    return (
      opensList ||
      !isInList ||
      [word, words[index - 1]].some(
        (each) => /^(?:debug|optimized|general)$/.test(each) && command.includes('link'),
      )
    );
  });
}

const BLOCKS = 'if foreach while function macro';
const inEitherCase = (words: string): string => `${words} ${words.toUpperCase()}`;

export const CMAKE: Syntax = {
  ids: 'cmake',
  extensions: 'cmake',
  fileNames: /^CMakeLists\.txt$|\.cmake\.in$/,
  comment: ['#'],
  tokens: [
    enclosed('comment', raw`#\[=*\[`, (opener) => opener.slice(1).replaceAll('[', ']')),
    lineComment('#'),
    enclosed('string', raw`\[=*\[`, (opener) => opener.replaceAll('[', ']')),
    escape,
    quoted('"', { multiline: true }),
    // A generator expression may have spaces in it.
    literal(raw`\$<(?:[^<>"()]|<(?:[^<>"()]|<(?:[^<>"()]|<[^<>"()]*>)*>)*>)*>`),
    { kind: 'skip', start: raw`[[\]{}]` },
    keywords('opens', inEitherCase(BLOCKS), '^'),
    keywords('closes', inEitherCase(BLOCKS.replace(/\w+/g, 'end$&')), '^'),
  ],
  lists: [
    {
      ...ELEMENTS,
      noun: 'argument',
      what: 'the arguments of a command',
      opener: '(',
      separators: ' ',
      staying,
    },
  ],
  top: statements('CMake commands'),
  lenient: true,
};
