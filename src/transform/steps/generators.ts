import * as v from 'valibot';
import { field } from '../../order/spec';
import { counted, InputError } from '../../text/input-error';
import { lineEnd, lineNumber, nextLine } from '../../text/lines';
import type { Range } from '../../text/ranges';
import { counter, countingFields } from '../counting';
import { randomBelow, seedField } from '../random';
import { rewrite } from '../rewrite';
import type { Scope } from '../scope';
import { defineStep, required, typedNumber, typedWidth } from '../step';

/** Every selection and cursor, in document order. A value may replace several items, so later steps cut anew. */
function placesIn(scope: Scope, what: string): Range[] {
  scope.regions.markReshaped();
  const { selections, text } = scope.draft;
  return (selections.length > 0 ? selections : scope.ranges()).map(({ start, end }) => {
    // A line that is selected with its line break keeps it.
    const place = { start, end: Math.max(start, Math.min(end, lineEnd(text, start))) };
    if (end <= nextLine(text, start)) return place;
    throw new InputError(
      `${what} would replace the selected lines, starting at line ${lineNumber(text, start)}. To number lines, use "Number the Lines", ` +
        'or put a cursor on each line: run "Add Cursors to Line Ends", press Home, and try again.',
    );
  });
}

export const sequence = defineStep({
  does: 'Writes one number of a sequence at each cursor or selection, from top to bottom.',
  fields: countingFields,
  on: 'selection',
  describe: ({ start = 1, step = 1 }) => `number from ${start} in steps of ${step}`,
  run(step, scope) {
    const numberAt = counter(step);
    rewrite(scope, placesIn(scope, 'One number'), (_, index) => numberAt(index));
  },
  offers: [
    {
      id: 'sequence',
      label: 'Insert a sequence…',
      description: 'a number at each cursor',
      asks: [
        { text: 'The first number, such as 7 or 007', ifEmpty: '1' },
        { text: 'The step', ifEmpty: '1' },
      ],
      fields: (start, step) => ({
        start: typedNumber(start || '1'),
        step: typedNumber(step || '1'),
        width: typedWidth(start),
      }),
    },
    {
      id: 'sequenceHex',
      label: 'Insert hex numbers…',
      description: 'a sequence',
      asks: [{ text: 'The first number, such as 0 or 00ff' }],
      fields: (start) => ({ start: typedNumber(`0x${start}`), width: start.length, format: 'hex' as const }),
    },
    {
      id: 'sequenceLetters',
      label: 'Insert letters',
      description: 'a sequence: a, b, c',
      fields: () => ({ format: 'letters' as const }),
    },
    {
      id: 'sequenceRoman',
      label: 'Insert Roman numerals',
      description: 'a sequence: I, II, III',
      fields: () => ({ format: 'roman' as const }),
    },
  ],
});

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const USUAL_LIMIT = 100;
const LIMIT_QUESTION = { text: 'The upper limit (not included)', ifEmpty: String(USUAL_LIMIT) };

export const random = defineStep({
  does: 'Writes a random integer or letter at each cursor or selection.',
  fields: {
    kind: required(v.picklist(['integer', 'letter']), 'Integers from 0, or letters from a.'),
    below: field(
      v.pipe(v.number(), v.safeInteger('must be a whole number'), v.minValue(1, 'must be at least 1')),
      `The number of possible values. The default is ${USUAL_LIMIT} integers, or all ${LETTERS.length} letters.`,
    ),
    distinct: field(v.boolean(), 'No value is written twice.'),
    seed: seedField,
  },
  on: 'selection',
  needsAll: true,
  describe: ({ kind, distinct }) => `insert ${distinct ? 'distinct ' : ''}random ${kind}s`,
  run({ kind, below, distinct, seed }, scope) {
    const places = placesIn(scope, `One random ${kind}`);
    const limit = kind === 'letter' ? Math.min(below ?? Infinity, LETTERS.length) : (below ?? USUAL_LIMIT);
    if (distinct && places.length > limit) {
      const remedy =
        limit === LETTERS.length && kind === 'letter' ? 'Use fewer cursors' : 'Raise the upper limit';
      throw new InputError(
        `${counted(places.length, 'distinct value')} cannot be drawn from ${counted(limit, kind)}. ${remedy}, or allow repeats.`,
      );
    }
    const draw = distinct
      ? withoutRepeats(limit, randomBelow(seed))
      : randomBelow(seed).bind(undefined, limit);
    rewrite(scope, places, () => (kind === 'letter' ? LETTERS[draw()] : String(draw())));
  },
  offers: [
    ...[undefined, true].map((distinct) => ({
      id: distinct ? 'randomDistinct' : 'randomIntegers',
      label: `Insert ${distinct ? 'distinct ' : ''}random integers…`,
      asks: [LIMIT_QUESTION],
      fields: (below: string) => ({
        kind: 'integer' as const,
        below: below ? typedNumber(below) : undefined,
        distinct,
      }),
    })),
    { id: 'randomLetters', label: 'Insert random letters', fields: () => ({ kind: 'letter' as const }) },
  ],
});

/** A shuffle of 0..limit that stores only the places it has touched. */
function withoutRepeats(limit: number, below: (limit: number) => number): () => number {
  const moved = new Map<number, number>();
  let left = limit;
  return () => {
    const place = below(left--);
    const value = moved.get(place) ?? place;
    moved.set(place, moved.get(left) ?? left);
    return value;
  };
}
