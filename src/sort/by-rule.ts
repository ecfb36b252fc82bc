import { cut } from '../choose/choose';
import { hazardOf } from './hazards/find';
import { listsAtPath } from '../choose/paths';
import { syntaxOf } from '../languages';
import type { Rule } from '../order/rule';
import type { SortSpec } from '../order/spec';
import { countOf, stayingIn, type Items } from '../read/items';
import { hasSyntaxError } from '../read/syntax-errors';
import { InputError, quote, unlessRefused } from '../text/input-error';
import { isOneLine } from '../text/lines';
import { trimmed, wholeText } from '../text/ranges';
import type { Source } from '../text/source';
import { textsIn } from '../text/spans';
import { isBroken } from '../write/breakage';
import type { Draft } from '../write/draft';
import { sortDraft, type SortRun } from './sort-draft';

const SYNTAX_ERROR = 'The file has a syntax error. Fix it, and save again.';

const hasOneLine = ({ text }: Source): boolean => isOneLine(text, trimmed(text, wholeText(text)));

/** What a rule is about in a document. A file of one line of text has nothing to sort, whatever its words are. */
export function regionsFor(source: Source, { at, sort }: Omit<Rule, 'files'>): Items[] {
  const { text } = source;
  const { isData, load } = syntaxOf(source);
  if (!/\S/.test(text)) return [];
  if (at === undefined) {
    const isTrivial = !isData && hasOneLine(source);
    return isTrivial ? [] : cut(source, [wholeText(text)], { ...sort, asker: 'rule' });
  }
  if (!load)
    throw new InputError(
      `The path ${quote(at)} needs a JSON, YAML or TOML file. If this is one, say so in files.associations.`,
    );
  const lists = listsAtPath(source, at);
  if (lists.length === 0 && load(text) === undefined) throw new InputError(SYNTAX_ERROR);
  return lists;
}

/** Nothing, if the document has no such list. Nobody watches a rule run, so it never takes the items for mere lines unasked. */
export function sortByRule(
  draft: Draft,
  { at, sort }: Omit<Rule, 'files'>,
  locale: string | undefined,
): SortRun | undefined {
  const spec: SortSpec = { unit: 'auto', locale, ...sort };
  const before = draft.source;
  const find = (): Items[] =>
    regionsFor(draft.source, { at, sort: spec }).filter((items) => countOf(items) > 0);
  let found: Items[] | undefined = find();
  if (found.length === 0) return undefined;
  if (found.some(hasSyntaxError)) throw new InputError(SYNTAX_ERROR);
  const areLines = found[0].kind !== 'list';
  const regions = (): Items[] => {
    const first = found;
    found = undefined;
    return first ?? find();
  };
  const run = sortDraft(draft, spec, { cut: regions, onEdits() {}, asker: 'rule' });
  if (areLines && draft.text !== before.text) checkAsItems(before, draft.source);
  return run;
}

/** Lines and rows know nothing of their language. Its own items must still be whole, and free to move as they did. */
function checkAsItems(before: Source, after: Source): void {
  const { prose, isUnknown } = syntaxOf(before);
  if (prose || isUnknown) return;
  const blocks = { sort: { unit: 'block' } } as const;
  const [old] = regionsFor(before, blocks);
  if (!old || hasOneLine(after)) return;
  const items = new Map(textsIn(old.bodies).map((body, item) => [body, item]));
  const now = unlessRefused(() => regionsFor(after, blocks))?.at(0);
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
