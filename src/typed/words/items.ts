import { leavesOf, type Predicate } from '../../transform/predicate';
import { word, type RawStep, type Slots, type Word } from '../word';
import { BLANK, COLUMNS, DELETE, IGNORING_CASE, KEEP, REPEATED, SPACES } from './common';
import { ignoringCase, not } from './conditions';

// The steps that move or delete items.

const filter = (where: Predicate, context?: number): RawStep => ({
  op: 'filter',
  where,
  ...(context && { context }),
});
/** As `qty > 10` does, which needs no verb before it. */
const comparesColumn = (leaf: Predicate): boolean =>
  'is' in leaf && (leaf.of?.column ?? leaf.other?.column) !== undefined;
const position = (fields: object): RawStep => ({ op: 'position', ...fields });
const CONTEXT = '[[with] (context <count>|<count> [lines] [of] context)]';
const WHERE = '[where|whose|if|when|with|by]';
const NEIGHBOURING = '(adjacent|consecutive|neighbouring|neighboring)';
const TREES = 'ash\nelm\noak';
const REPEATS = 'oak\nelm\noak';

// prettier-ignore
export const POSITIONS: Word<object>[] = [
  word('(first|top) <count>', ({ count }) => ({ first: count }), ['keep first 2', TREES, 'ash\nelm']),
  word('(last|bottom) <count>', ({ count }) => ({ last: count }), ['delete last 2', TREES, 'ash']),
  word('(first|top) (line|row|item)', { first: 1 }),
  word('(last|bottom) (line|row|item)', { last: 1 }),
  word('every (<count>|<nth>)', ({ nth, count = nth }) => ({ every: count }), ['keep every 3rd', TREES, 'oak']),
  word('odd [numbered]|odd-numbered', { every: 2, from: 1 }, ['keep odd', TREES, 'ash\noak']),
  word('even [numbered]|even-numbered|every other|alternate', { every: 2 }, ['keep even', TREES, 'elm']),
  word('(lines?|rows?|items?) <stretch>', ({ stretch: [from, to] }) => ({ from, to }), ['keep lines 2-3', TREES, 'elm\noak']),
  word('(line|row|item) <count>|<nth> (line|row|item)', ({ nth, count = nth }) => ({ from: count, to: count })),
];

// prettier-ignore
export const ITEM_STEPS: Word<RawStep | RawStep[]>[] = [
  word('sort|order', { op: 'sort' }, ['sort desc', TREES, 'oak\nelm\nash']),
  word('reverse [order] [of]|flip|invert order', { op: 'reverse' }, ['reverse', TREES, 'oak\nelm\nash']),
  word('shuffle|randomize [order]|randomise [order]|random order|scramble', { op: 'shuffle' }, 'puts the items in a random order'),
  word(`${DELETE} ${NEIGHBOURING} ${REPEATED}`, { op: 'unique', adjacent: true }, ['remove adjacent duplicates', 'oak\noak\nelm\noak', REPEATS]),
  word(`(${DELETE} ${REPEATED}|unique|dedupe) [but|and] (keep|keeping) last [one|occurrence|copy]`, { op: 'unique', keep: 'last' }),
  word(`${DELETE} ${REPEATED} [but|and] (keep|keeping) first [one|occurrence|copy]`, { op: 'unique' }),
  word(`singles|${DELETE} (that|which) (have|has|are) ${REPEATED}|${DELETE} (all copies|every copy) of ${REPEATED}|${KEEP} singles|${KEEP} [that] (occur|appear|occurring|appearing) once`,
    { op: 'singles' }, ['singles', REPEATS, 'elm']),
  word(`(${DELETE} ${REPEATED}|unique|dedupe|deduplicate|distinct) (ignoring|ignore|except|apart from) [${COLUMNS}] <columns>`,
    ({ columns }) => ({ op: 'unique', ignoring: columns }), ['remove duplicates ignoring id', 'id,tree\n1,oak\n2,oak', 'id,tree\n1,oak', 'a.csv']),
  word(`${DELETE} ${REPEATED} [values|ones]|dedupe|dedup|deduplicate|de-duplicate|distinct|uniq|${KEEP} (unique|distinct) [values]|make unique`, { op: 'unique' }, ['remove duplicates', REPEATS, 'oak\nelm']),
  word('unique', { op: 'unique' }, ['unique ignore case', 'oak\nOak', 'oak']),
  word(`${KEEP} ${REPEATED}|(list|extract) ${REPEATED}|${DELETE} (unique|singles)`, { op: 'duplicates' }, ['keep duplicates', REPEATS, 'oak']),
  word('count (rows|lines|items|records|entries)|(number of|how many) (rows|lines|items|records|entries)|row count', { op: 'countRows' }, ['count rows', TREES, '3']),
  word(`count [${REPEATED}|occurrences [of]|unique|distinct]|frequency|frequencies|tally`, { op: 'count' }, ['count', REPEATS, '2\toak\n1\telm']),
  word('head [-n] [<count>]', ({ count = 10 }) => position({ first: count }), ['head 2', TREES, 'ash\nelm']),
  word('tail [-n] [<count>]', ({ count = 10 }) => position({ last: count }), ['tail 2', TREES, 'elm\noak']),
  word(`${KEEP} <positions>|<positions>|${DELETE} (but|except) <positions>`, ({ positions }) => position(positions)),
  word(`${DELETE} <positions>`, ({ positions }) => position({ ...positions, delete: true })),
  word(`${DELETE} (${BLANK} lines|blanks)`, filter(not({ blank: true })), ['remove blank lines', 'oak\n\nelm', 'oak\nelm']),
  word(`${KEEP} ${WHERE} <conditions> ${CONTEXT}|(where|only|lines|rows) ${WHERE} <conditions>|${DELETE} (but|except) [those] ${WHERE} <conditions>`,
    ({ conditions, count }) => filter(conditions, count), ['keep containing oak with context 1', TREES, 'elm\noak']),
  word(`${DELETE} ${WHERE} <conditions> ${CONTEXT}`, ({ conditions, count }) => filter(not(conditions), count), ['delete containing oak', TREES, 'ash\nelm']),
  word('where <conditions>|<conditions>', ({ conditions }) => (leavesOf(conditions).some(comparesColumn) ? filter(conditions) : undefined)),
  word('<direction>', ({ direction: { key, suits } }) => ({ op: 'sort', by: [{ ...key, ...(suits![0] !== 'natural' && { as: suits![0] }) }] })),
];

/** Wishes that no step fulfils, and that would otherwise be taken for a step that does something else. */
// prettier-ignore
export const IMPOSSIBLE: Word<string>[] = [
  word('reverse ((each|every) line|text|characters|letters|words)', 'Only the order of items can be reversed. For that, type: reverse'),
  word('count (words|characters)', 'Type count rows for the items, count for equal ones, or for each line: keep number of words'),
  word('fill [empty cells] (down|downwards?|up|upwards?|forwards?|left|right)', 'Empty cells can only be filled with one text, as in: fill empty cells with 0'),
  { ...word(`(trim|strip) [${SPACES}] [in|from|of|around] (cells?|fields?|columns)`, 'Cells are trimmed one column at a time, as in: trim column 1, trim column 2'), needs: ({ columns }) => columns.length > 1 },
];

const found = ({ plainText }: Slots): Predicate => plainText;

/** Plain text after "keep" or "delete", which counts only if nothing else can be read there. */
// prettier-ignore
export const SEARCH: Word<RawStep>[] = [
  word('grep -v <plainText>', (slots) => filter(not(found(slots)))),
  word(`${DELETE} <plainText> ${IGNORING_CASE}`, (slots) => filter(not(ignoringCase(found(slots))))),
  word(`grep -i <plainText>|${KEEP} <plainText> ${IGNORING_CASE}`, (slots) => filter(ignoringCase(found(slots)))),
  word(`grep <plainText> ${CONTEXT}`, (slots) => filter(found(slots), slots.count), ['grep /^[ae]/', TREES, 'ash\nelm']),
  word(`(delete|remove|drop|exclude|discard|omit|filter out) <plainText> ${CONTEXT}`, (slots) => filter(not(found(slots)), slots.count)),
  word(`${KEEP} <plainText> ${CONTEXT}`, (slots) => filter(found(slots), slots.count)),
];
