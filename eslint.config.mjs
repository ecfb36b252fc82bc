import js from '@eslint/js';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';
import { noImportCircles } from './scripts/lib/no-import-circles.mjs';

// A folder may import only the folders listed for it.
const ENGINE_LAYERS = [
  'text',
  'core',
  'order',
  'syntax',
  'languages',
  'read',
  'infer',
  'choose',
  'write',
  'sort',
  'transform',
  'typed',
];
const upTo = (layer) => ENGINE_LAYERS.slice(0, ENGINE_LAYERS.indexOf(layer) + 1);
const mayImport = {
  text: [],
  core: [],
  order: upTo('core'),
  syntax: ['text', 'order'],
  languages: ['text', 'order', 'syntax'],
  read: upTo('languages'),
  infer: upTo('read'),
  choose: upTo('infer'),
  write: upTo('read'),
  sort: upTo('write'),
  transform: upTo('sort'),
  typed: upTo('transform'),
  webview: ['core'],
  engine: ['webview', ...ENGINE_LAYERS],
  server: ['engine', ...upTo('order')],
  picker: ['engine', ...ENGINE_LAYERS],
  editor: ['hosts', 'picker', 'engine', 'webview', 'server', ...ENGINE_LAYERS],
  hosts: ['engine', 'server', ...ENGINE_LAYERS],
};

function importRules(folder) {
  const forbidden = Object.keys(mayImport).filter(
    (name) => name !== folder && !mayImport[folder].includes(name),
  );
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`, message: 'Imports point one way.' }];
  if (folder !== 'editor') patterns.push({ regex: '^vscode$', message: 'Only editor/ talks to VS Code.' });
  if (folder !== 'hosts') {
    const regex = `^(node:.*|${builtinModules.join('|')})$`;
    patterns.push({ regex, message: 'This code also runs in a browser.' });
  }
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default tseslint.config(
  { ignores: ['dist', '.vscode-test', 'media/samples'] },
  js.configs.recommended,
  {
    files: ['**/*.{mjs,cjs,js}'],
    languageOptions: { globals: globals.node },
    rules: { 'no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  { files: ['test/editor/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { layout: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'layout/no-import-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'CallExpression[callee.property.name=/^(sort|toSorted)$/]',
          message: 'Everything is sorted by src/core.',
        },
      ],
    },
  },
  ...Object.keys(mayImport).map(importRules),
);
