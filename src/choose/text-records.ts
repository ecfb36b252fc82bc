import type { Lines } from '../read/items';
import { cutParagraphs } from '../read/lines/cut-lines';
import { lineSpans, topLines } from '../text/lines';
import type { Range } from '../text/ranges';
import { textsIn } from '../text/spans';

// Records of several lines in plain text, such as addresses.

/** Such as ----- or +++. */
const RULE = /^([-+=*_~%#])\1{2,}\s*$/;
/** So many characters tell whether a text is one of records. */
const LENGTH_JUDGED = 20_000;
const LINE_READ = 200;

/** What a line looks like: its label, or how it starts and how it is divided. */
function shapeOf(whole: string): string {
  const line = whole.slice(0, LINE_READ).trim();
  const label = /^[\p{L} -]{1,20}:(?=\s)/u.exec(line)?.[0];
  return (
    label ??
    [/^\d/, /^[^\p{L}\d]/u, /,/, /@|:\/\//, /\S\s+\S/].map((sign) => Number(sign.test(line))).join('')
  );
}

/** Groups of like lines are no records. In a record, each line has the shape of its place, and the first a shape of its own. */
function areRecords(groups: readonly string[][]): boolean {
  const shapes = groups.map((lines) => lines.map(shapeOf));
  const [first] = shapes;
  return (
    groups.length > (groups.at(0)?.[0].includes(': ') ? 1 : 2) &&
    shapes.every(
      (each) => each.length > 1 && each[0] === first[0] && each[1] === first[1] && !each.includes(each[0], 1),
    )
  );
}

/** The records of some lines, if blank lines or, unless they are a table's, rules part them. */
export function textRecordsIn(text: string, range: Range, isTable: () => boolean): Lines | undefined {
  const top = topLines(text, range, LENGTH_JUDGED);
  const lines = textsIn(lineSpans(text, top, true));
  const rules = lines.filter((line) => RULE.test(line));
  const hasBlankLines = lines.some((line) => line.trim() === '');
  const rule =
    !hasBlankLines && rules.length > 1 && rules.every((each) => each === rules[0]) ? rules[0] : undefined;
  if (!rule && !hasBlankLines) return undefined;
  const groups = textsIn(cutParagraphs(text, top, rule).slots).map((record) => record.split('\n'));
  // The last may be cut short.
  if (top.end < range.end) groups.pop();
  const isSure = rule
    ? groups.length > 1 && groups.some((each) => each.length > 1) && !isTable()
    : areRecords(groups);
  return isSure ? cutParagraphs(text, range, rule) : undefined;
}
