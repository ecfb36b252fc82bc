// Where strings and comments start and end in the languages that have no grammar, held to tree-sitter's.
import { basename } from 'node:path';
import { getWasmPath } from 'tree-sitter-wasm';
import { Language, Parser } from 'web-tree-sitter';
import { syntaxOf } from '../../../src/languages/index.ts';
import { Code } from '../../../src/syntax/code.ts';
import { CODE, COMMENT, STRING } from '../../../src/syntax/scan.ts';
import { filesIn, textsOf } from '../../support/files.mjs';
import { sourceOf } from '../../support/language-ids.mjs';
import { KINDS } from '../kinds.mjs';
import { atMost, ifTried, NO_MARK } from '../tally.mjs';

const BACKTICKS = /`[^`\n]+`/g;

/**
 * By grammar. `strings` and `unjudged` are types of nodes. `whole` matches code that is taken for a string on purpose, so
 * that nothing cuts it.
 */
// prettier-ignore
const GRAMMARS = {
  bash: { strings: 'string raw_string ansi_c_string translated_string heredoc_body heredoc_end', unjudged: 'expansion heredoc_start regex extglob_pattern' },
  // These two grammars do not read the shell's commands.
  dockerfile: { strings: 'double_quoted_string single_quoted_string json_string heredoc_block', unjudged: 'shell_fragment shell_command image_spec mount_param path' },
  make: { unjudged: 'recipe_line text raw_text string shell_command' },
  lua: { strings: 'string', unjudged: 'hash_bang_line' },
  nix: { strings: 'string_expression indented_string_expression', whole: /\b(?:with|assert)\s.*;/g },
  hcl: { strings: 'string_lit quoted_template', unjudged: 'heredoc_template' },
  prisma: { files: /\.prisma$/, strings: 'string' },
  clojure: { files: /\.(?:clj[cs]?|edn)$/, strings: 'str_lit regex_lit' },
  kotlin: { strings: 'string_literal multiline_string_literal character_literal', whole: BACKTICKS },
  groovy: { files: /\.(?:groovy|gradle)$/, strings: 'string quoted_identifier' },
  scala: { files: /\.scala$/, strings: 'string interpolated_string character_literal', whole: BACKTICKS },
  dart: { strings: 'string_literal' },
  graphql: { strings: 'string_value', unjudged: 'description' },
  swift: { strings: 'line_string_literal multi_line_string_literal raw_string_literal regex_literal' },
  c_sharp: { strings: 'string_literal verbatim_string_literal raw_string_literal interpolated_string_expression character_literal', unjudged: 'preproc_arg' },
  objc: { files: /\.mm?$/, strings: 'string_literal char_literal', unjudged: 'preproc_arg' },
  proto: { files: /\.proto$/, strings: 'string' },
  powershell: { strings: 'string_literal' },
  sql: { unjudged: 'function_body', whole: BACKTICKS },
  cmake: { strings: 'quoted_argument bracket_argument', whole: /\$<[^"()]*>/g },
  toml: { strings: 'string quoted_key' },
};

export const MARKS = {
  ...Object.fromEntries(Object.keys(GRAMMARS).map((name) => [`${name} differs`, ifTried(atMost(2))])),
  'not read by the grammar': NO_MARK,
};

const UNJUDGED = 3;
const NAMES = { [CODE]: 'code', [STRING]: 'a string', [COMMENT]: 'a comment' };
const MAX_LENGTH = 300_000;

/** Such as a quoted name, for which each grammar has another word. */
const isQuotedLeaf = (node) => node.namedChildCount === 0 && /^(["'])[^]*\1$/.test(node.text);

/** The kind of each character. Code within a string is part of the string. */
function kindsIn(tree, text, { strings = '', unjudged = '', whole }) {
  const kinds = new Uint8Array(text.length);
  const visit = (node) => {
    const { type, startIndex: start, endIndex: end } = node;
    if (unjudged.split(' ').includes(type)) kinds.fill(UNJUDGED, start, end);
    else if (/comment|^marginalia$|^groovy_doc$/.test(type)) kinds.fill(COMMENT, start, end);
    else if (strings.split(' ').includes(type) || isQuotedLeaf(node)) kinds.fill(STRING, start, end);
    else node.namedChildren.forEach(visit);
  };
  visit(tree.rootNode);
  for (const { 0: found, index } of whole ? text.matchAll(whole) : [])
    if (kinds[index] === CODE) kinds.fill(UNJUDGED, index, index + found.length);
  return kinds;
}

/** White space does not count, nor does a prefix such as that of `r"…"`. */
function firstDifference(text, ours, theirs) {
  const at = (index) => text.slice(index, index + 6);
  return ours.findIndex(
    (kind, index) =>
      kind !== theirs[index] && theirs[index] !== UNJUDGED && !/^(?:\s|[\w@$#]+["'])/.test(at(index)),
  );
}

export async function measure(folders, { only }, tally) {
  await Parser.init();
  const paths = filesIn(folders, only);
  for (const [name, grammar] of Object.entries(GRAMMARS)) {
    const own = paths.filter((path) => (grammar.files ?? KINDS[name].files).test(path));
    if (own.length === 0) continue;
    const parser = new Parser().setLanguage(await Language.load(getWasmPath(name)));
    for (const { path, text } of textsOf(own, MAX_LENGTH)) {
      const tree = parser.parse(`${text}\n`);
      const theirs = tree.rootNode.hasError ? undefined : kindsIn(tree, text, grammar);
      tree.delete();
      tally.count('not read by the grammar', !theirs);
      if (!theirs) continue;
      const ours = new Code(text, syntaxOf(sourceOf(text, basename(path)))).kinds;
      const at = firstDifference(text, ours, theirs);
      const line = text.slice(0, at).split('\n').length;
      const found = `${NAMES[ours[at]]} for ${NAMES[theirs[at]]} at ${JSON.stringify(text.slice(at, at + 50))}`;
      tally.count(`${name} differs`, at >= 0, `${path}:${line} ${found}`);
    }
  }
}
