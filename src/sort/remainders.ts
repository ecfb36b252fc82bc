import type { ReadKey } from '../order/compile';
import type { Items } from '../read/items';
import { textAt } from '../text/spans';

/**
 * What must be the same too before an item is deleted for tying with another. A key that is only the start of a block
 * is too little to go by, and so is a key that an item does not have. Nothing, if the keys alone decide.
 */
export function remaindersOf(items: Items, keys: readonly ReadKey[]): ((item: number) => string) | undefined {
  const { slots, heads = slots, bodies } = items;
  const isByHead = bodies && keys.every(({ key }) => key.match === undefined && key.column === undefined);
  const incomplete = keys.filter(({ values }) => values.missing);
  if (!isByHead && incomplete.length === 0) return undefined;

  const aroundHead = (item: number): string =>
    decoratorsOf(items, item) +
    slots.text.slice(bodies!.starts[item], heads.starts[item]).replace(/["']$/, '') +
    '\0' +
    slots.text.slice(heads.ends[item], bodies!.ends[item]).replace(/^["']/, '');
  const unread = (item: number): string => {
    const lacking = incomplete.filter(({ values }) => values.missing![item]);
    const texts = lacking.map(({ place }) => textAt(place, item).trim());
    const hasNoKey = lacking.length === keys.length && texts.every((text) => text === '');
    return hasNoKey ? textAt(bodies ?? slots, item).trimEnd() : texts.join('\0');
  };
  return (item) => (isByHead ? `${aroundHead(item)}\0` : '') + unread(item);
}

/** The code of a block that stands before its text, without white space. */
export function decoratorsOf({ decorators }: Items, item: number): string {
  return decorators?.(item).replace(/\s+/g, '') ?? '';
}
