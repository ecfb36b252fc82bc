import type { OwnOrder } from '../infer/own-order';
import { countOf, type CutOptions, type Items } from '../read/items';
import { InputError } from '../text/input-error';
import type { Range } from '../text/ranges';
import type { Source } from '../text/source';
import { groupAt } from './groups';
import { placesOf, type Place, type Refusal, type Sequence } from './place';
import { RULES } from './rules';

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

function answerAt(place: Place): Choice[] | Refusal {
  for (const [when, find, reason = ''] of RULES) {
    const found = when(place) ? find(place) : undefined;
    if (!found) continue;
    if ('refusal' in found) return found;
    if ('sequence' in found) return doubted(found, reason, place.options);
    const choices = [found]
      .flat()
      .map((each): Choice => ('kind' in each ? { items: each, reason } : { ...each, reason }));
    return place.shape === 'cursor' && place.options.infer
      ? choices.map((choice) => ownGroupOf(choice, place))
      : choices;
  }
  throw new Error('No rule answered.');
}

/** Whichever rule has found a list, Smart Sort keeps its groups apart. */
function ownGroupOf(choice: Choice, place: Place): Choice {
  const group = choice.items.kind === 'list' && !choice.path && groupAt(choice.items, place);
  return group
    ? {
        ...group,
        isGroup: true,
        reason: 'This list has groups that are sorted separately. The cursor is in this group.',
      }
    : choice;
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
