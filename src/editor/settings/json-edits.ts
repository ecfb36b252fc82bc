import { createScanner, findNodeAtLocation, type Node } from 'jsonc-parser';
import type { Edit } from '../../text/edits';
import { lineAround, lineBreakOf } from '../../text/lines';

// Changes to one value of a settings file that leave each comment where it is. VS Code's own call writes the whole value anew.

const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(lineAround(text, offset).start))![0];

/** The file's own step of indentation. */
const stepIn = (text: string): string => /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';

function written(text: string, value: unknown, indent: string): string {
  return JSON.stringify(value, undefined, stepIn(text)).replaceAll('\n', lineBreakOf(text) + indent);
}

function isFollowedByComma(text: string, { offset, length }: Node): boolean {
  const scanner = createScanner(text, true);
  scanner.setPosition(offset + length);
  scanner.scan();
  return text[scanner.getTokenOffset()] === ',';
}

/** On a line of its own, below any comment after the last entry. */
function appended(text: string, list: Node, lead: string, value: unknown): Edit[] {
  const [outer, lineBreak, last] = [indentAt(text, list.offset), lineBreakOf(text), list.children!.at(-1)];
  const own = last && indentAt(text, last.offset);
  const indent = own && own.length > outer.length ? own : outer + stepIn(text);
  const end = list.offset + list.length - 1;
  const start = text.slice(0, end).trimEnd().length;
  const entry = {
    start,
    end,
    text: lineBreak + indent + lead + written(text, value, indent) + lineBreak + outer,
  };
  if (!last || isFollowedByComma(text, last)) return [entry];
  const after = last.offset + last.length;
  return after === start
    ? [{ ...entry, text: `,${entry.text}` }]
    : [{ start: after, end: after, text: ',' }, entry];
}

/** Nothing, if the node is no object. */
export function withMember(text: string, object: Node, name: string, value: unknown): Edit[] | undefined {
  if (object.type !== 'object') return undefined;
  const old = findNodeAtLocation(object, [name]);
  if (!old) return appended(text, object, `${JSON.stringify(name)}: `, value);
  return [
    {
      start: old.offset,
      end: old.offset + old.length,
      text: written(text, value, indentAt(text, old.offset)),
    },
  ];
}

/** Nothing, if the node is no array. */
export function withElement(text: string, array: Node, value: unknown): Edit[] | undefined {
  return array.type === 'array' ? appended(text, array, '', value) : undefined;
}
