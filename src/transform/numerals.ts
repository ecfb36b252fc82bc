// How numbers are written in text: finding them, and writing another value in the same way.

const { raw } = String;

/** Text with digits in it that is no decimal number. */
const OTHER_LITERALS = [
  raw`\b0[xX][\da-fA-F_']+(?:(?:\.[\da-fA-F_]*)?[pP][-+]?\d+)?\w*`,
  raw`\b0[bBoO][\d_]\w*(?:'\d+)*`,
  raw`\b[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}\b`,
  // A colour, and a hash. Both need a letter: #123 is a count of something.
  raw`#(?=\d*[a-fA-F])(?:[\da-fA-F]{3,4}){1,2}\b`,
  raw`\b(?=[\da-f]{7,128}\b)[a-f]*(?:\d+[a-f]+){2}[\da-f]*`,
  raw`\\(?:u\{?|[xU])[\da-fA-F]+|\bU\+[\dA-F]{4,6}|&#[xX][\da-fA-F]+;`,
  // The type in 1u32 or 1.5_f64.
  raw`(?<=\d_?)[iuf](?:8|16|32|64|128)\b`,
].join('|');

export interface NumberStyle {
  mark: '.' | ',';
  /** In a CSV file a comma separates cells, unless they are quoted. */
  commasPartCells: boolean;
  /** The text is one cell, so a grouped number at its start is no list. */
  isCell?: boolean;
}

/** Group 1 is set for a decimal number, and not for a literal that must be left alone. */
export function numeralPattern({ mark, commasPartCells, isCell }: NumberStyle): RegExp {
  const group = mark === '.' ? ',' : '.';
  const sign = raw`(?:(?<![\p{L}\d)])[-+−]\p{Sc}?)?`;
  const fraction = raw`(?:[${mark}]\d+)?`;
  // "1,200" may be two numbers of a list. It is one after a currency sign, or if a group starts with 0.
  const isOneNumber = raw`(?:(?<=\p{Sc}${isCell ? '|^[-+−]?' : ''})|(?<![\d.,])(?=[1-9]\d{0,2}(?:[${group}]\d{3}){0,20}[${group}]0\d\d))`;
  const inCell = commasPartCells && group === ',' ? raw`(?<="[-+−]?\p{Sc}?)` : '';
  const grouped = raw`${inCell}${isOneNumber}\d{1,3}(?:[${group}]\d{3})+(?![${group}]?\d)${fraction}`;
  const separated = raw`(?<![\p{L}\d_'.])(?:\d+(?:_\d+)+|\d{1,3}(?:['’]\d{3})+(?!\d)|\d+(?=[${mark}]\d+_\d))(?:[${mark}]\d+(?:_\d+)*)?`;
  // In 1.2.3 no point is a decimal mark.
  const plain = raw`(?:(?<!\d[${mark}])\d+[${mark}]\d+(?![${mark}]?\d)|\d+|(?<![^\s(=:+\-−])\.\d+)`;
  const exponent = raw`(?:[eE][-+]?\d{1,3}(?![\p{L}\d]))?`;
  return new RegExp(
    raw`${OTHER_LITERALS}|(${sign}(?!0[xX][\da-fA-F]|0[bBoO]\d)(?:${grouped}|(?:${separated}|${plain})${exponent}))`,
    'gu',
  );
}

/** Applies `compute`, which works on numbers as JavaScript writes them, and keeps the sign's form and the grouping. */
export function recomputed(
  written: string,
  mark: NumberStyle['mark'],
  compute: (plain: string) => string,
): string {
  if (mark === '.' && !/[^\d.-]/.test(written)) return compute(written);
  const [, sign, currency, digits, exponent] = /^([-+−]?)(\p{Sc}?)([^eE]*)(.*)$/u.exec(written)!;
  const [whole, fraction] = digits.split(digits.startsWith('.') ? '.' : mark);
  const bare = [whole, fraction].flatMap((part) => part?.replace(/\D/g, '') ?? []).join('.');
  const result = compute((/[-−]/.test(sign) ? '-' : '') + bare + exponent);

  const [newWhole, newFraction] = result.replace('-', '').split('.');
  const newSign = result.startsWith('-') ? (sign === '−' ? sign : '-') : sign === '+' ? sign : '';
  return (
    newSign +
    currency +
    groupedFromTheRight(whole, newWhole) +
    (newFraction ? mark + groupedLike(fraction ?? '', newFraction) : '')
  );
}

export function groupedFromTheRight(model: string, digits: string): string {
  const backwards = (text: string): string => [...text].reverse().join('');
  return /\D/.test(model) ? backwards(groupedLike(backwards(model), backwards(digits))) : digits;
}

/** Splits `digits` where `model` is split, both read from the decimal mark. Past the model, its last width repeats. */
function groupedLike(model: string, digits: string): string {
  const separator = /\D/.exec(model)?.[0];
  if (!separator) return digits;
  const widths = model.split(separator).map((group) => group.length);
  const outermost = widths.pop()!;
  if (outermost > widths.at(-1)!) widths.push(outermost);
  const groups: string[] = [];
  for (let at = 0; at < digits.length; at += groups.at(-1)!.length)
    groups.push(digits.slice(at, at + (widths[groups.length] ?? widths.at(-1))));
  return groups.join(separator);
}
