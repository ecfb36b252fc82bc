import { MEMBERS } from '../syntax/list-class';
import type { Syntax } from '../syntax/syntax';
import { ARRAY, commas, KEY } from './kit/token-rules';
import { enclosed, lineComment, literal, quoted } from './kit/tokens';
import { CODE_VALUES, NULLS, plainlyWritten } from './kit/values';

// prettier-ignore
export const TOML: Syntax = {
  name: 'TOML', ids: 'toml', extensions: 'toml', fileNames: /^(?:Pipfile|(?:Cargo|poetry|uv)\.lock)$/,
  isData: true, hasKeys: true, comment: ['#'],
  tokens: [lineComment('#'), quoted('"""', { multiline: true }), enclosed('string', "'''", "'''"), quoted('"'), literal("'[^'\\n]*'")],
  lists: [commas('{', MEMBERS, { name: KEY }), ARRAY],
  top: { ...MEMBERS, name: /^("[^"]*"|'[^']*'|[^=\]]*?)\s*[=\]]/d },
  heading: /^()\[.*\]$/,
  subheading: /^\[\[(.*)\]\]\n\[+\1\./,
  recordKind: /^\[\[.*?\]\]/,
  values: { nulls: NULLS, decoderFor: (raw, mark) => (mark?.[0] === "'" ? undefined : CODE_VALUES.decoderFor(raw, mark)), written: plainlyWritten },
};
