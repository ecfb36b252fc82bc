import type { OwnOrder } from '../infer/own-order';
import { countOf, type CutOptions, type Items } from '../read/items';
import { CutBlockError } from '../read/lists/tokens/wholeness';
import { InputError } from '../text/input-error';
import type { Range } from '../text/ranges';
import type { Source } from '../text/source';
import { groupAt } from './groups';
import { placesOf, type Found, type Place, type Refusal, type Sequence } from './place';
import { APPEALS, RULES, type Rule } from './rules';
import { belowTitle } from './titles';

/** The items that a cursor or selection means. */
export interface Choice {
  readonly items: Items;
  readonly reason: string;
  /** Where they were found within what is selected, if they had to be looked for. */
  readonly path?: string;
  /** The order that these items and the groups beside them show. */
  readonly order?: OwnOrder;
  /** They are one group of a longer list. */
  readonly isGroup?: boolean;
  /** Why a bare cursor would not have sorted them. */
  readonly warning?: string;
}

type Answer = { found: NonNullable<Found>; reason: string };

function firstAnswer(rules: readonly Rule[], place: Place): Answer | undefined {
  for (const [when, find, reason = ''] of rules) {
    const found = when(place) ? foundOrRefused(find, place) : undefined;
    if (found) return { found, reason };
  }
  return undefined;
}

function foundOrRefused(find: Rule[1], place: Place): Found {
  try {
    return find(place);
  } catch (error) {
    if (error instanceof CutBlockError) return { refusal: error.message };
    throw error;
  }
}

function givesNoList(found: Answer['found']): boolean {
  return 'refusal' in found || 'sequence' in found || ('kind' in found && countOf(found) < 2);
}

function answerAt(place: Place): Choice[] | Refusal {
  const answer = firstAnswer(RULES, place)!;
  const { found, reason } = (givesNoList(answer.found) && firstAnswer(APPEALS, place)) || answer;
  if ('refusal' in found) return found;
  if ('sequence' in found) return doubted(found, reason, place.options);
  const choices = [found]
    .flat()
    .map((each): Choice => ('kind' in each ? { items: each, reason } : { ...each, reason }));
  return place.options.infer ? choices.map((choice) => narrowed(choice, place)) : choices;
}

/** Whichever rule has found a list, Smart Sort keeps its title on top and, at a cursor, its groups apart. */
function narrowed(choice: Choice, place: Place): Choice {
  const { items, path } = choice;
  if (items.kind !== 'list' || path) return choice;
  const group = place.shape === 'cursor' && groupAt(items, place);
  const reason = 'This list has groups that are sorted separately. The cursor is in this group.';
  const own = group ? group.items : items;
  return { ...(group ? { ...group, isGroup: true, reason } : choice), items: belowTitle(own, place) ?? own };
}

/** Items whose order matters are refused, or with `anyway` carry a warning. */
function doubted({ items, sequence }: Sequence, reason: string, { anyway }: CutOptions): Choice[] | Refusal {
  if (countOf(items) < 2) {
    return {
      refusal: `The cursor is in ${sequence}, not in a list. Select what to sort, or put the cursor in a list.`,
    };
  }
  const fact = `These are ${sequence}, and their order may matter`;
  if (anyway) return [{ items, reason, warning: `${fact}.` }];
  return {
    refusal: `${fact}, so nothing was changed. Select the items that you want to sort.`,
    question: 'sortAnyway',
  };
}

/** What is selected, as regions that are sorted separately. The selections must be in document order. Throws the first refusal. */
export function choose(source: Source, selections: readonly Range[], options: CutOptions): Choice[] {
  const chosen: Choice[] = [];
  for (const place of placesOf(source, selections, options)) {
    const last = chosen.at(-1)?.items;
    const isTaken = ({ start }: Range): boolean =>
      !!last && start < last.region.end + Number(place.shape === 'cursor');
    // Two selections can share a row that runs over several lines, and then count as one.
    const mayJoin = last?.kind === 'rows' && place.shape === 'lines';
    if (isTaken(place.selection) && !mayJoin) continue;
    const choices = accepted(answerAt(place));
    const { region } = choices[0].items;
    if (!isTaken(region)) for (const choice of choices) chosen.push(choice);
    else if (mayJoin) {
      const selection = { start: last.region.start, end: region.end };
      chosen.splice(-1, 1, ...accepted(answerAt({ ...place, selection })));
    }
  }
  return chosen;
}

function accepted(answer: Choice[] | Refusal): Choice[] {
  if ('refusal' in answer) throw new InputError(answer.refusal, answer.question);
  return answer;
}

export function cut(source: Source, selections: readonly Range[], options: CutOptions): Items[] {
  return choose(source, selections, options).map(({ items }) => items);
}
