import {
  ARGUMENTS,
  BLOCK,
  ELEMENTS,
  FIELDS,
  FUNCTION,
  IMPORTS,
  MEMBERS,
  POSITIONS,
  positions,
  TOP_LEVEL,
} from '../syntax/list-class';
import type { Node } from '../syntax/node';
import type { Syntax } from '../syntax/syntax';
import { GO_FIELDS, READ_IN_TURN } from './hazards/fields';
import { C_FAMILY } from './kit/token-rules';
import { cases, EXPRESSION, importsOf, lines, PARAMETERS, separated } from './kit/tree-rules';
import { codeValues, verbatim } from './kit/values';
import { PLAIN_TEXT } from './text';

const isCounted = (specs: Node[]): boolean =>
  specs.some((spec) => !spec.child('=') || /\biota\b/.test(spec.text));
const isCollection = (_: Node[], { parent }: Node): boolean =>
  !!parent?.child('SliceType ArrayType ImplicitLengthArrayType');

export const GO: Syntax = {
  ...C_FAMILY,
  ids: 'go',
  extensions: 'go',
  tokens: [],
  generics: false,
  conventions: [
    // As ast.SortImports does: each run of lines by path, then by name.
    {
      tool: 'gofmt',
      isUsual: true,
      hasGroups: true,
      before: /\bimport\s*\($/,
      by: [{ part: 'name', as: 'text' }, { as: 'text' }],
    },
  ],
  values: codeValues({ '`': verbatim('`') }),
  hazards: [GO_FIELDS, READ_IN_TURN],
  decorator: undefined,
  fixed: /^(?:package\b|(?:import\s+)?_\s|import "C")|\.\.\.$/,
  grammar: {
    parser: 'go',
    strings: 'String Rune',
    comments: 'LineComment BlockComment',
    readsInParts: [['`', '`']],
    lists: {
      SourceFile: [importsOf('ImportDecl'), lines(TOP_LEVEL, { bare: true })],
      Block: lines(BLOCK),
      'FunctionDecl>Block MethodDecl>Block FunctionLiteral>Block': lines(FUNCTION),
      'SwitchBlock SelectBlock': cases('Case', (last) => last.is('FallthroughStatement')),
      'ImportDecl>SpecList': { ...IMPORTS, trailers: ';' },
      'ConstDecl>SpecList': [
        { ...positions('constant', 'constants whose values depend on their order'), when: isCounted },
        { ...MEMBERS, role: 'elements' },
      ],
      SpecList: { ...FIELDS, role: 'elements' },
      'StructBody InterfaceBody': { ...MEMBERS, trailers: ';', keyed: true, what: 'embedded types' },
      LiteralValue: [
        separated(MEMBERS, { when: (items) => items.some((item) => item.child('Key')) }),
        separated(ELEMENTS, { when: isCollection }),
        separated(POSITIONS),
      ],
      Arguments: separated(ARGUMENTS),
      'Parameters TypeParams TypeArgs': PARAMETERS,
      BinaryExp: EXPRESSION,
    },
    names: {
      ImportDecl: 'ImportSpec',
      ImportSpec: 'String',
      ConstDecl: 'ConstSpec',
      VarDecl: 'VarSpec DefName',
      TypeDecl: 'TypeSpec',
      ConstSpec: 'DefName',
      VarSpec: 'DefName',
      TypeSpec: 'DefName',
      FunctionDecl: 'DefName',
      MethodDecl: 'FieldName',
      FieldDecl: 'FieldName',
      MethodElem: 'FieldName',
      Element: 'Key',
    },
  },
};

/** VS Code takes every .mod file for XML. */
export const GO_MOD: Syntax = {
  ...PLAIN_TEXT,
  ids: 'xml',
  extensions: '',
  fileNames: /^go\.mod$/,
  // As modfile's SortBlocks does: word by word, and a space is below every other character. Two blocks go by version.
  // prettier-ignore
  conventions: [
    { tool: 'go mod', isUsual: true, every: /^\s*\[?v\d+\./, by: [{ match: 'v[^\\s,]+', as: 'version', reverse: true }, { match: '(v[^\\s,\\]]+)(?!\\S*,)', as: 'version', reverse: true }] },
    { tool: 'go mod', isUsual: true, before: /\bexclude\s*\([^)]*$/, by: [{ match: '\\S+', as: 'text' }, { match: '\\S\\s+(\\S+)', as: 'version' }] },
    { tool: 'go mod', isUsual: true, before: /^(?![^]*\bexclude\s*\([^)]*$)/, every: /^(?!\s*\[?v\d+\.)/, by: [{ match: '\\S.*', as: 'text' }] },
  ],
};
