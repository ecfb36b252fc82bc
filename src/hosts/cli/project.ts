import { parse, printParseErrorCode, stripComments, type ParseError } from 'jsonc-parser';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import * as v from 'valibot';
import type { Exclusions } from '../../engine/review/ruled-files';
import { languageIdOf } from '../../languages';
import { associatedId } from '../../languages/identify';
import type { Presets } from '../../order/presets';
import { rulesIn, type Rule } from '../../order/rule';
import { validateLocale } from '../../order/validate';
import { InputError, unlessRefused } from '../../text/input-error';
import { lineNumber } from '../../text/lines';
import { checkEncoding } from './encoding';
import { ofTheCall, WrongCall } from './exit';
import { reasonFor, withSlashes } from './disk';

type Values = Record<string, unknown>;

const SETTINGS_FILE = join('.vscode', 'settings.json');
/** VS Code's default. */
const USUALLY_EXCLUDED = { '**/.svn': true, '**/.hg': true, '**/.DS_Store': true, '**/Thumbs.db': true };
const anObject = v.record(v.string(), v.unknown());
const SHAPES = v.object({
  'sortsmith.presets': v.optional(anObject, {}),
  'sortsmith.regions.enabled': v.optional(v.boolean(), true),
  'files.associations': v.optional(v.record(v.string(), v.string()), {}),
  'files.exclude': v.optional(
    v.record(v.string(), v.union([v.boolean(), v.object({ when: v.string() })])),
    {},
  ),
});

/** A setting's name may be one key or a path of several, as VS Code takes both. */
function valueIn(values: unknown, name: string): unknown {
  if (!v.is(anObject, values)) return undefined;
  const outer = Object.keys(values).filter((key) => name.startsWith(`${key}.`));
  return outer.reduce(
    (found, key) => found ?? valueIn(values[key], name.slice(key.length + 1)),
    values[name],
  );
}

/** A folder with its settings, which are checked at once. */
export class Project {
  readonly rules: readonly Rule[];
  readonly presets: Presets;
  readonly associations: Record<string, string>;
  readonly exclusions: Exclusions;
  readonly hasRegions: boolean;
  readonly locale: string | undefined;

  constructor(
    readonly folder: string,
    private readonly values: Values = {},
  ) {
    const given = Object.keys(SHAPES.entries).map((name) => [name, valueIn(values, name)]);
    const settings = v.safeParse(SHAPES, Object.fromEntries(given));
    if (!settings.success)
      throw new InputError(
        `The setting ${String(settings.issues[0].path![0].key)} has a value of the wrong kind. Correct it in VS Code's settings editor.`,
      );
    this.presets = Object.entries(settings.output['sortsmith.presets']);
    this.associations = settings.output['files.associations'];
    this.exclusions = { ...USUALLY_EXCLUDED, ...settings.output['files.exclude'] };
    this.hasRegions = settings.output['sortsmith.regions.enabled'];
    this.locale = validateLocale(valueIn(values, 'sortsmith.locale'));
    for (const scope of [values, ...Object.values(values)])
      checkEncoding(valueIn(scope, 'files.encoding') ?? 'utf8');
    this.rules = rulesIn(
      valueIn(values, 'sortsmith.rules') ?? [],
      () => this.presets,
      (message, _, rule) => {
        throw new InputError(rule ? `Rule ${rule} of sortsmith.rules is not valid. ${message}` : message);
      },
    );
  }

  /** The setting files.encoding, which may be given for the file's language. */
  encodingOf(path: string): string {
    const scopes = Object.keys(this.values).filter(
      (key) => key.startsWith('[') && valueIn(this.values[key], 'files.encoding'),
    );
    const id =
      scopes.length > 0 &&
      (associatedId(this.associations, path) ?? languageIdOf({ text: '', fileName: path }));
    const scope = scopes.findLast((key) => key.includes(`[${id}]`));
    return (
      (valueIn(scope ? this.values[scope] : this.values, 'files.encoding') as string | undefined) ?? 'utf8'
    );
  }
}

function textOf(file: string): string {
  try {
    return readFileSync(file, 'utf8').replace(/^\ufeff/, '');
  } catch (error) {
    throw new WrongCall(`The settings in ${relative('', file)} could not be read: ${reasonFor(error)}.`);
  }
}

function projectOf(file: string, folder: string, text = textOf(file)): Project {
  const name = relative('', file);
  const errors: ParseError[] = [];
  const values: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
  if (errors.length > 0)
    throw new WrongCall(
      `${name}:${lineNumber(text, errors[0].offset)}: This is not valid JSON (${printParseErrorCode(errors[0].error)}). Correct it.`,
    );
  if (!v.is(anObject, values) || Array.isArray(values))
    throw new WrongCall(`${name}: The settings must be an object in { }.`);
  return ofTheCall(() => new Project(withSlashes(folder), values), `${name}: `);
}

/** Finds the project that a folder belongs to. */
export class Projects {
  private readonly known = new Map<string, Project | undefined>();
  private readonly given: Project | undefined;

  /** The rules of `config` are relative to the current folder, unless it lies in a .vscode folder. */
  constructor(config: string | undefined) {
    const home = config === undefined ? '' : dirname(resolve(config));
    this.given =
      config === undefined
        ? undefined
        : projectOf(config, basename(home) === '.vscode' ? dirname(home) : resolve());
  }

  /** By the nearest settings. Those that say nothing of Sortsmith give way to any further up, and may be a template that is not valid. */
  at(folder: string): Project | undefined {
    if (this.given || this.known.has(folder)) return this.given ?? this.known.get(folder);
    const file = join(folder, SETTINGS_FILE);
    const text = existsSync(file) ? textOf(file) : '';
    const own = (): Project | undefined => (text ? projectOf(file, folder, text) : undefined);
    const outer = (): Project | undefined =>
      dirname(folder) === folder ? undefined : this.at(dirname(folder));
    const project = /"sortsmith[."]/.test(stripComments(text)) ? own() : (outer() ?? unlessRefused(own));
    return this.known.set(folder, project).get(folder);
  }
}
