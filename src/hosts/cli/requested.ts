import type { Input } from '../../engine/job';
import { knownFrom } from '../../engine/preview';
import type { Runner } from '../../engine/runner';
import { syntaxOf } from '../../languages';
import { resolved, type PresetKind, type Presets } from '../../order/presets';
import { SMART_SORT, type SortSpec } from '../../order/spec';
import { validateSortSpec } from '../../order/validate';
import { InputError, quote } from '../../text/input-error';
import { lineEnd } from '../../text/lines';
import { validatePipeline, type Pipeline } from '../../transform/pipeline';
import { correctionsOf } from '../../typed/correct';
import { attempt, parseFirstOrder, parseSteps } from '../../typed/read';
import { ofTheCall, WrongCall } from './exit';

// The order or the steps that a call asks for.

type Work = { spec: SortSpec } | { pipeline: Pipeline };

/** The top of a longer table or list tells its columns as well as all of it. */
const LENGTH_READ = 1_000_000;

/** What options add to an order or to steps. */
export type Fields = Pick<SortSpec, 'locale' | 'delimiter'>;

export function fieldsOf({ locale, delimiter }: Fields): Fields {
  const fields = {
    ...(locale && { locale }),
    ...(delimiter && { delimiter: delimiter.replace('\\t', '\t') }),
  };
  ofTheCall(() => validateSortSpec(fields));
  return fields;
}

export function presetWork(kind: PresetKind, preset: string, presets: Presets, fields: Fields): Work {
  const read = <T>(check: (value: unknown) => T): T => ({
    ...ofTheCall(() => resolved(kind, check, { preset }, () => presets)),
    ...fields,
  });
  return kind === 'sort' ? { spec: read(validateSortSpec) } : { pipeline: read(validatePipeline) };
}

function topOf(input: Input): Input {
  const { source } = input;
  const { text } = source;
  if (text.length < 2 * LENGTH_READ || !syntaxOf(source).isPlain || /^\s*[[{]/.test(text)) return input;
  // A quoted cell may have several lines.
  const [top] = /^(?:[^"]|"[^"]*")*\n/.exec(text.slice(0, lineEnd(text, LENGTH_READ) + 2)) ?? [text];
  return {
    ...input,
    source: {
      ...source,
      text: top.length > LENGTH_READ / 2 ? top : text.slice(0, lineEnd(text, LENGTH_READ)),
    },
  };
}

/** What the pickers make of a line when the whole text is selected. */
export async function typedWork(
  kind: PresetKind,
  line: string | undefined,
  whole: Input,
  fields: Fields,
  runner: Runner,
): Promise<Work> {
  if (line === undefined) return { spec: { ...SMART_SORT, ...fields } };
  const input = { ...topOf(whole), visible: 0 };
  const pipeline: Pipeline = { steps: [], perStep: true, ...fields };
  const spec = kind === 'sort' && {
    unit: 'auto' as const,
    ...(await runner.run('startingOrder', input)),
    ...fields,
  };
  const preview = await (spec
    ? runner.run('previewSort', { ...input, spec })
    : runner.run('previewTransform', { ...input, pipeline }));
  const known = knownFrom(preview, input);
  try {
    return spec
      ? { spec: parseFirstOrder(line, known, spec) }
      : { pipeline: parseSteps(line, known, pipeline) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // An empty input has none of the columns that the line may name.
    if (!/\S/.test(whole.source.text)) return { spec: SMART_SORT };
    if (spec && attempt('steps', line, known).value)
      throw new WrongCall(`${quote(line)} is no order. Use sortsmith transform for it.`);
    const [guess] = correctionsOf(spec ? 'order' : 'steps', line, known);
    throw new WrongCall(error.message + (guess ? ` (did you mean ${quote(guess.line)}?)` : ''));
  }
}
