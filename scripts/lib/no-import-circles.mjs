import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

// The published ESLint rules for this pass over imports of types, which tangle a design just as much.

const known = new Map();

function resolved(file, specifier) {
  const path = resolve(dirname(file), specifier);
  return specifier.startsWith('.') ? [`${path}.ts`, resolve(path, 'index.ts')].find(existsSync) : undefined;
}

function importsOf(file) {
  if (!known.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    known.set(
      file,
      importedFiles.flatMap(({ fileName }) => resolved(file, fileName) ?? []),
    );
  }
  return known.get(file);
}

/** The files along a shortest chain of imports, if there is one. */
function chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, files] of chains) {
    if (file === to) return files;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...files, next]);
  }
  return undefined;
}

export const noImportCircles = {
  create: (context) => ({
    'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'(node) {
      const imported = resolved(context.filename, node.source.value);
      const circle = imported && chain(imported, context.filename);
      const files = circle?.map((file) => relative(context.cwd, file));
      if (files) context.report({ node, message: `This import closes a circle: ${files.join(' → ')}.` });
    },
  }),
};
