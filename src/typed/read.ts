import type { SortSpec } from '../order/spec';
import { validateSortSpec } from '../order/validate';
import { InputError, quote, shorten } from '../text/input-error';
import { validatePipeline, type Pipeline } from '../transform/pipeline';
import { GRAMMAR } from './grammar';
import type { Known } from './known';
import { Line } from './line';
import type { Typed } from './steps';

export type Subject = 'order' | 'steps';

const PARTS = { order: 'wholeOrder', steps: 'steps' };
/** Far above real use. The work grows faster than the line. Text in quotes is one word. */
const MAX_WORDS = 150;
const WORD = /"(?:[^"\\]|\\.)*"|[^\s,"]+/g;
const PUNCTUATION = /("[^"]*"|(?<!\S)\/.*\/)|[()[\]]|(?<=\p{L})(?:[:.!?](?!\S)|(?<=\p{L}{2})-(?=\p{L}{2}))/gu;
const WORD_SHOWN = 24;
/** Of the things that could come next, a message names the first in this list. */
const NEEDS = ['a step', 'one of', 'the text', ''];
const HINTS = {
  order: 'Type an order such as: newest first',
  steps: 'Type steps such as: trim, unique',
};

/** What a line means, if anything, and how it was read. Text of several words needs no quotes if nothing else can be meant. */
export function attempt<Value>(subject: Subject, text: string, known: Known): { value?: Value; line: Line } {
  const read = (typed: string, isLoose: boolean): { value?: Value; line: Line } => {
    const line = new Line(typed, known, GRAMMAR, isLoose);
    const readings = line.read<Value>(PARTS[subject], 0);
    for (const { end } of readings) line.miss(end);
    return { line, value: readings.find(({ end }) => /^[\s,]*$/.test(typed.slice(end)))?.value };
  };
  if ((text.match(WORD)?.length ?? 0) > MAX_WORDS) {
    const line = new Line(text, known, GRAMMAR);
    line.miss(
      0,
      undefined,
      `The line has more than ${MAX_WORDS} words. Put long text in quotes, or write a preset.`,
    );
    return { line };
  }
  const strict = read(text, false);
  // An order has no text to write, so brackets, hyphens and the like can go.
  const loose = strict.value
    ? strict
    : read(
        subject === 'order' ? text.replace(PUNCTUATION, (_, quoted?: string) => quoted ?? ' ') : text,
        true,
      );
  return loose.value ? loose : strict;
}

function faultOf(subject: Subject, { text, known, trail }: Line): string {
  const { furthest, needs, fault, offers } = trail;
  if (fault) return fault;
  const next = /^(?:"[^"]*"|[^\s,]+)/.exec(text.slice(furthest))?.[0].replaceAll('"', '');
  const [need, example] =
    NEEDS.map((start) => [...needs].find(([each]) => each.startsWith(start))).find(Boolean) ?? [];
  const asIn = example && need !== 'a step' && !need?.startsWith('one of') ? `, as in: ${example}` : '.';
  if (next === undefined)
    return `The line is not finished. ${need ? `Type ${need}${asIn}` : 'Choose how it goes on.'}`;
  if (offers.some(({ at }) => at === furthest)) return 'The line is not finished. Choose how it goes on.';
  // In "amount desc" without such a column, reading stops at a word that is not at fault.
  const isKnown = subject === 'order' && next !== text.trim() && attempt(subject, next, known).value;
  const before = isKnown ? /[^,]*$/.exec(text.slice(0, furthest))![0].trimStart() : '';
  const word = quote(shorten(before + next, WORD_SHOWN));
  if (subject === 'order' && attempt('steps', text, known).value)
    return `${word} is no order. Run Transform… for it.`;
  const isFirst = subject === 'order' || /(?:^|,)\s*$/.test(text.slice(0, furthest));
  return `${word} is not understood. ${isFirst ? HINTS[subject] : 'Put text in quotes, and commas between steps.'}`;
}

/** Throws for a word that is not understood, so that none is ever dropped. */
function meaningOf<Value>(subject: Subject, text: string, known: Known): Value {
  const { value, line } = attempt<Value>(subject, text, known);
  if (!value) throw new InputError(faultOf(subject, line));
  // A field that is undefined is not written down.
  return JSON.parse(JSON.stringify(value)) as Value;
}

/** The order that a line makes of the one that is chosen already, whose last key it goes on with. */
export function parseOrder(text: string, known: Known, before: SortSpec = {}): SortSpec {
  const typed = meaningOf<SortSpec>('order', text, { ...known, chosen: before.by?.at(-1) });
  // Columns are those of a table, with its header, even if the user had asked for lines.
  const isTable = before.unit === 'line' && typed.by!.some((key) => key.column !== undefined);
  return validateSortSpec({
    ...before,
    ...(isTable && { unit: 'row' }),
    ...typed,
    by: [...(before.by?.slice(0, -1) ?? []), ...typed.by!],
  });
}

/** A typed key replaces the order that was `found`, but for the cursor's column. A direction alone turns that order round. */
export function parseFirstOrder(text: string, known: Known, found: SortSpec): SortSpec {
  const [{ reverse, ...key }, another] = parseOrder(text, known).by!;
  const column = found.by?.[0].column;
  const replaces = another ?? Object.keys(key).length > 0;
  return parseOrder(
    text,
    known,
    replaces ? { ...found, by: [column === undefined ? {} : { column }] } : found,
  );
}

/** The pipeline with the steps of a line after its own. */
export function parseSteps(text: string, known: Known, before: Pipeline = { steps: [] }): Pipeline {
  const { steps, ...fields } = meaningOf<Typed>('steps', text, known);
  return validatePipeline({ ...before, ...fields, steps: [...before.steps, ...steps] });
}
