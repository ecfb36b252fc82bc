import { parse, printParseErrorCode, stripComments, type ParseError } from 'jsonc-parser';
import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { lineNumber } from '../../text/lines';
import { reasonFor } from './disk';
import { WrongCall } from './exit';
import { shownPath } from './paths';

// Files of settings, and the value that VS Code would take from them.

export type Values = Record<string, unknown>;

export const isObject = (value: unknown): value is Values =>
  v.is(v.record(v.string(), v.unknown()), value) && !Array.isArray(value);

export function settingsText(file: string): string {
  try {
    return readFileSync(file, 'utf8').replace(/^\ufeff/, '');
  } catch (error) {
    throw new WrongCall(`The settings in ${shownPath(file)} could not be read: ${reasonFor(error)}.`);
  }
}

export const speaksOfSortsmith = (text: string): boolean => /"sortsmith[."]/.test(stripComments(text));

export function valuesIn(file: string, text = settingsText(file)): Values {
  const errors: ParseError[] = [];
  const values: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
  if (errors.length > 0)
    throw new WrongCall(
      `${shownPath(file)}:${lineNumber(text, errors[0].offset)}: This is not valid JSON (${printParseErrorCode(errors[0].error)}). Correct it.`,
    );
  if (!isObject(values)) throw new WrongCall(`${shownPath(file)}: The settings must be an object in { }.`);
  return values;
}

/** A setting's name may be one key or a path of several, as VS Code takes both. */
function valueIn(values: unknown, name: string): unknown {
  if (!isObject(values)) return undefined;
  if (name in values) return values[name];
  return Object.keys(values)
    .filter((key) => name.startsWith(`${key}.`))
    .map((key) => valueIn(values[key], name.slice(key.length + 1)))
    .findLast((value) => value !== undefined);
}

/** The languages of a key such as "[json][yaml]". */
const languagesIn = (key: string): string[] =>
  /^(?:\[[^\]]+\])+$/.test(key)
    ? key
        .slice(1, -1)
        .split('][')
        .map((id) => id.trim())
    : [];

export class Settings {
  private readonly blocks: readonly { languages: string[]; values: unknown }[];

  /** A workspace's values come before its folder's, which override them. */
  constructor(private readonly levels: readonly Values[]) {
    const blocks = levels
      .flatMap((level) => Object.entries(level))
      .map(([key, values]) => ({ languages: languagesIn(key), values }));
    // A block for one language overrides a block for several, at any level.
    this.blocks = [
      ...blocks.filter(({ languages }) => languages.length > 1),
      ...blocks.filter(({ languages }) => languages.length === 1),
    ];
  }

  /** The languages that have a block. */
  get languages(): string[] {
    return this.blocks.flatMap(({ languages }) => languages);
  }

  /** The entries of objects add up, and any other value replaces the one before. Null unsets it. */
  value(name: string, languageId?: string): unknown {
    const blocks = this.blocks.filter(({ languages }) => languageId && languages.includes(languageId));
    return [...this.levels, ...blocks.map(({ values }) => values)]
      .map((values) => valueIn(values, name))
      .filter((value) => value !== undefined)
      .reduce<unknown>(
        (outer, inner) =>
          isObject(outer) && isObject(inner) ? { ...outer, ...inner } : (inner ?? undefined),
        undefined,
      );
  }
}
