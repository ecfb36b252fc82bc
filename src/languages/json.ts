import { visit } from 'jsonc-parser';
import { ELEMENTS, MEMBERS } from '../syntax/list-class';
import type { Syntax } from '../syntax/syntax';
import type { Source } from '../text/source';
import { ARRAY, commas } from './kit/token-rules';
import { slashComments, strings } from './kit/tokens';

function jsonErrors(text: string): number {
  let errors = 0;
  visit(`[${text}\n]`, { onError: () => void errors++ }, { allowTrailingComma: true });
  return errors;
}

export const JSON_DATA: Syntax = {
  name: 'JSON',
  ids: 'json jsonc jsonl json5 snippets',
  extensions: 'json jsonc jsonl ndjson json5',
  isData: true,
  hasKeys: true,
  fitsTape: true,
  comment: ['//'],
  tokens: [...slashComments, ...strings],
  lists: [commas('{', MEMBERS, { name: /^("(?:[^"\\]|\\.)*"|'[^']*'|[\w$]+)/d }), ARRAY],
  top: { ...ELEMENTS, separators: ',\n' },
  errorsIn: jsonErrors,
};

/** For text that has turned out to be JSON, whatever its file is called. */
export const asJson = (source: Source): Source => ({ ...source, languageId: 'json' });
