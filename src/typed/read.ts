import { sortSpecSchema, type SortSpec } from '../order/spec';
import { validateBuilt } from '../order/validate';
import { InputError, quote, shorten } from '../text/input-error';
import { pipelineSchema, type Pipeline } from '../transform/pipeline';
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

/** A typed line that has been read. Its meaning, its message and its suggestions all come from this. */
export interface Attempt {
  readonly subject: Subject;
  readonly text: string;
  readonly known: Known;
  /** What the line means, if it is understood. It is not validated yet. */
  readonly value?: SortSpec | Typed;
  readonly line: Line;
}

/** Text of several words needs no quotes if nothing else can be meant. */
export function attempt(subject: Subject, text: string, known: Known): Attempt {
  const read = (typed: string, isLoose: boolean): Attempt => {
    const line = new Line(typed, known, GRAMMAR, isLoose);
    const readings = line.read<Attempt['value']>(PARTS[subject], 0);
    for (const { end } of readings) line.miss(end);
    const value = readings.find(({ end }) => /^[\s,]*$/.test(typed.slice(end)))?.value;
    return { subject, text, known, line, value };
  };
  if ((text.match(WORD)?.length ?? 0) > MAX_WORDS) {
    const line = new Line(text, known, GRAMMAR);
    line.miss(
      0,
      undefined,
      `The line has more than ${MAX_WORDS} words. Put long text in quotes, or write a preset.`,
    );
    return { subject, text, known, line };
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

function faultOf({ subject, text, known, line: { trail } }: Attempt): string {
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

/** What a picker builds, and a command takes as its argument. */
export type Args = SortSpec | Pipeline;

export const isPipeline = (args: Args): args is Pipeline => 'steps' in args;

/** What a line is typed after. */
export interface Start<Built extends Args = Args> {
  readonly args: Built;
  readonly known: Known;
  /** The order was found, and not picked. A typed key replaces it, but for the cursor's column. */
  readonly isFound?: boolean;
}

export function readLine(text: string, { args, known, isFound }: Start): Attempt {
  if (isPipeline(args)) return attempt('steps', text, known);
  const { by = [] } = args;
  const column = by.at(0)?.column;
  const chosen = isFound ? (column === undefined ? {} : { column }) : by.at(-1);
  return attempt('order', text, { ...known, chosen, found: isFound ? by : undefined });
}

/** The start with the line after it. Throws for a word that is not understood, so that none is ever dropped. */
export function argsAfter<Built extends Args>(read: Attempt, { args, isFound }: Start<Built>): Built {
  if (!read.value) throw new InputError(faultOf(read));
  // A field that is undefined is not written down.
  const typed: unknown = JSON.parse(JSON.stringify(read.value));
  return (
    isPipeline(args) ? withSteps(args, typed as Typed) : withKeys(args, typed as SortSpec, isFound)
  ) as Built;
}

function withSteps(before: Pipeline, { steps, ...fields }: Typed): Pipeline {
  return validateBuilt(pipelineSchema, { ...before, ...fields, steps: [...before.steps, ...steps] });
}

/** The first typed key goes on with the last one that was picked. */
function withKeys(before: SortSpec, typed: SortSpec, isFound?: boolean): SortSpec {
  // Columns are those of a table, with its header, even if the user had asked for lines.
  const isTable = before.unit === 'line' && typed.by!.some((key) => key.column !== undefined);
  const earlier = (!isFound && before.by?.slice(0, -1)) || [];
  return validateBuilt(sortSpecSchema, {
    ...before,
    ...(isTable && { unit: 'row' }),
    ...typed,
    by: [...earlier, ...typed.by!],
  });
}
