import { listsAt, type Addressed } from '../choose/address';
import { cut } from '../choose/choose';
import { hasWildcardName } from '../choose/path-pattern';
import { sorted } from '../core/quicksort';
import { syntaxOf } from '../languages';
import type { SortSpec } from '../order/spec';
import { codeAt } from '../read/code-at';
import { countOf, layoutOf, stayingIn, type Items } from '../read/items';
import { hasCommentAbove } from '../read/lists/entry';
import { hasSyntaxError } from '../read/syntax-errors';
import { InputError, quote, unlessRefused } from '../text/input-error';
import { isOneLine } from '../text/lines';
import { contains, emptyAt, trimmed, wholeText } from '../text/ranges';
import type { Source } from '../text/source';
import { textsIn } from '../text/spans';
import { isBroken } from '../write/breakage';
import { Draft } from '../write/draft';
import { hazardOf } from './hazards/find';
import { listsBelowProse } from './rule-groups';
import { RuleLimits, type PassedOver, type Reordered } from './rule-limits';
import { sortDraft, type SortRun } from './sort-draft';

const MAX_ROUNDS = 3;
const NO_VALUE = 'No item has a value for the keys of the rule, so no order was checked. Correct its "by".';
const SYNTAX_ERROR = 'The file has a syntax error. Fix it, and save again.';

/** A rule, as it holds for one file. */
export interface FileRule {
  readonly at?: string | readonly string[];
  readonly sort: SortSpec;
  /** Its author has not seen the file. */
  readonly isWide?: boolean;
}

export interface RuleRun {
  /** Lists within others are sorted first, in a run of their own. */
  readonly runs: SortRun[];
  readonly reordered: Reordered[];
  readonly passedOver: PassedOver[];
  readonly refusals: PassedOver[];
  /** Where the rule found nothing to go by, and so would pass for ever. */
  readonly unchecked: PassedOver[];
  /** The rule's paths that the file has. */
  readonly found: string[];
}

const hasOneLine = ({ text }: Source): boolean => isOneLine(text, trimmed(text, wholeText(text)));

/** Where no two statements could change places, as in Lua's `return { … }`, a file means the one list in it. */
function listWithin(source: Source, [only, another]: Items[], sort: SortSpec): Items[] | undefined {
  const { load, prose } = syntaxOf(source);
  if (another || countOf(only) > 1 || load || prose) return undefined;
  const code = codeAt(source, only.region);
  const [bracket, second] = code.bracketsIn(only.region).filter((each) => !isOneLine(source.text, each));
  const fact = 'This file has several lists.';
  if (second) throw new InputError(`${fact} Name one with "at" in the rule.`, 'order', fact);
  const first = bracket && emptyAt(code.skipTrivia(bracket.inside.start, bracket.inside.end));
  // A body of statements, which a rule never sorts, is in order.
  return (
    first && unlessRefused(() => cut(source, [first], { unit: 'auto', locale: sort.locale, asker: 'rule' }))
  );
}

/** What a rule without a path is about. A file of one line of text has nothing to sort, whatever its words are. */
function listsOfFile(source: Source, sort: SortSpec, isWide = false): Items[] {
  if (!syntaxOf(source).isData && hasOneLine(source)) return [];
  try {
    const lists = cut(source, [wholeText(source.text)], { ...sort, asker: 'rule' });
    return (sort.unit === 'auto' && listWithin(source, lists, sort)) || lists;
  } catch (error) {
    const hasProse = error instanceof InputError && error.question === 'order' && syntaxOf(source).isPlain;
    // A wide rule has no reason to look for lists in a licence.
    const lists = hasProse && sort.unit === 'auto' && !isWide ? listsBelowProse(source, sort) : [];
    if (lists.length === 0) throw error;
    return lists;
  }
}

/** The lists that a rule is about, each once. */
export function listsFor(
  source: Source,
  { at, sort, isWide }: FileRule,
): Pick<RuleRun, 'found' | 'unchecked' | 'refusals'> & { lists: Items[] } {
  const { text } = source;
  const none = { lists: [], found: [], unchecked: [], refusals: [] };
  if (!/\S/.test(text)) return none;
  if (at === undefined)
    return { ...none, lists: listsOfFile(source, sort, isWide).filter((items) => countOf(items) > 0) };
  const all = [at]
    .flat()
    .map((path): Addressed & { path: string } => ({ path, ...listsAt(source, path, sort) }));
  const lists = new Map(
    all
      .flatMap((each) => each.lists)
      .filter((items) => countOf(items) > 0)
      .map((items) => [`${items.region.start} ${items.region.end}`, items]),
  );
  const { load } = syntaxOf(source);
  if (lists.size === 0 && load && load(text) === undefined) throw new InputError(SYNTAX_ERROR);
  const refused = (byWildcard: boolean): PassedOver[] =>
    all
      .filter(({ path }) => hasWildcardName(path) === byWildcard)
      .flatMap(({ path, refusals }) =>
        refusals.map(({ offset, reason }) => ({ offset, reason: `In ${quote(path)}: ${reason}` })),
      );
  const found = all.filter(({ isFound }) => isFound).map(({ path }) => path);
  return {
    lists: sorted(
      [...lists.values()],
      (a, b) => a.region.start - b.region.start || b.region.end - a.region.end,
    ),
    found,
    unchecked: isWide ? [] : refused(true),
    refusals: refused(false),
  };
}

/** The lists by how many levels of them each holds, so that those of one level never overlap. They must be in document order. */
function levelsOf(lists: readonly Items[]): Items[][] {
  const heights = lists.map(() => 0);
  const open: number[] = [];
  for (const [index, { region }] of lists.entries()) {
    while (open.length > 0 && !contains(lists[open.at(-1)!].region, region)) open.pop();
    open.forEach((outer, depth) => (heights[outer] = Math.max(heights[outer], open.length - depth)));
    open.push(index);
  }
  const levels: Items[][] = [];
  lists.forEach((items, index) => (levels[heights[index]] ??= []).push(items));
  return levels;
}

function sortLevel(
  draft: Draft,
  lists: () => Items[],
  spec: SortSpec,
  limits: RuleLimits,
): SortRun | undefined {
  const before = draft.source;
  const wholes = lists();
  if (wholes.some(hasSyntaxError)) throw new InputError(SYNTAX_ERROR);
  const groupsOf = (all: Items[]): Items[] => all.flatMap((items) => limits.groupsOf(items));
  const groups = groupsOf(wholes);
  if (groups.length === 0) return undefined;
  return sortDraft(draft, spec, {
    cut: () => (draft.source === before ? groups : groupsOf(lists())),
    onEdits() {},
    limits,
  });
}

/** The first list, if no item of any has a value for any key. Plain values have no `part: "name"`, for one. */
function listWithoutKeys(runs: readonly SortRun[]): Items | undefined {
  const lists = runs.flatMap(({ outer }) => outer).filter(({ items }) => countOf(items) > 1);
  const hasNone = lists.every(({ keys }) => keys.every(({ values }) => values.missing?.every(Boolean)));
  return hasNone ? lists.at(0)?.items : undefined;
}

/** With `isTrial`, each level is sorted on the text as it is, so that all offsets are of that, and the draft stays. */
function sortLists(
  draft: Draft,
  rule: FileRule,
  isTrial: boolean,
  keepsGroups: boolean,
): RuleRun & { hasGroups: boolean } {
  const { source } = draft;
  const { lists, ...notes } = listsFor(source, rule);
  const result = {
    ...notes,
    runs: [] as SortRun[],
    reordered: [] as Reordered[],
    passedOver: [] as PassedOver[],
    hasGroups: false,
  };
  const levels = levelsOf(lists);
  for (const [level, first] of levels.entries()) {
    const own = isTrial ? new Draft(source, [], false) : draft;
    const limits = new RuleLimits(own, rule.sort, !!rule.isWide, keepsGroups);
    const find = (): Items[] =>
      own.source === source ? first : (levelsOf(listsFor(own.source, rule).lists)[level] ?? []);
    const run = sortLevel(own, find, rule.sort, limits);
    if (run?.isChanged && rule.at === undefined && first[0].kind !== 'list') checkAsItems(source, own.source);
    if (run?.warning)
      result[rule.isWide ? 'passedOver' : 'refusals'].push({
        offset: first[0].slots.starts[0],
        reason: run.warning,
      });
    result.runs.push(...(run ? [run] : []));
    result.reordered = result.reordered.concat(limits.reordered);
    result.passedOver = result.passedOver.concat(limits.passedOver);
    result.hasGroups ||= limits.hasGroups;
  }
  const lacking = rule.sort.deep || rule.isWide ? undefined : listWithoutKeys(result.runs);
  if (lacking) result.unchecked.push({ offset: lacking.slots.starts[0], reason: NO_VALUE });
  return result;
}

/** A sort can change where groups start, as when a comment moves with its item. What `fix` leaves must pass `check`. */
function sortUntilSettled(draft: Draft, rule: FileRule): ReturnType<typeof sortLists> {
  // Groups are found by their comments, or by the order that they show, which a rule's own keys need not keep.
  const mayRegroup = ({ reordered }: RuleRun): boolean =>
    reordered.some(
      ({ items }) =>
        rule.sort.by ?? layoutOf(items)?.entries.some((entry) => hasCommentAbove(items.slots.text, entry)),
    );
  const first = sortLists(draft, rule, false, true);
  for (let [last, round] = [first, 0]; round < MAX_ROUNDS && last.hasGroups && mayRegroup(last); round++) {
    if (unlessRefused(() => wholeIfInOrder(draft.source, rule))) break;
    last = sortLists(draft, rule, false, true);
  }
  return first;
}

export const hasChanged = ({ runs }: RuleRun): boolean => runs.some(({ isChanged }) => isChanged);

/** Nobody watches a rule run, so it never takes the items for mere lines unasked. Throws if it is refused as a whole. */
export function sortByRule(
  draft: Draft,
  given: FileRule,
  locale: string | undefined,
  isTrial = false,
): RuleRun {
  const rule = { ...given, sort: { unit: 'auto' as const, locale, ...given.sort } };
  const { source } = draft;
  try {
    return draft.attempt(
      () => (isTrial ? sortLists(draft, rule, true, true) : sortUntilSettled(draft, rule)),
      // Lists that are in order as a whole are so whatever their groups would be alone.
      (run) => run.hasGroups && hasChanged(run) && unlessRefused(() => wholeIfInOrder(source, rule)),
    );
  } catch (error) {
    // Data that cannot be read was meant to be checked. Code was not.
    const isUnmeant = error instanceof InputError && (error.question === 'order' || !syntaxOf(source).isData);
    if (!rule.isWide || !isUnmeant) throw error;
    return {
      runs: [],
      reordered: [],
      passedOver: [{ offset: 0, reason: error.fact }],
      refusals: [],
      unchecked: [],
      found: [],
    };
  }
}

function wholeIfInOrder(source: Source, rule: FileRule): ReturnType<typeof sortLists> | undefined {
  const run = sortLists(new Draft(source, [], false), rule, true, false);
  return hasChanged(run) || run.refusals.length + run.passedOver.length > 0 ? undefined : run;
}

/** Lines and rows know nothing of their language. Its own items must still be whole, and free to move as they did. */
function checkAsItems(before: Source, after: Source): void {
  const { prose, isUnknown } = syntaxOf(before);
  if (prose || isUnknown) return;
  const blocks = { unit: 'block' } as const;
  const [old] = listsOfFile(before, blocks);
  if (!old || hasOneLine(after)) return;
  const items = new Map(textsIn(old.bodies).map((body, item) => [body, item]));
  const now = unlessRefused(() => listsOfFile(after, blocks))?.at(0);
  const order = now && textsIn(now.bodies).map((body) => items.get(body));
  if (
    !order?.every((item) => item !== undefined) ||
    stayingIn(old) > 0 ||
    isBroken(before, after, wholeText(before.text))
  )
    throw new InputError(
      'The items of this file cannot be sorted as plain lines. Remove "unit" from the rule.',
    );
  const hazard = hazardOf(old, Uint32Array.from(order), { source: before, asker: 'rule' });
  if (hazard) throw new InputError(`Sorting would ${hazard}.`);
}
