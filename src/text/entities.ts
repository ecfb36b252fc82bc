import { lazily } from './lazily';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- its table is loaded when it is first used
const decoder = lazily(() => require('entities/decode') as typeof import('entities/decode'));

/** Only entities that end in a semicolon count. */
export function decodeEntities(text: string): string {
  return decoder().decodeHTMLStrict(text);
}
