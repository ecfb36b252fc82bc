import { InputError, quote } from '../text/input-error';
import { normalName } from '../text/normal-name';
import type { Key, SortSpec } from './spec';
import { KEY_TYPES, TYPE_NAMES } from './types';
import { validateSortSpec } from './validate';

// An order as people type it: "city, amount desc".

export interface NamedColumn {
  reference: number | string;
  name?: string;
}

/** What a word or phrase does. With no field it is only a filler. */
interface Meaning {
  key?: Key;
  spec?: SortSpec;
  startsKey?: boolean;
}

const means = (phrases: string, meaning: Meaning): [string, Meaning][] =>
  phrases.split(', ').map((phrase) => [phrase, meaning]);

// prettier-ignore
const PHRASES = new Map<string, Meaning>([
  ...means('desc, descending, reverse, reversed, down', { key: { reverse: true } }),
  ...means('asc, ascending, up, by, sort, column, col, property, as, order, and', {}),
  ...means('ignore case, ignoring case, case insensitive, case-insensitive, nocase', { key: { ignoreCase: true } }),
  ...TYPE_NAMES.flatMap((as) => means(`${as}, ${KEY_TYPES[as].label.toLowerCase()}`, { key: { as } })),
  ...means('numeric, numerically', { key: { as: 'number' } }),
  ...means('alphabetical, alphabetically, dictionary', { key: { as: 'locale' } }),
  ...means('time', { key: { as: 'date' } }),
  ...means('name', { key: { part: 'name' } }),
  ...means('value', { key: { part: 'value' } }),
  ...means('then', { startsKey: true }),
  ...means('unique, without duplicates', { spec: { unique: true } }),
  ...means('deep, children too', { spec: { deep: true } }),
]);
const LONGEST_PHRASE = 8;
const TEXT_TYPES = ['natural', 'text', 'locale', 'path'];

export interface Known {
  columns: readonly NamedColumn[];
  /** The items have names and values. */
  isNamed?: boolean;
}

/** Throws for a word that is not understood, so that none is ever dropped. */
export function parseChain(text: string, known: Known): SortSpec {
  const by: Key[] = [{}];
  const spec: SortSpec = { by };
  for (const clause of text.match(/(?:"[^"]*"?|[^,"])+/g) ?? []) {
    const words = (clause.match(/"[^"]*"?|[^\s"]+/g) ?? []).map((word) => word.replaceAll('"', ''));
    for (let at = 0, isAfterComma = true; at < words.length;) {
      const last = by.at(-1)!;
      const [{ key, spec: options, startsKey }, length] = meaningAt(
        words.slice(at, at + LONGEST_PHRASE),
        known,
        !isAfterComma && isPlaced(last),
      );
      const hasAny = Object.keys(last).length > 0;
      if (hasAny && (startsKey || (key && isAnother(last, key, isAfterComma)))) by.push({});
      Object.assign(by.at(-1)!, key);
      Object.assign(spec, options);
      if (key) isAfterComma = false;
      at += length;
    }
  }
  if (by.length > 1 && Object.keys(by.at(-1)!).length === 0) by.pop();
  return validateSortSpec(spec);
}

function isPlaced({ column, part }: Key): boolean {
  return column !== undefined || part !== undefined;
}

/** Whether `next` cannot be about the same key as `last`. */
function isAnother(last: Key, next: Key, isAfterComma: boolean): boolean {
  if (isPlaced(next)) return isPlaced(last) || isAfterComma;
  return (
    last.as !== undefined && (next.as !== undefined || (!!next.ignoreCase && !TEXT_TYPES.includes(last.as)))
  );
}

/** The longest phrase that the words start with, and how many of them it takes. Whole names count before their starts. */
function meaningAt(words: string[], { columns, isNamed }: Known, followsColumn: boolean): [Meaning, number] {
  const phrases = [...PHRASES].filter(([, { key }]) => isNamed || !key?.part);
  const names = columns.flatMap(({ name, reference }) =>
    name ? [[normalName(name), { key: { column: reference } }] as const] : [],
  );
  // Right after a column, "date" is its type even if another column has that name.
  const sources = followsColumn ? [phrases, names] : [names, phrases];
  for (let length = words.length; length > 0; length--) {
    const typed = normalName(words.slice(0, length).join(' '));
    const exact = sources.flat().find(([name]) => name === typed);
    if (exact) return [exact[1], length];
    if (/^-?[1-9]\d*$/.test(typed)) return [{ key: { column: Number(typed) } }, 1];
    for (const source of sources) {
      const started = source.filter(([name]) => name.startsWith(typed));
      const meanings = new Set(started.map(([, meaning]) => JSON.stringify(meaning)));
      if (meanings.size === 1) return [started[0][1], length];
      if (meanings.size > 1)
        throw new InputError(
          `${quote(typed)} could be ${quote(started[0][0])} or ${quote(started.at(-1)![0])}. Type more of the name.`,
        );
    }
  }
  const column = columns.length > 0 ? 'a column, ' : '';
  throw new InputError(
    `${quote(words[0])} is not understood. Type ${column}a type such as number or date, "desc" or "ignore case".`,
  );
}
