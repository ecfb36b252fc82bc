import { diffLines } from 'diff';
import { lineStart, nextLine } from './lines';
import type { Range } from './ranges';
import { sharedHead, sharedTail } from './shared-ends';
import { lastAtOrBefore } from './spans';

/** More changed lines than this are no edit of a list, and would take long to find. */
const MAX_CHANGED_LINES = 1000;
const IN_A_NAME = /[\p{L}\p{N}_$./@-]/u;

/** What has been written into a text since an earlier version of it. */
export class Changes {
  /** On each new line: its first character, and where it starts to differ from a line that it replaces. */
  readonly places: number[] = [];
  private readonly added: Range[] = [];
  private readonly starts: number[] = [];
  private removed = '';

  constructor(before: string, after: string) {
    const head = lineStart(after, sharedHead(before, after));
    const tail = Math.max(0, after.length - nextLine(after, after.length - sharedTail(before, after, head)));
    const [old, now] = [before, after].map((text) => text.slice(head, text.length - tail));
    let [at, replaced] = [head, ['']];
    for (const { value, added, removed } of diffLines(old, now, { maxEditLength: MAX_CHANGED_LINES }) ?? []) {
      if (added) this.add(at, value, replaced);
      if (removed) this.removed += `${value}\n`;
      else at += value.length;
      replaced = removed ? value.split('\n') : [];
    }
  }

  isOnNewLine(offset: number): boolean {
    return offset < (this.added[lastAtOrBefore(this.starts, offset)]?.end ?? 0);
  }

  /** Whether a name stood on a line that has gone, so that its item was only moved, reformatted or given another value. */
  hadName(name: string): boolean {
    const { removed } = this;
    for (let at = removed.indexOf(name); at >= 0 && name; at = removed.indexOf(name, at + 1)) {
      if (!IN_A_NAME.test(removed[at - 1] ?? '') && !IN_A_NAME.test(removed[at + name.length] ?? ''))
        return true;
    }
    return false;
  }

  private add(start: number, lines: string, replaced: readonly string[]): void {
    this.added.push({ start, end: start + lines.length });
    this.starts.push(start);
    let at = start;
    for (const [index, line] of lines.split('\n').entries()) {
      const first = line.search(/\S/);
      const differs = line.split('').findIndex((unit, column) => unit !== replaced[index]?.[column]);
      if (first >= 0) this.places.push(at + first, ...(differs > first ? [at + differs] : []));
      at += line.length + 1;
    }
  }
}
