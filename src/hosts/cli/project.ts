import * as v from 'valibot';
import type { Exclusions } from '../../engine/review/ruled-files';
import { closedLanguageId } from '../../languages';
import type { Presets } from '../../order/presets';
import { rulesIn, type Rule } from '../../order/rule';
import { validateLocale } from '../../order/validate';
import { InputError } from '../../text/input-error';
import { checkEncoding } from './encoding';
import { Settings, type Values } from './settings';

/** VS Code's default. */
const USUALLY_EXCLUDED = { '**/.svn': true, '**/.hg': true, '**/.DS_Store': true, '**/Thumbs.db': true };
const SHAPES = v.object({
  'sortsmith.presets': v.optional(v.record(v.string(), v.unknown()), {}),
  'sortsmith.regions.enabled': v.optional(v.boolean(), true),
  'files.associations': v.optional(v.record(v.string(), v.string()), {}),
  'files.exclude': v.optional(
    v.record(v.string(), v.nullable(v.union([v.boolean(), v.object({ when: v.optional(v.string()) })]))),
    {},
  ),
});

/** A folder with its settings, which are checked at once. */
export class Project {
  readonly rules: readonly Rule[];
  readonly presets: Presets;
  readonly associations: Record<string, string>;
  readonly exclusions: Exclusions;
  readonly hasRegions: boolean;
  private readonly settings: Settings;

  constructor(
    readonly folder: string,
    levels: readonly Values[] = [],
  ) {
    const settings = (this.settings = new Settings(levels));
    const given = Object.keys(SHAPES.entries).map((name) => [name, settings.value(name)]);
    const { success, issues, output } = v.safeParse(SHAPES, Object.fromEntries(given));
    if (!success)
      throw new InputError(
        `The setting ${String(issues[0].path![0].key)} has a value of the wrong kind. Correct it in VS Code's settings editor.`,
      );
    this.presets = Object.entries(output['sortsmith.presets']);
    this.associations = output['files.associations'];
    this.exclusions = { ...USUALLY_EXCLUDED, ...output['files.exclude'] };
    this.hasRegions = output['sortsmith.regions.enabled'];
    for (const id of [undefined, ...settings.languages]) {
      validateLocale(settings.value('sortsmith.locale', id));
      checkEncoding(settings.value('files.encoding', id) ?? 'utf8');
    }
    this.rules = rulesIn(
      settings.value('sortsmith.rules') ?? [],
      () => this.presets,
      (message, _, rule) => {
        throw new InputError(rule ? `Rule ${rule} of sortsmith.rules is not valid. ${message}` : message);
      },
    );
  }

  encodingOf(path: string): string {
    return (this.valueFor('files.encoding', path, '') as string | undefined) ?? 'utf8';
  }

  localeOf(path: string, text: string): string | undefined {
    return validateLocale(this.valueFor('sortsmith.locale', path, text));
  }

  /** A block such as "[toml]" shows that its author has an extension for that language. */
  private valueFor(name: string, fileName: string, text: string): unknown {
    const { languages } = this.settings;
    const id =
      languages.length > 0 ? closedLanguageId({ text, fileName }, this.associations, languages) : undefined;
    return this.settings.value(name, id);
  }
}
