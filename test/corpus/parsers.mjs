import { parse as parseJsonc } from 'jsonc-parser';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import postcss from 'postcss';
import scss from 'postcss-scss';
import { parse as parseToml } from 'smol-toml';
import ts from 'typescript';
import YAML from 'yaml';

// Each language's own parser, where there is one to be had. They throw for a text that does not parse.

const script = (extension) => (text) => {
  const [problem] = ts.createSourceFile(`a.${extension}`, text, ts.ScriptTarget.Latest).parseDiagnostics;
  if (problem) throw new Error(ts.flattenDiagnosticMessageText(problem.messageText));
};

function program(command, ...args) {
  return (input) => {
    const { status, stdout, stderr, error } = spawnSync(command, args, { input, encoding: 'utf8' });
    if (status !== 0) throw error ?? new Error(stderr);
    return stdout || undefined;
  };
}

/** Properties may change places, and so may the entries of a variable's map. Rules and variables may not. */
function styleOf({ nodes = [] }) {
  const isProperty = ({ type, prop }) => type === 'decl' && !prop.startsWith('$');
  const letters = (value = '') => [...value.replace(/\s/g, '')].sort().join('');
  const ordered = nodes.filter((node) => !isProperty(node) && node.type !== 'comment');
  return JSON.stringify([
    nodes
      .filter(isProperty)
      .map(({ prop, value, important }) => [prop, value, important].join())
      .sort(),
    ordered.map((node) => [
      node.selector,
      node.name,
      letters(node.params),
      node.prop,
      letters(node.value),
      JSON.parse(styleOf(node)),
    ]),
  ]);
}

/** Those of data return the data. */
const PARSERS = {
  javascript: script('jsx'),
  typescript: script('ts'),
  tsx: script('tsx'),
  python: program('python3', '-S', join(import.meta.dirname, 'unordered_ast.py')),
  xml: program(
    'python3',
    '-S',
    '-c',
    'import pyexpat, sys; pyexpat.ParserCreate().Parse(sys.stdin.buffer.read(), True)',
  ),
  bash: program('bash', '-O', 'extglob', '-n'),
  css: (text) => styleOf(postcss.parse(text)),
  scss: (text) => styleOf(scss.parse(text)),
  toml: parseToml,
  json(text) {
    const errors = [];
    const data = parseJsonc(text, errors, { allowTrailingComma: true });
    if (errors.length > 0) throw new Error('Not JSON');
    return data;
  },
  yaml: (text) =>
    YAML.parseAllDocuments(text, { merge: true, logLevel: 'silent' }).map((document) => {
      if (document.errors.length > 0) throw document.errors[0];
      return document.toJS();
    }),
};

export const hasOwnParser = (kind) => kind in PARSERS;

/** Data in a form that is the same whatever the order of its keys and elements. */
function unordered(value) {
  if (typeof value !== 'object' || value === null || value instanceof Date)
    return JSON.stringify(String(value)) + typeof value;
  const parts = Array.isArray(value)
    ? value.map(unordered)
    : Object.entries(value).map(([key, child]) => `${JSON.stringify(key)}:${unordered(child)}`);
  return `${Array.isArray(value) ? '[' : '{'}${parts.sort().join()})`;
}

/** Nothing, if the text does not parse. */
export function parsed(kind, text) {
  try {
    const data = PARSERS[kind]?.(text);
    return { data: data === undefined ? undefined : unordered(data) };
  } catch {
    return undefined;
  }
}
