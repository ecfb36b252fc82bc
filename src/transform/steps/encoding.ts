import * as v from 'valibot';
import { field } from '../../order/spec';
import { InputError, quote } from '../../text/input-error';
import { lineNumber, lineStart } from '../../text/lines';
import { cellFields } from '../cells';
import { CODECS, HALF_CHARACTER, Unfit } from '../codecs';
import { rewrite } from '../rewrite';
import type { Scope } from '../scope';
import type { CellChange } from '../cell-change';
import { defineStep, required } from '../step';

type Format = keyof typeof CODECS;

const LABELS: Record<Format, string> = {
  url: 'URL',
  html: 'HTML entities',
  base64: 'Base64',
  json: 'a JSON string',
  unicode: 'Unicode escapes',
};
const FORMATS = Object.keys(LABELS) as Format[];
const fields = {
  as: required(
    v.picklist(FORMATS),
    'The encoding. Base64 uses UTF-8, and a JSON string is written without its quotes.',
  ),
  ...cellFields,
  eachLine: field(v.boolean(), 'Take each line on its own, and keep the line breaks.'),
};

/** Changes a text that starts at some offset of a document. */
type Coding = (text: string, document: string, start: number) => string;

/** `fault` completes "The text on line 3…", for text that `change` finds unfit. */
function coding(fault: string, change: (text: string) => string): Coding {
  return (text, document, start) => {
    try {
      return change(text);
    } catch (error) {
      if (!(error instanceof Unfit)) throw error;
      const at = start + error.at;
      throw new InputError(
        `${quote(text.slice(error.at, error.at + 20))} on line ${lineNumber(document, at)}, column ${at - lineStart(document, at) + 1}, ${fault}`,
      );
    }
  };
}

const encoding = (as: Format): Coding =>
  coding('is not valid Unicode: it starts with half a character. Select whole characters.', (text) => {
    const half = text.search(HALF_CHARACTER);
    if (half >= 0) throw new Unfit(half);
    return CODECS[as].encode(text);
  });

function decoding(as: Format, { draft: { source } }: Scope): Coding {
  const fault = `is not valid ${CODECS[as].name}${as === 'base64' || as === 'url' ? ' of UTF-8 text' : ''}. Select only the encoded text.`;
  return coding(fault, (text) => {
    const plain = CODECS[as].decode(text);
    // An editor has one kind of line break.
    return source.lineBreak ? plain.replace(/\r\n?|\n/g, source.lineBreak) : plain;
  });
}

const inCells =
  (code: Coding): CellChange =>
  (texts, cells) =>
    texts.map((text, row) => code(text, cells.text, cells.offsetOf(row)));

function inSelection(code: Coding, eachLine: boolean | undefined, scope: Scope): void {
  if (scope.cursors()) throw new InputError('Nothing is selected. Select the text to encode or decode.');
  const [ranges, document] = [scope.ranges(), scope.draft.text];
  rewrite(scope, ranges, (text, index) =>
    text.replace(eachLine ? /[^\r\n]+/g : /[^]+/, (part, at: number) =>
      code(part, document, ranges[index].start + at),
    ),
  );
}

export const encode = defineStep({
  does: 'Encodes exactly what is selected.',
  fields,
  on: 'selection',
  describe: ({ as }) => `encode as ${LABELS[as]}`,
  each: ({ as }) => inCells(encoding(as)),
  run: ({ as, eachLine }, scope) => inSelection(encoding(as), eachLine, scope),
  offers: FORMATS.map((as) => ({
    id: `encode.${as}`,
    label: `Encode as ${LABELS[as]}`,
    description: 'escape',
    fields: () => ({ as }),
  })),
});

export const decode = defineStep({
  does: 'Decodes exactly what is selected, and reports an error for invalid input. Base64 may be URL-safe.',
  fields,
  on: 'selection',
  describe: ({ as }) => `decode ${LABELS[as]}`,
  each: ({ as }, scope) => inCells(decoding(as, scope)),
  run: ({ as, eachLine }, scope) => inSelection(decoding(as, scope), eachLine, scope),
  offers: FORMATS.map((as) => ({
    id: `decode.${as}`,
    label: `Decode ${LABELS[as]}`,
    description: 'unescape',
    fields: () => ({ as }),
  })),
});
