import { codePointRank } from './text';

// What ends a name ranks lowest, then white space, other symbols, what joins the parts of a name, digits, letters.
const ASCII_ORDER = '"\'`)]}><,;:\n\r\t !#$%&(*+=?@[\\^{|~./-_0abcdefghijklmnopqrstuvwxyz';

/** Of accents, and of characters that are not seen. */
export const IGNORED = 1;
const FIRST_WEIGHT = 2;
/** The one weight of every run of digits. Their value comes next. */
export const NUMBER = FIRST_WEIGHT + ASCII_ORDER.indexOf('0');

/** Letters and marks that Unicode does not decompose, with what a reader takes them for. */
const LOOKS_LIKE: Record<string, string> = {
  ...{ ø: 'o', đ: 'd', ð: 'd', ħ: 'h', ı: 'i', ł: 'l', ŧ: 't', ς: 'σ' },
  ...{ '‘': "'", '’': "'", '“': '"', '”': '"', '«': '"', '»': '"', '‐': '-', '‑': '-', '–': '-', '—': '-' },
};
const LIGATURES: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', ĳ: 'ij', ﬁ: 'fi', ﬂ: 'fl' };
export const LIGATURE = /[ßẞæÆœŒþÞĳĲﬁﬂ]/g;

export function spellOutLigatures(text: string): string {
  return text.replace(LIGATURE, (ligature) => LIGATURES[ligature.toLowerCase()]);
}

const weights = new Uint32Array(0x10000);

export function weightOf(unit: number): number {
  return weights[unit] || (weights[unit] = weigh(unit));
}

function weigh(unit: number): number {
  const character = String.fromCharCode(unit);
  if (/\d/.test(character)) return NUMBER;
  const bare = character
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
  if (bare === '' || /[\u00ad\u200b\ufeff]/.test(character)) return IGNORED;
  const letter = LOOKS_LIKE[bare] ?? (bare.length === 1 ? bare : character);
  const known = ASCII_ORDER.indexOf(letter);
  if (known >= 0) return FIRST_WEIGHT + known;
  if (unit < 0x80 || /\s/.test(letter)) return FIRST_WEIGHT + ASCII_ORDER.indexOf(' ');
  return FIRST_WEIGHT + codePointRank(letter.charCodeAt(0));
}

/** The same for bytes, without a call. */
export const ASCII_WEIGHTS = Uint8Array.from({ length: 0x80 }, (_, unit) => weigh(unit));
