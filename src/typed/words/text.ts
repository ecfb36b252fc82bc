import { PIECE_TYPES, type Piece } from '../../order/pieces/piece';
import { literally } from '../../transform/steps/parts';
import { onTarget } from '../fields';
import { inColumn } from '../steps';
import { asTarget } from '../values';
import { word, type RawStep, type Slots, type Target, type Word } from '../word';
import { ADD, BLANK, BRACKETS, CHARACTERS, CONVERT, DELETE, KEEP, LINE_BREAKS, SPACES } from './common';
import { isSign } from './pieces';

// The steps that change the text of each item.

const { raw } = String;

const affix = (prefix?: string, suffix?: string): RawStep => ({ op: 'affix', prefix, suffix });
const affixAt = (side: Slots['side'], text: string): RawStep =>
  side === 'start' ? affix(text) : affix(undefined, text);
const replace = (target: Target, replacement: string): RawStep =>
  onTarget({ op: 'replace', ...target, with: replacement });
const replaceText = (text: string, replacement: string): RawStep =>
  replace(asTarget(text), literally(replacement));
const removePart = (what: Piece): RawStep => ({ op: 'removePart', what });
const keepPart = (what: Piece): RawStep => ({ op: 'keepPart', what });
const remove = (target: Target): RawStep => (target.what ? removePart(target.what) : replace(target, ''));
const cutAt = (side: Slots['side'], count: number): RawStep => ({
  op: 'cut',
  [side === 'start' ? 'first' : 'last']: count,
});

function atSide(side: Slots['side'], { what, match }: Target): Target {
  if (what) return { what: { ...what, edge: side } };
  return { match: side === 'start' ? raw`(?<=^\s*)(?:${match})|^(?:${match})` : `(?:${match})$` };
}

/** The landmark goes too. At the first place of a text, that is the step `cut`. */
function cutOff(side: 'before' | 'after', landmark: Piece): RawStep {
  if (landmark.of === 'text' && (landmark.at ?? 1) === 1) return { op: 'cut', [side]: landmark.text };
  return removePart({ ...landmark, take: side === 'before' ? 'upTo' : 'from' });
}

function splitBeside(side: 'before' | 'after', { what, match }: Target): RawStep {
  if (what) return { op: 'splitAtPart', what, side };
  return { op: 'split', match: side === 'after' ? raw`(?<=${match})[ \t]*` : raw`[ \t]*(?=${match})` };
}

/** "Keep numbers" lists them all, and "keep last word" leaves one line for each. */
function kept(what: Piece): RawStep {
  const isOne = what.at !== undefined || what.take !== undefined || PIECE_TYPES[what.of].isSingle;
  return { op: isOne ? 'keepPart' : 'extractPart', what };
}

/** "Extract first number" deletes a line that has none, but "extract last word" is about every line. */
function extracted(target: Target): RawStep {
  const isOfEvery =
    target.what && (target.what.take ?? ['word', 'character', 'field'].includes(target.what.of));
  return isOfEvery ? keepPart(target.what) : onTarget({ op: 'extract', ...target });
}

const CUT = `(cut [off]|${DELETE}|trim|chop)`;
const AROUND = '(surround|wrap|enclose|put)';
const EVERYTHING = `[everything|anything|text|${CHARACTERS}]`;
const SEVERAL = '(multiple|extra|double|repeated|consecutive|duplicate|excess|redundant)';
const JOIN = '(join|combine|merge|concatenate|concat)';
const ONE_LINE = '[together] [(into|to|on|in) (one|single|1) line]';
const SPLIT = '(split|break|explode)';
const INTO_LINES = '[(into|to|onto) [separate|multiple|new] lines?]';
const WITH = '(with|by|to|into|for|->|=>)';
const TWO = 'oak\nelm';

// prettier-ignore
const QUOTES: Record<string, string> = { 'double [quotes?]|quotes|quotation marks': 'double', 'single [quotes?]': 'single', 'backticks?': 'backtick' };
export const QUOTE_KIND: Word<string>[] = Object.entries(QUOTES).map(([says, kind]) => word(says, kind));

// prettier-ignore
const WHITE_SPACE: Word<RawStep | RawStep[]>[] = [
  word(`(squeeze|collapse|merge|reduce|condense|compress) [${SEVERAL}] ${BLANK} lines [(to|into) (1|one|single)]|${DELETE} ${SEVERAL} ${BLANK} lines|replace ${SEVERAL} ${BLANK} lines with (1|one|single) [${BLANK}]`,
    { op: 'squeeze' }, ['squeeze blank lines', 'oak\n\n\nelm', 'oak\n\nelm']),
  word(`(collapse|squeeze|reduce|normalize|normalise|condense|compress) [${SEVERAL}] ${SPACES} [(to|into) (1|one|single) [space]]|(${DELETE}|trim) ${SEVERAL} ${SPACES}|replace ${SEVERAL} ${SPACES} with [1|one|single] space`,
    { op: 'collapse' }, ['collapse spaces', 'old   oak', 'old oak']),
  word(`(trim|strip) [${SPACES}]|(trim|${DELETE}) (leading and trailing|surrounding) [${SPACES}]|trim both [ends|sides]`, { op: 'trim' }, ['trim', '  oak ', 'oak']),
  word(`trim <side> [${SPACES}]|${DELETE} <side> ${SPACES} [and ${SPACES}]|(trim|${DELETE}) ${SPACES} (at|from|on) <side> [of]|<side> trim`,
    ({ side }) => ({ op: 'trim', side }), ['trim left', '  oak', 'oak']),
  word(`${DELETE} (indentation|indents?)|unindent|ltrim|left align|align left|left-align`, { op: 'trim', side: 'start' }),
  word('rtrim', { op: 'trim', side: 'end' }),
  word('indent [by|with] (<sign>|<count>)', ({ count, sign = ' '.repeat(Math.min(count, 100)) }) => affix(sign), ['indent 2', 'oak', '  oak']),
  word(`${ADD} ${BLANK} lines? (between|after)|double space|double-space`, { op: 'insertLine', text: '', at: 'between' }, ['add blank lines between', TWO, 'oak\n\nelm']),
  word(`(wrap|hard wrap|word wrap|column wrap|break) [long] [at|to|after] [column|width] <count> [${CHARACTERS}|columns]`, ({ count }) => ({ op: 'wrap', width: count }), ['wrap 8', 'an old oak', 'an old\noak']),
  word('align [on|by|at] <text>|line up [on] <text>', ({ text }) => ({ op: 'align', on: text }), ['align =', 'a = 1\nbb = 2', 'a  = 1\nbb = 2']),
  word(`pad [numbers] [[on] <side>] [with [leading] <text>] [to] [width|length] <count> [${CHARACTERS}|digits] [with [leading] <text>] [[on] <side>]|<side> pad [with <text>] [to] <count> [${CHARACTERS}] [with <text>]`,
    ({ side = 'start', count, text }) => ({ op: 'pad', side, width: count, with: /^zero(?:e?s)?$/i.test(text) ? '0' : text }), ['pad left 3 with 0', '7', '007']),
  word(`(zero pad|zero-pad|${ADD} leading (zeros|zeroes)) [numbers] [to] <count> [digits]`, ({ count }) => ({ op: 'pad', side: 'start', width: count, with: '0' })),
];

// prettier-ignore
const ADDING: Word<RawStep | RawStep[]>[] = [
  word(`[${ADD}] prefix <text> [and] suffix <text2>`, ({ text, text2 }) => affix(text, text2)),
  word(`${ADD} [new] (line|header) <text> <place>`, ({ text, place }) => ({ op: 'insertLine', text, at: place })),
  word(`(prefix|prepend|${ADD} prefix) [with] <text>|${ADD} <text> (before|in front of)|start with <text>`, ({ text }) => affix(text), ['prefix "- "', 'oak', '- oak']),
  word(`(suffix|append|${ADD} suffix) [with] <text>|${ADD} <text> after`, ({ text }) => affix(undefined, text), ['suffix ;', 'oak', 'oak;']),
  word(`(${ADD}|append|prepend) <text> (to|at|in|on) <side> [of]|${ADD} <side> <text>`, ({ text, side }) => affixAt(side, text), ['add ! to the end', 'oak', 'oak!']),
  word(`quote [with|in] [<quoteKind>]|${AROUND} [in|with] <quoteKind> [around]|${ADD} <quoteKind> [around]`,
    ({ quoteKind }) => ({ op: 'quote', with: quoteKind }), ['quote single', 'oak', "'oak'"]),
  word(`unquote|${DELETE} [surrounding] quotes`, { op: 'unquote' }, ['unquote', '"oak"', 'oak']),
  ...Object.entries(BRACKETS).map(([says, [open, close]]) => word<RawStep>(`${AROUND} [in|with] (${says})`, affix(open, close), open === '[' ? ['surround with square brackets', 'oak', '[oak]'] : undefined)),
  word(`${AROUND} (with|in|between) <text> [tags?|[and] <text2>]|surround <text> [[and] <text2>]`, ({ text, text2 }) => {
    const tag = /^<([\w-]+)[^<>]*>$/.exec(text)?.[1];
    if (text2 === undefined && Object.values(BRACKETS).includes(text)) return affix(text[0], text[1]);
    return affix(text, text2 ?? (tag ? `</${tag}>` : (Object.values(BRACKETS).find(([open]) => open === text)?.[1] ?? text)));
  }, ['surround with <b>', 'oak', '<b>oak</b>']),
  word(`${ADD} (checkbox|checkboxes|check boxes)|[${CONVERT}] [to|into] (checklist|task list|todo list)`, { op: 'makeList', mark: 'checkbox' }),
  word('(duplicate|repeat|double) (each|every|all) lines?', { op: 'repeatLines' }),
  word(`${ADD} (bullets|bullet points)|[${CONVERT}] [to|into] (bullet|bulleted) (list|points)`, { op: 'makeList', mark: 'bullet' }, ['add bullets', 'oak', '- oak']),
];

// prettier-ignore
const REMOVING: Word<RawStep | RawStep[]>[] = [
  word(`${CUT} first [<count>] ${CHARACTERS}`, ({ count = 1 }) => cutAt('start', count), ['cut first 2 characters', '1.oak', 'oak']),
  word(`${CUT} last [<count>] ${CHARACTERS}`, ({ count = 1 }) => cutAt('end', count), ['cut last character', 'oak;', 'oak']),
  word(`${CUT} <count> [${CHARACTERS}] [from|at|on] <side> [of]`, ({ side, count }) => cutAt(side, count)),
  word(`truncate [to|at] <count> [${CHARACTERS}]`, ({ count }) => keepPart({ of: 'character', at: 1, to: count }), ['truncate to 3', 'birch', 'bir']),
  word('truncate [to|at] <count> words?', ({ count }) => keepPart({ of: 'word', at: 1, to: count })),
  word(`cut [off] ${EVERYTHING} before <landmark>|${DELETE} ${EVERYTHING} up to and including <landmark>`, ({ landmark }) => cutOff('before', landmark), ['cut before =', 'port=80', '80']),
  word(`cut [off] ${EVERYTHING} after <landmark>|${DELETE} (everything|text) from <landmark> [to end|on|onwards]`, ({ landmark }) => cutOff('after', landmark), ['cut after last /', 'a/b/c', 'a/b']),
  word(`${DELETE} ${EVERYTHING} after <landmark>`, ({ landmark }) => removePart({ ...landmark, take: 'after' }), ['remove everything after :', 'oak: old', 'oak:']),
  word(`${DELETE} ${EVERYTHING} before <landmark>`, ({ landmark }) => removePart({ ...landmark, take: 'before' })),
  word(`${DELETE} (numbering|line numbers)`, removePart({ of: 'numbering' })),
  word(`${DELETE} (bullets|bullet points)`, removePart({ of: 'bullet' }), ['remove bullets', '- oak', 'oak']),
  word(`${DELETE} leading (zeros|zeroes)`, removePart({ of: 'leadingZeros' }), ['remove leading zeros', '007', '7']),
  word(`${DELETE} prefix <target>`, ({ target }) => remove(atSide('start', target))),
  word(`${DELETE} suffix <target>`, ({ target }) => remove(atSide('end', target))),
  word(`${DELETE} <edge> (<singular>|<target>)|trim <edge> <target>|(${DELETE}|trim) <target> (at|from) <side> [of]`,
    ({ edge, side = edge, singular, target = { what: singular } }) => remove(atSide(side, target)), ['remove trailing comma', 'oak,', 'oak']),
  word(`${DELETE} ${LINE_BREAKS}|unwrap`, { op: 'join', with: ' ' }),
  word(`${DELETE} (<part>|<absentSingular>)|(cut [off]|chop|trim) <anyPart>`, ({ anyPart, absentSingular = anyPart, part = absentSingular }) => removePart(part), ['remove timestamps', '10:02:11 start', 'start']),
  word(`${DELETE} <landmark>`, ({ landmark }) => (landmark.at && isSign(landmark.text) ? removePart(landmark) : undefined), ['remove last comma', 'a, b, c', 'a, b c']),
  word(`${DELETE} <signName>`, ({ signName }) => remove(asTarget(signName))),
  word(`${DELETE} occurrences of <target>|${DELETE} instances of <target>|${DELETE} <target> from (lines?|rows?|text|everywhere)|${DELETE} <target> in (each|every|all) lines?|${DELETE} (word|string|text|character) <target>|(strip|erase) <target>`, ({ target }) => remove(target), ['remove old from each line', 'oldoak', 'oak']),
  word('remove <quotedText> from <column>', ({ quotedText, column }) => inColumn(remove(asTarget(quotedText)), column), ['remove "-old" from name', 'id,name\n1,oak-old', 'id,name\n1,oak', 'a.csv']),
  word('(keep|get|list) (<part>|<absentSingular>)', ({ absentSingular, part = absentSingular }) => kept(part), ['keep last word', 'old oak', 'oak']),
  // "Grep dates" looks for that word.
  word(`${KEEP} <part>`, ({ part }) => (part.at ?? part.take ? keepPart(part) : undefined)),
];

// prettier-ignore
const RESHAPING: Word<RawStep | RawStep[]>[] = [
  word(`${JOIN} [every <count>] ${ONE_LINE} [with|using|by|on|separated by] <text> [separator] ${ONE_LINE} [every <count>]`, ({ text, count }) => ({ op: 'join', with: text, every: count }), ['join with comma', TWO, 'oak,elm']),
  word(`${JOIN} [every <count>] ${ONE_LINE}|[${CONVERT}] [to|into] (one|single) line`, ({ count }) => ({ op: 'join', with: ' ', every: count })),
  word(`${JOIN} [in] pairs [of]`, { op: 'join', with: ' ', every: 2 }),
  word(`[${CONVERT}] [to|into] (comma separated|comma-separated) [list|values]`, { op: 'join', with: ', ' }),
  word(`${SPLIT} ${INTO_LINES} after <target>`, ({ target }) => splitBeside('after', target)),
  word(`${SPLIT} ${INTO_LINES} before <target>`, ({ target }) => splitBeside('before', target)),
  word(`${SPLIT} [into] words|one word per line`, { op: 'splitAtPart', what: { of: 'whitespace' } }, ['split words', 'old oak', 'old\noak']),
  word(`${SPLIT} [into] sentences|one sentence per line|${LINE_BREAKS} after sentences?`, splitBeside('after', { what: { of: 'sentence' } })),
  word(`${SPLIT} ${INTO_LINES} (every|after|into|at) <count> ${CHARACTERS}`, ({ count }) => ({ op: 'splitAtPart', what: { of: 'character' }, side: 'after', every: count })),
  word(`${SPLIT} [into] ${CHARACTERS}`, { op: 'split', on: '' }),
  word(`${SPLIT} ${INTO_LINES} [on|at|by] (<flaggedPattern>|<kind>) ${INTO_LINES}`, ({ flaggedPattern, kind }) =>
    kind ? { op: 'splitAtPart', what: kind } : flaggedPattern.ignoreCase ? undefined : { op: 'split', match: flaggedPattern.source }),
  word(`${SPLIT} ${INTO_LINES} [on|at|by] <text> ${INTO_LINES}`, ({ text }) => ({ op: 'split', on: text }), ['split on comma', 'oak,elm', TWO]),
  word(`${SPLIT} ${INTO_LINES} (on|at|by) <landmark> ${INTO_LINES}`, ({ landmark }) => ({ op: 'splitAtPart', what: landmark })),
  word('extract [matches of] (<singular>|<target>)', ({ singular, target = { what: singular } }) => extracted(target), ['extract numbers', 'oak 90 m', '90']),
  word('(swap|switch|flip|exchange) [text|sides|parts|values|words] (around|at|on|(before and after)) <landmark>', ({ landmark }) => ({ op: 'swap', what: landmark }), ['swap around /', 'Oak/Ann', 'Ann/Oak']),
  word('[convert|replace|change] tabs (to|with) spaces', replaceText('\t', '    ')),
  word('[convert|replace|change] spaces (to|with) tabs', replaceText('    ', '\t')),
  word(`(replace|substitute) [all|every|each|any] (<absentSingular>|<target>) ${WITH} <text>|find <target> [and] replace [with] <text>`,
    ({ absentSingular, target = { what: absentSingular }, text }) => replace(target, text), ['replace ; with comma', 'oak;elm', 'oak,elm']),
  word(`(replace|substitute) <landmark> ${WITH} <text>`, ({ landmark, text }) => replace({ what: landmark }, text), ['replace last , with " and"', 'ash, elm, oak', 'ash, elm and oak']),
  // "Convert hex to decimal" is no replacement.
  word(`(change|convert|turn) [all] <text> ${WITH} <text2>`, ({ text, text2 }, known) =>
    /\w/.test(text) && !known.text?.includes(text) ? undefined : replaceText(text, text2)),
  word('convert <sign> to <sign2>|<sign> to <sign2>', ({ sign, sign2 }) => (sign ? replaceText(sign, sign2) : undefined), ['tabs to 2 spaces', 'a\tb', 'a  b']),
  word('straighten quotes|(replace|convert) (smart|curly) quotes [(to|with) straight [quotes]]',
    [['“”„', '"'], ['‘’‚', "'"]].map(([text, straight]) => replace({ what: { of: 'anyOf', text } }, straight)), ['straighten quotes', '“oak”', '"oak"']),
];

export const TEXT_STEPS = [...WHITE_SPACE, ...REMOVING, ...ADDING, ...RESHAPING];

/** "Leading" and "trailing" alone, since "remove left margin" is no instruction. */
export const EDGE: Word<Slots['side']>[] = [
  word('leading', 'start', 'text at the start'),
  word('trailing', 'end', 'text at the end'),
];
