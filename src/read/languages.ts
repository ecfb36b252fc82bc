import { extensionOf, type Source } from '../text/source';
import type { Syntax } from './syntax';
import * as token from './tokens/tokens';

const { raw } = String;

const cFamily = {
  tokens: [...token.slashComments, token.escape, token.quoted('"'), token.character],
  comment: ['//'],
  generics: true,
  braces: 'code',
  continuation: /^(?:(?:else|catch|finally|where)\b(?!\s*[?:,])|\{|&&|\|\|)/,
  unfinished: /(?:[\\=]|=>|&&|\|\|)$/,
} satisfies Partial<Syntax>;
const textBlock = token.enclosed('string', '"""', '"""');
const annotation = /@(?!interface\b)[\w.]+/y;
const preprocessor = raw`#\s*(?:if|ifn?def|else|elif|endif|(?:end)?region|pragma)\b`;

const css = {
  name: 'CSS',
  tokens: [token.slashComments[1], { kind: 'string', start: raw`url\([^)"'\n]*\)` }, ...token.strings],
  comment: ['/*', '*/'],
  braces: 'data',
  separator: 'declarations',
  continuation: /^(?:\{|@else\b)/,
  unfinished: /[,:]$/,
  fixed: /^@charset\b/,
} satisfies Partial<Syntax>;

const markup = {
  tokens: [token.enclosed('comment', '<!--', '-->'), token.enclosed('string', raw`<!\[CDATA\[`, ']]>')],
  comment: ['<!--', '-->'],
  lenient: true,
  fixed: /^<(?:\?|!DOCTYPE)/i,
} satisfies Partial<Syntax>;

const prose = {
  lenient: true,
  prose: true,
  braces: 'data',
  marker: /(?:[-*+•]|\d{1,9}[.)])[ \t]+/y,
  opensMembers: /^/,
} satisfies Partial<Syntax>;

export const PLAIN_TEXT: Syntax = {
  ...prose,
  name: '',
  ids: 'plaintext log',
  extensions: 'txt log',
  tokens: [
    token.lineComment(raw`(?<!\S)(?:#|//) `),
    token.escape,
    token.quoted('"'),
    token.quoted("'", { after: raw`(?<![\w'])` }),
    token.quoted('`'),
  ],
  comment: ['#'],
};

/** For languages that have no row below. */
const OTHER_CODE: Syntax = {
  name: '',
  ids: '',
  extensions: '',
  tokens: [
    token.lineComment(raw`(?<!\S)(?:#(?![\w[{])|//|-- )`),
    token.slashComments[1],
    ...token.strings,
    token.quoted('`'),
  ],
  comment: ['#'],
  lenient: true,
  braces: 'objects',
  continuation: /^(?:(?:else|elsif|elseif|rescue|ensure|catch|finally|end)\b(?!\s*[:=,])|\{)/,
  unfinished: /\\$/,
  fixed: /^#!/,
};

const LANGUAGES: Syntax[] = [
  {
    name: 'JSON',
    ids: 'json jsonc jsonl json5 snippets',
    extensions: 'json jsonc jsonl json5',
    tokens: [...token.slashComments, ...token.strings],
    comment: ['//'],
    braces: 'data',
    separator: 'commas',
  },
  {
    ...cFamily,
    name: 'JavaScript',
    ids: 'javascript javascriptreact typescript typescriptreact',
    extensions: 'js jsx mjs cjs ts tsx mts cts',
    tokens: [
      ...token.slashComments,
      token.regularExpression,
      token.escape,
      token.quoted('"'),
      token.quoted("'", { after: raw`(?<!\w)` }),
      token.template,
    ],
    braces: 'objects',
    decorator: annotation,
    continuation: /^(?:(?:else|catch|finally)\b(?!\s*[?:,])|[{&|?:]|<\/|\/?>)/,
    fixed: /^(?:#!|\.\.\.|["']use \w+["'])/,
  },
  {
    name: 'Python',
    ids: 'python starlark',
    extensions: 'py pyi bzl',
    tokens: [
      token.lineComment('#'),
      token.quoted('"""', { multiline: true }),
      token.quoted("'''", { multiline: true }),
      ...token.strings,
      { kind: 'string', start: raw`\blambda\b[^:\n]{0,200}:` },
    ],
    comment: ['#'],
    braces: 'data',
    decorator: annotation,
    continuation: /^(?:else|elif|except|finally)\b/,
    unfinished: /\\$/,
    fixed: /^(?:#!|\*|\/$|"""|'''|from __future__)/,
    opensMembers: /^class\b/,
  },
  {
    name: 'YAML',
    ids: 'yaml dockercompose github-actions-workflow',
    extensions: 'yaml yml',
    tokens: token.yamlTokens,
    comment: ['#'],
    braces: 'data',
    continuation: /^:(?!\S)/,
    fixed: /^(?:(?:---|\.\.\.)(?!\S)|%)/,
    marker: /-(?:[ \t]+|(?!\S))/y,
    marked: 'sequence',
    opensMembers: /:(?:\s+[&!]\S*)*$|^(?:[&!]\S*\s*)*$/,
  },
  {
    name: 'TOML',
    ids: 'toml',
    extensions: 'toml',
    tokens: [
      token.lineComment('#'),
      token.quoted('"""', { multiline: true }),
      token.enclosed('string', "'''", "'''"),
      token.quoted('"'),
      { kind: 'string', start: raw`'[^'\n]*'` },
    ],
    comment: ['#'],
    braces: 'data',
    heading: /^()\[.*\]$/,
  },
  {
    name: 'INI',
    ids: 'ini properties dotenv',
    extensions: 'ini cfg properties env',
    tokens: [token.lineComment(raw`(?<!\S)[#;]`), { kind: 'string', start: raw`[=:][^\r\n]*[^\s\\]` }],
    comment: ['#'],
    lenient: true,
    unfinished: /\\$/,
    heading: /^()\[.*\]$/,
  },
  { ...css, ids: 'css', extensions: 'css' },
  {
    ...css,
    ids: 'scss less',
    extensions: 'scss less',
    tokens: [...css.tokens, token.slashComments[0]],
    comment: ['//'],
  },
  {
    ...cFamily,
    name: 'Go',
    ids: 'go',
    extensions: 'go',
    tokens: [...cFamily.tokens, token.enclosed('string', '`', '`')],
    generics: false,
    fixed: /^package\b/,
  },
  {
    ...cFamily,
    name: 'Rust',
    ids: 'rust',
    extensions: 'rs',
    tokens: [
      ...token.slashComments,
      token.enclosed('string', raw`\bb?r#*"`, (opener) => `"${opener.replace(/[^#]/g, '')}`),
      token.quoted('"', { multiline: true }),
      token.character,
      { kind: 'string', start: raw`\|(?<=(?:[(,=]|move)\s{0,40}\|)[\w\s,:&()]{1,200}\|` },
    ],
    decorator: /#(?=\[)/y,
    fixed: /^(?:#!\[|\.\.\w|_ =>)/,
  },
  {
    ...cFamily,
    name: 'Java',
    ids: 'java kotlin groovy scala dart swift',
    extensions: 'java kt groovy scala dart swift',
    tokens: [textBlock, ...cFamily.tokens, token.quoted("'")],
    decorator: annotation,
    fixed: /^package\b/,
  },
  {
    ...cFamily,
    name: 'C',
    ids: 'c cpp cuda-cpp objective-c objective-cpp proto',
    extensions: 'c h cc cpp cxx hpp proto',
    tokens: [
      token.enclosed('string', raw`\bR"[^\s(]{0,16}\(`, (opener) => `)${opener.slice(2, -1)}"`),
      ...cFamily.tokens,
    ],
    decorator: /template\s*<.*>(?=\r?\n)|(?=\[\[)/y,
    fixed: new RegExp(raw`^(?:${preprocessor}|(?:public|protected|private)\s*:$)`),
  },
  {
    ...cFamily,
    name: 'C#',
    ids: 'csharp',
    extensions: 'cs',
    tokens: [textBlock, { kind: 'string', start: raw`@\$?"[^"]*(?:""[^"]*)*"` }, ...cFamily.tokens],
    decorator: /(?=\[[A-Za-z][^\n=]*?[(\],])(?!\[[^\]\n]*\]\s*=)/y,
    fixed: new RegExp(`^${preprocessor}`),
  },
  {
    name: 'shell',
    ids: 'shellscript dockerfile makefile',
    extensions: 'sh bash zsh',
    tokens: [
      token.hashComment,
      token.escape,
      token.hereDocument,
      token.quoted('"', { multiline: true }),
      { kind: 'string', start: "'[^']*'" },
    ],
    comment: ['#'],
    lenient: true,
    braces: 'code',
    continuation: /^(?:(?:then|do|else|elif|fi|done|esac)(?![\w=-])|\{)/,
    keywords: [/(?:^|[;&|]\s*)(?:if|case|for|while|until)\s/g, /(?:^|;\s*)(?:fi|esac|done)(?![\w=-])/g],
    unfinished: /(?:[\\|]|&&)$/,
    fixed: /^#!/,
  },
  {
    name: 'SQL',
    ids: 'sql',
    extensions: 'sql',
    tokens: [
      token.lineComment('--'),
      token.slashComments[1],
      token.enclosed('string', "'", "'"),
      token.enclosed('string', raw`"|\x60|\$\w*\$`, (opener) => opener),
    ],
    comment: ['--'],
    separator: 'statements',
    continuation: /^end\b/i,
  },
  {
    ...markup,
    name: 'HTML',
    ids: 'html vue svelte handlebars',
    extensions: 'html htm vue svelte',
    tags: 'html',
  },
  { ...markup, name: 'XML', ids: 'xml xsl', extensions: 'xml svg xsl csproj props resx plist', tags: 'xml' },
  {
    ...prose,
    name: 'Markdown',
    ids: 'markdown',
    extensions: 'md markdown',
    tokens: [markup.tokens[0], token.fencedCode, { kind: 'string', start: '`[^`\\n]+`' }, token.quoted('"')],
    comment: markup.comment,
    braces: undefined,
    marked: 'list',
    heading: /^(#{1,6}) /,
  },
];

/** Plain text is what VS Code calls a language it does not know, so then the file name decides. */
export function syntaxOf(source: Source): Syntax {
  const { languageId = 'plaintext' } = source;
  const extension = extensionOf(source);
  const lists = (list: string, name: string): boolean => list.split(' ').includes(name);
  return (
    LANGUAGES.find((syntax) => lists(syntax.ids, languageId)) ??
    LANGUAGES.find((syntax) => lists(syntax.extensions, extension)) ??
    (lists(`${PLAIN_TEXT.ids} csv tsv`, languageId) ? PLAIN_TEXT : OTHER_CODE)
  );
}
