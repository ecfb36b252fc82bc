import { statements, type ListClass } from '../syntax/list-class';
import type { Syntax, ValueStyle } from '../syntax/syntax';
import { startsLine } from '../text/lines';
import { isWithin, slice, type Range } from '../text/ranges';
import { commas, KEY } from './kit/token-rules';
import { separated } from './kit/tree-rules';
import { CODE_VALUES, isInQuotes, isNumber, NULLS, plainlyWritten } from './kit/values';
import { checkAnchors } from './yaml-anchors';

const KEYS: ListClass = { kind: 'named', noun: 'key' };
const ITEMS: ListClass = { kind: 'values', noun: 'item' };

/** A bracket or comma in a plain key, as in `/users/{id}:`, at which the grammar fails. */
const SIGN_IN_KEY =
  /[[\]{},](?<=^[ \t]*(?:- +)*(?![^:\n]*(?:,\s[[{]|[\]}],\s))(?:[^\s"'#[\]{},&*!|>-]|-\S)(?:(?!:\s| #).){0,200})(?=(?:(?! #).){0,200}?:(?:\s|$))/gm;

/** The empty lines after a block scalar with `+` are part of it. */
function endOfString(text: string, { start, end }: Range): number {
  if (!/^[|>]\d?\+/.test(text.slice(start, start + 3))) return end;
  const emptyLines = /(?:\r?\n[ \t]*(?=\r?\n))*/y;
  emptyLines.lastIndex = end;
  return emptyLines.test(text) ? emptyLines.lastIndex : end;
}

const VALUES: ValueStyle = {
  // An anchor, a tag, and the header of a block of text.
  lead: /^(?:[&!]\S*\s+)*(?:[|>][-+\d]*(?: +#.*)?\s*\n\s*)?/,
  nulls: NULLS,
  decoderFor: (raw, mark) =>
    mark?.[0] !== "'"
      ? CODE_VALUES.decoderFor(raw, mark)
      : raw.includes("''")
        ? (text) => text.replaceAll("''", "'")
        : undefined,
  written(value, text, cell) {
    if (isWithin("'", text, cell) && !value.includes('\n')) return value.replaceAll("'", "''");
    if (
      isInQuotes(text, cell) ||
      !/^[^[{*\n-][^\n]*$/.test(slice(text, cell)) ||
      startsLine(text, cell.start)
    )
      return plainlyWritten(value, text, cell);
    return isNumber(value) || /^\p{L}[\p{L}\d _./-]*(?<! )$/u.test(value) ? value : JSON.stringify(value);
  },
};

export const YAML: Syntax = {
  name: 'YAML',
  isData: true,
  hasKeys: true,
  values: VALUES,
  ids: 'yaml dockercompose github-actions-workflow',
  extensions: 'yaml yml',
  comment: ['#'],
  tokens: [],
  lists: [commas('{', KEYS, { name: KEY }), commas('[', ITEMS)],
  top: statements('lines that are not valid YAML'),
  lenient: true,
  continuation: /^[-:](?!\S)/,
  fixed: /^(?:(?:---|\.\.\.)(?!\S)|%|\{[{%].*[}%]\}$)/,
  grammar: {
    parser: 'yaml',
    strings: 'Literal QuotedLiteral BlockLiteral',
    comments: 'Comment',
    readsInParts: true,
    masks: SIGN_IN_KEY,
    endOfString,
    check: checkAnchors,
    lists: {
      BlockMapping: { ...KEYS, bare: true, starts: '? Pair', fallsThrough: (last) => last.is('?') },
      // The space after a dash sets the indentation of what follows, so the dash moves along.
      BlockSequence: { ...ITEMS, bare: true, starts: '-', marker: 'item' },
      FlowMapping: separated(KEYS),
      FlowSequence: separated(ITEMS),
    },
    names: { Pair: 'Key' },
  },
};
