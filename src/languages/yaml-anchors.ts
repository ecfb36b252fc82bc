import type { KindAt } from '../syntax/grammar';
import { InputError, quote } from '../text/input-error';
import { lineNumber } from '../text/lines';
import type { Spans } from '../text/spans';

/** YAML reads an alias only below its anchor, so an order that puts it above is refused. */
export function checkAnchors({ text, starts, ends }: Spans, order: Uint32Array, kindAt: KindAt): void {
  const pending = new Map<string, number>();
  const defined = new Set<string>();
  for (const item of order) {
    for (const found of text.slice(starts[item], ends[item]).matchAll(/(?<![^\s,[{])([&*])([^\s,[\]{}]+)/g)) {
      const [, sign, name] = found;
      const at = starts[item] + found.index;
      const startsToken = sign === '&' ? !kindAt(at) : !kindAt(at - 1);
      if (!startsToken || defined.has(name)) continue;
      if (sign === '*') pending.set(name, at);
      else defined.add(name);
      if (sign === '&' && pending.has(name) && pending.get(name)! > at) {
        throw new InputError(
          `The alias ${quote(`*${name}`)} on line ${lineNumber(text, pending.get(name)!)} would come before its anchor ` +
            `on line ${lineNumber(text, at)}, which breaks the YAML. Leave the anchor out of the selection.`,
        );
      }
    }
  }
}
