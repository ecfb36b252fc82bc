import { lineSpans, nextLine } from '../../text/lines';
import type { Range } from '../../text/ranges';
import { SpanList } from '../../text/spans';
import type { Lines } from '../items';

const { raw } = String;
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
const CLOCK = raw`\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?`;
const ZONE = raw`(?:Z| ?[-+]\d\d:?\d\d\b| UTC| GMT)?`;
const STAMPS = [
  raw`\d{4}[-/]\d\d[-/]\d\d[T ]${CLOCK}${ZONE}`,
  raw`(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) )?${MONTH} [ \d]?\d ${CLOCK}(?: (?:19|20)\d\d\b)?`,
  raw`\d\d/${MONTH}/\d{4}[: ]${CLOCK}${ZONE}`,
  raw`\d\d[./]\d\d[./]\d{4},? ${CLOCK}(?: [AP]M)?`,
  raw`\d\d-\d\d ${CLOCK}`,
];
/** A level, or the three fields of Apache's access log, may stand before the stamp. */
const ENTRY = new RegExp(raw`((?:\[?[A-Z]{4,7}\]?:? +|\S+ \S+ \S+ (?=\[))?\[?)(${STAMPS.join('|')})`, 'y');
/** A log's first entries start within this many lines. */
const LINES_READ = 200;
const MAX_PREAMBLE = 5;

function stampAt(text: string, line: number): Range | undefined {
  ENTRY.lastIndex = line;
  const found = ENTRY.exec(text);
  return found ? { start: line + found[1].length, end: ENTRY.lastIndex } : undefined;
}

/** Whether the lines start as a log does: soon with a time stamp, and then with another. */
export function isLog(text: string, { start, end }: Range): boolean {
  let stamps = 0;
  for (
    let line = start, read = 0;
    line < end && read < (stamps > 0 ? LINES_READ : MAX_PREAMBLE);
    line = nextLine(text, line), read++
  ) {
    if (stampAt(text, line) && ++stamps > 1) return true;
  }
  return false;
}

/** An entry is a line with a time stamp, which is its name, and the lines without one below it. Those above the first stay. */
export function cutLog(text: string, region: Range): Lines {
  const lines = lineSpans(text, region);
  const [slots, heads, names] = [1, 2, 3].map(() => new SpanList(lines.starts.length));
  let open: number | undefined;
  lines.starts.forEach((start, line) => {
    const stamp = stampAt(text, start);
    if (!stamp) return;
    if (open !== undefined) slots.add(open, lines.ends[line - 1]);
    open = start;
    heads.add(start, lines.ends[line]);
    names.add(stamp.start, stamp.end);
  });
  if (open !== undefined) slots.add(open, lines.ends.at(-1)!);
  const entries = slots.in(text);
  return {
    kind: 'log',
    unit: 'line',
    noun: 'log entry',
    region,
    slots: entries,
    bodies: entries,
    heads: heads.in(text),
    names: names.in(text),
    gap: lines.gap,
    removal: 'lines',
  };
}
