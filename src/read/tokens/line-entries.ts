import type { Code } from '../code';
import type { Entry } from '../entries';
import type { Child } from '../items';
import type { Block } from './group-lines';
import { endOf, isMarked, markerEnd, startOf } from './logical-lines';

export interface LineEntries {
  entries: Entry[];
  /** Whether every block but the last ends in a separator, which then belongs to the slot. */
  isSeparated: boolean;
  owed?: string;
}

export function lineEntries(code: Code, blocks: readonly Block[]): LineEntries {
  const separator = code.syntax.separator === 'declarations' ? ';' : ',';
  const items = blocks.filter((block) => block.kind === 'item');
  const endsIn = (block: Block, ending: string): boolean => endOf(code, block.last).endsWith(ending);
  const inner = items.slice(0, -1);
  const isSeparated =
    inner.length > 0 &&
    inner.every((block) => endsIn(block, separator)) &&
    !(separator === ';' && endsIn(items.at(-1)!, '}'));
  // The semicolon after the last line of a union or a chain of calls ends them all.
  const isOneStatement =
    items.every((block) => /^[|&.]/.test(startOf(code, block.head))) &&
    !inner.some((block) => /[,;}]$/.test(endOf(code, block.last)));
  // In YAML the space after a dash sets the indentation of what follows, so there it moves along.
  const marksSlots = code.syntax.marked !== 'sequence' && items.every(({ head }) => isMarked(code, head));
  // In ragged text the indentation is part of the item. Elsewhere an item may follow a dash or a bracket.
  const isRagged = items.some((block) => block.head.indent !== items[0].head.indent);

  const entries = blocks.map((block, index): Entry => {
    const { head, last } = block;
    const top = block.above[0] ?? head;
    const keyStart =
      block.kind === 'section'
        ? head.codeStart + /^[[#]*/.exec(startOf(code, head))![0].length
        : Math.max(head.keyStart, markerEnd(code, head));
    const hasSeparator =
      (isSeparated || isOneStatement) && block.kind === 'item' && /[,;]$/.test(endOf(code, last));
    return {
      start: isRagged ? top.start : top.first,
      markerStart: head.codeStart,
      bodyStart: marksSlots && block.kind === 'item' ? keyStart : head.codeStart,
      keyStart: code.skipTrivia(keyStart, last.codeEnd),
      bodyEnd: last.codeEnd - Number(hasSeparator),
      separatorEnd: last.codeEnd,
      end: (block.below.at(-1) ?? head).end,
      fixed: block.kind === 'fixed',
      fenced: index > 0 && block.kind !== blocks[index - 1].kind,
      members: membersOf(code, block),
    };
  });

  const isClosed = (block: Block): boolean => endsIn(block, separator) || endsIn(block, '}');
  const owes =
    !isSeparated &&
    inner.some((block) => endsIn(block, separator)) &&
    inner.every(isClosed) &&
    !isClosed(items.at(-1)!);
  return { entries, isSeparated, owed: owes ? separator : undefined };
}

function membersOf(code: Code, block: Block): Child | undefined {
  const { syntax, text } = code;
  const { head, below } = block;
  const end = (below.at(-1) ?? head).end;
  const firstBelow = below.find((line) => line.kind === 'code');
  if (!firstBelow) return undefined;
  const range = { start: below[0].start, end };
  // In Markdown, lines that are neither list items nor headings are running text.
  const isText =
    syntax.marked === 'list' &&
    !below.some(
      (line) => line.kind === 'code' && (isMarked(code, line) || syntax.heading!.test(startOf(code, line))),
    );
  if (block.kind === 'section') return { ...range, role: isText ? 'elements' : 'members' };
  if (!syntax.opensMembers) return undefined;

  const afterMarker = markerEnd(code, head);
  if (
    syntax.marked === 'sequence' &&
    afterMarker > head.codeStart &&
    /^[^&!]/.test(text.slice(afterMarker, head.codeEnd))
  ) {
    // The first member of "- name: x" stands on the line of the dash.
    return {
      start: afterMarker,
      end,
      role: /^-\s/.test(text.slice(afterMarker, afterMarker + 2)) ? 'elements' : 'members',
    };
  }
  if (!syntax.opensMembers.test(text.slice(afterMarker, head.codeEnd)))
    return { ...range, role: 'statements' };
  if (syntax.marked === 'sequence' && isMarked(code, firstBelow)) return { ...range, role: 'elements' };
  return { ...range, role: isText ? 'statements' : 'members' };
}
