import { getStaticTOMLValue, parseTOML } from 'toml-eslint-parser';
import ts from 'typescript';
import YAML from 'yaml';

// Data files as parsers read them that the product does not use for its check. Each gives the data, and the names of
// every mapping in the order in which they are written.

function readYaml(text) {
  const mappings = [];
  const data = YAML.parseAllDocuments(text, { merge: true, logLevel: 'silent' }).map((document) => {
    if (document.errors.length > 0) throw document.errors[0];
    YAML.visit(document, {
      Map: (_, { items }) => void mappings.push(items.map(({ key }) => key?.source ?? '')),
    });
    return document.toJS({ maxAliasCount: -1 });
  });
  return { data, mappings };
}

function readJson(text) {
  const file = ts.parseJsonText('a.json', text);
  const errors = [...file.parseDiagnostics];
  const data = ts.convertToObject(file, errors);
  if (errors.length > 0) throw new Error('Not JSON');
  const mappings = [];
  const visit = (node) => {
    if (ts.isObjectLiteralExpression(node)) mappings.push(node.properties.map(({ name }) => name.text));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return { data, mappings };
}

/** Pairs come before tables. Of tables, the first parts of their names are judged. */
function readToml(text) {
  const tree = parseTOML(text);
  const mappings = [];
  const nameOf = ({ key }) => key.keys[0].name ?? `"${key.keys[0].value}`;
  const visit = (node) => {
    if (node.body) {
      for (const type of ['TOMLKeyValue', 'TOMLTable'])
        mappings.push(node.body.filter((each) => each.type === type).map(nameOf));
    }
    for (const child of [
      ...(node.body ?? []),
      ...(node.elements ?? []),
      ...(node.key && node.value ? [node.value] : []),
    ])
      visit(child);
  };
  visit(tree.body[0]);
  return { data: getStaticTOMLValue(tree), mappings };
}

const READERS = { yaml: readYaml, yml: readYaml, json: readJson, jsonc: readJson, toml: readToml };

/** Nothing, if it is no valid data file. */
export function readData(fileName, text) {
  try {
    return READERS[fileName.replace(/.*\./, '')]?.(text);
  } catch {
    return undefined;
  }
}

/** Whether two names stand the wrong way round in any alphabetical order: they first differ in a letter. */
export function areReversed(first, second) {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return /^[a-z]{2}$/.test(`${a[at]}${b[at]}`) && a[at] > b[at];
}

export const isUnsorted = (names) =>
  names.some((name, index) => index > 0 && areReversed(names[index - 1], name));
