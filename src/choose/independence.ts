import { ASSERTION, DEFINED } from '../languages/kit/line-shape';
import type { LaidOut, List } from '../read/items';
import { PEEK_LENGTH } from '../read/lists/tokens/logical-lines';
import { STRING } from '../syntax/scan';
import { textsIn } from '../text/spans';

// What speaks against sorting lines of code that are alike and in order.

const WORD = /[A-Za-z_$][\w$]*/g;

/** Whether they are checks, or differ in no more than a number, as the steps of a test do. */
export function areSteps({ bodies }: List): boolean {
  const texts = textsIn(bodies);
  return (
    ASSERTION.test(texts[0]) ||
    new Set(texts.map((text) => text.replace(/\d+/g, ''))).size <= texts.length / 2
  );
}

/** Whether none uses what another defines, or defines it again. */
export function areIndependent(run: LaidOut): boolean {
  const texts = textsIn(run.bodies);
  const definers = new Map<string, number>();
  const { code, entries } = run.layout;
  const defined = texts.map((text) => DEFINED.exec(text.slice(0, PEEK_LENGTH))?.slice(1).join(' ') ?? '');
  // As `feature = "fs", feature = "net"` in Rust.
  const areConditions = code.text[entries[0].bodyEnd] === ',' && new Set(defined).size === 1;
  for (const [item, names] of areConditions ? [] : defined.entries()) {
    for (const name of names.match(WORD)?.filter((each) => each !== '_') ?? []) {
      if (definers.has(name) && definers.get(name) !== item) return false;
      definers.set(name, item);
    }
  }
  const usesAnother = (text: string, item: number): boolean => {
    const words = /[$`]|#\{|\bf["']/.test(text) ? text : code.textWithout(run.bodyAt(item), STRING);
    // "border-width" does not use "width".
    return (words.replace(/^\w+(?:-\w+)+/, '').match(WORD) ?? []).some(
      (word) => (definers.get(word) ?? definers.get(word.replace('$', '')) ?? item) !== item,
    );
  };
  return !texts.some(usesAnother);
}
