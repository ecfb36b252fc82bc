import type { Code } from '../../syntax/code';
import type { Field } from '../../syntax/grammar';
import { childrenOf, isList, type Tape } from '../../syntax/tape';
import { emptyAt, slice, type Range } from '../../text/ranges';
import { lastAtOrBefore, textAt, type Spans } from '../../text/spans';
import type { Items } from '../items';
import { withoutQuotes, type Entry } from '../lists/code-list';
import { cutInside } from '../lists/selected';
import { cutJson } from '../lists/tape-list';

const known = new WeakMap<Entry, Field[]>();

export function fieldOf(items: Items, item: number): Field {
  const { whole, json, layout, slots } = items;
  if (whole) return fieldOf(whole, lastAtOrBefore(whole.slots.starts, slots.starts[item]));
  if (json) return new JsonField(json.tape, json.values[item]);
  if (!layout) return lineField(items.heads ?? slots, item);
  const { code, entries } = layout;
  const entry = entries[item];
  const record = code.tree?.recordAt(entry.keyStart);
  if (record) return record;
  if (!entry.name && /^(?:line|block|list item)$/.test(items.noun) && !code.syntax.isData)
    return lineField(items.heads!, item);
  const label = entry.name && withoutQuotes(code.text, entry.name);
  return {
    start: entry.start,
    end: entry.end,
    label,
    value: entry.members ?? valueOf(code, entry),
    fields() {
      if (known.has(entry)) return known.get(entry)!;
      const inner = innerList(items, item);
      const fields = Array.from(inner?.slots.starts ?? [], (_, index) => fieldOf(inner!, index));
      known.set(
        entry,
        entry.members && label ? fields.map((field) => withoutPrefix(code.text, field, label)) : fields,
      );
      return known.get(entry)!;
    },
  };
}

/** The list that an item's value is. */
export function innerList(items: Items, item: number): Items | undefined {
  const { json, layout } = items;
  if (json) return isList(json.tape, json.values[item]) ? cutJson(json.tape, json.values[item]) : undefined;
  const child = items.children?.(item).at(-1);
  return child && (child.role !== 'statements' || layout!.code.syntax.isData)
    ? cutInside(layout!.code, child)
    : undefined;
}

class JsonField implements Field {
  constructor(
    private readonly tape: Tape,
    private readonly index: number,
  ) {}

  get start(): number {
    return this.tape.starts[this.index];
  }

  get end(): number {
    return this.tape.ends[this.index];
  }

  get label(): Range | undefined {
    const end = this.tape.nameEnds[this.index];
    return end > this.start ? { start: this.start + 1, end: end - 1 } : undefined;
  }

  get value(): Range {
    return { start: this.tape.valueStarts[this.index], end: this.end };
  }

  fields(): Field[] {
    return childrenOf(this.tape, this.index).map((child) => new JsonField(this.tape, child));
  }
}

const AFTER_NAME = /["'\]?!]*\s*(?:=>|:=|[:=])?/y;
/** The type of a field that has a value too. */
const TYPE = /[\w<>[\]|.,? ]+ = /y;
const IMPORTED = /^(?:from\s+\S+\s+)?import\s+(?:type\s+)?([^]*?)(?:\s+from\s+\S+)?;?$/d;

function valueOf(code: Code, { name, keyStart, bodyEnd }: Entry): Range {
  const { text, syntax } = code;
  const after = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    return pattern.test(text) ? Math.min(pattern.lastIndex, bodyEnd) : from;
  };
  const imported =
    name && name.start > keyStart + 1 ? IMPORTED.exec(text.slice(keyStart, bodyEnd))?.indices![1] : undefined;
  if (imported) return { start: keyStart + imported[0], end: keyStart + imported[1] };
  let start = name ? after(AFTER_NAME, name.end) : keyStart;
  if (name && !syntax.isData && text[start - 1] === ':') start = after(TYPE, start);
  const end =
    bodyEnd - Number(/[,;]/.test(text[bodyEnd - 1]) && !code.kindAt(bodyEnd - 1) && bodyEnd > start);
  return code.trimmed({ start, end });
}

/** Below `[[fruit]]`, the table `[fruit.skin]` is the property "skin". */
function withoutPrefix(text: string, field: Field, parent: Range): Field {
  const { label } = field;
  const prefix = `${slice(text, parent)}.`;
  return label && text[label.start - 1] === '[' && text.startsWith(prefix, label.start)
    ? { ...field, label: { start: label.start + prefix.length, end: label.end } }
    : field;
}

const NAME_AND_VALUE = /^\s*(["']?)([^:=]*?)\1\s*(?:=>|[:=])\s*(.*?)[,;]?\s*$/d;
/** The pattern backtracks over white space, so it gets no more than this. */
const LINE_LENGTH_READ = 500;

/** A line such as `name: value` or `name = value`. */
function lineField(lines: Spans, item: number): Field {
  const [start, end] = [lines.starts[item], lines.ends[item]];
  const found = NAME_AND_VALUE.exec(textAt(lines, item).slice(0, LINE_LENGTH_READ))?.indices;
  const group = (number: number): Range | undefined =>
    found ? { start: start + found[number][0], end: start + found[number][1] } : undefined;
  return { start, end, label: group(2), value: group(3) ?? emptyAt(end), fields: () => [] };
}
