import { addressOf, isPartOf } from '../../choose/address';
import { choose } from '../../choose/choose';
import { inputOrder } from '../../core/quicksort';
import { asDefaultLocale } from '../../order/default-locale';
import type { Rule } from '../../order/rule';
import type { SortSpec } from '../../order/spec';
import { countOf, type Items } from '../../read/items';
import { keysFor } from '../../read/key-source';
import { sortByRule } from '../../sort/by-rule';
import { hazardIn } from '../../sort/hazards/guard';
import { listsFor } from '../../sort/rule-lists';
import { headsAfter, sortDraft, type SortRun } from '../../sort/sort-draft';
import { InputError, unlessRefused } from '../../text/input-error';
import { slice } from '../../text/ranges';
import type { Source } from '../../text/source';
import { withColumnNames } from '../column-names';
import { draftOf, inDocumentOrder, type Input } from '../job';
import { faultOf } from './fitness';

// The rule for "Keep this sorted on save". It is tried first, since a rule that is refused would be so on every save.

type NewRule = Pick<Rule, 'sort'> & { at?: string };

const USE_MARKERS = 'For this list, use Wrap in Keep-Sorted Markers.';

/** Where a rule must point to sort these items. Nothing, if they are what a rule for the whole file sorts. */
function pathFor(source: Source, [items, another]: readonly Items[], sort: SortSpec): string | undefined {
  if (another) throw new InputError('A rule is about one list. Put one cursor into it.');
  const wholes = unlessRefused(() => listsFor(source, { sort }).lists) ?? [];
  const at = addressOf(source, items, sort);
  // Where a list has no name, a rule for the whole file outlives its place among the others.
  const isNameless = at === undefined || /^(?:#\d+)?$/.test(at);
  if (isNameless && wholes.some((whole) => isPartOf(whole, items))) return undefined;
  if (at !== undefined && listsFor(source, { at, sort }).lists.some((list) => isPartOf(list, items)))
    return at;
  throw new InputError(
    `A rule cannot sort these items: they are statements, or no list of their own. ${USE_MARKERS}`,
  );
}

/** The steps of a CI job may happen to be in order today. If no exchange of neighbours is allowed, no later sort is. */
function hazardOfAnyMove({ outer: [sorted] }: SortRun, source: Source): string | undefined {
  const count = countOf(sorted.items);
  const exchanging = (first: number): Uint32Array => {
    const order = inputOrder(count);
    order.set([first + 1, first], first);
    return order;
  };
  const firsts = count > 1 ? [0, Math.floor((count - 2) / 2), count - 2] : [];
  const hazards = firsts.map((first) => hazardIn({ ...sorted, order: exchanging(first) }, source, 'rule'));
  return hazards.every(Boolean) ? hazards[0] : undefined;
}

/** Throws unless the rule runs, and leaves the list in the order that the picker has shown. */
function tryOut(rule: NewRule, { source, selections, locale: setting }: Input): void {
  const locale = setting && asDefaultLocale(setting);
  const ruled = draftOf({ source, selections: [] }, false);
  const run = sortByRule(ruled, rule, locale);
  const hazard = run.runs.length > 0 && hazardOfAnyMove(run.runs[0], source);
  if (hazard) throw new InputError(`Sorting would ${hazard}, so every save would be refused.`);
  if (run.refusals.length > 0) throw new InputError(run.refusals[0].reason);

  const picked = draftOf({ source, selections, accepted: ['order'] }, false);
  const [list] = sortDraft(picked, { locale, ...rule.sort }).outer;
  const headAt = headsAfter(list);
  const shown = list.order.length > 0 && { start: headAt(0).start, end: headAt(list.order.length - 1).start };
  const sortedText = picked.text;
  sortByRule(picked, rule, locale);
  if (shown && !picked.text.includes(slice(sortedText, shown)))
    throw new InputError(`A rule would not give these items the order that you see. ${USE_MARKERS}`);
}

export function newRule(job: Input & { order: SortSpec }): NewRule {
  const { source, selections, order } = job;
  const fault = faultOf(source.text, true);
  if (fault) throw new InputError(fault.message);
  const regions = choose(source, inDocumentOrder(selections), { ...order, anyway: true }).map(
    ({ items }) => items,
  );
  // Without a key, rows go by whichever column comes first. The rule must name the one that does so today.
  const isOpen = regions[0].kind === 'rows' && !(order.infer && !order.by?.length);
  const sort = withColumnNames({
    ...job,
    order: isOpen ? { ...order, by: keysFor(regions[0], order) } : order,
  });
  const rule = { at: pathFor(source, regions, sort), sort };
  tryOut(rule, job);
  return rule;
}
