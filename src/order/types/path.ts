import { mapSpans } from '../../text/spans';
import { thenBy } from '../combinators';
import type { KeyType } from './key-type';
import { natural } from './natural';

const EXTENSION = /(?<=[^/\\.])\.(?=(?:tar\.)?[^./\\\s]+\s*$)/;

export const path: KeyType = {
  label: 'path',
  example: 'a/z.txt, a b/c, Plan.txt, Plan (2).txt',
  read(column, options) {
    // In natural order these two quotes rank lowest, so a folder ends before a name does, and a name before anything else.
    const parts = mapSpans(column, (text) => text.replace(EXTENSION, "'").replace(/[/\\]/g, '"'));
    const whole = natural.read(column, options);
    return {
      ...whole,
      ordering: thenBy(natural.read(parts, { ...options, ignoreCase: true }).ordering, whole.ordering),
    };
  },
};
