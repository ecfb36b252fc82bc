import * as v from 'valibot';
import { InputError, quote } from '../text/input-error';
import { presetReferenceSchema } from './spec';
import { validate } from './validate';

/** The two commands that take an argument, and so a preset. */
export type PresetKind = 'sort' | 'transform';

/** The entries of the setting sortsmith.presets, not yet checked. */
export type Presets = readonly (readonly [name: string, preset: unknown])[];

export function kindOf(preset: unknown): PresetKind {
  return v.is(v.object({ steps: v.unknown() }), preset) ? 'transform' : 'sort';
}

/** Checks an argument, which may name a preset instead. */
export function resolved<T>(
  kind: PresetKind,
  check: (value: unknown) => T,
  argument: unknown,
  allPresets: () => Presets,
): T {
  if (!v.is(v.object({ preset: v.unknown() }), argument)) return check(argument);
  const name = validate(presetReferenceSchema, argument).preset;
  const presets = allPresets();
  const preset = presets.find(([candidate]) => candidate === name)?.[1];
  if (preset === undefined) {
    const names = presets.filter(([, other]) => kindOf(other) === kind).map(([other]) => quote(other));
    const remedy = names.length > 0 ? `Use one of ${names.join(', ')}.` : 'Save one from the picker first.';
    throw new InputError(`There is no preset ${quote(name)} in the setting sortsmith.presets. ${remedy}`);
  }
  if (kindOf(preset) !== kind) {
    throw new InputError(
      `The preset ${quote(name)} is a ${kindOf(preset)}. Run it with sortsmith.${kindOf(preset)}.`,
    );
  }
  try {
    return check(preset);
  } catch (error) {
    throw new InputError(
      `In the preset ${quote(name)} of the setting sortsmith.presets: ${(error as Error).message}`,
    );
  }
}
