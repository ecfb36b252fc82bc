import type { Hazard, Member } from '../../syntax/hazard';
import { cited, swapped } from './kit';

const SIDES = 'top right bottom left';

/** What a shorthand sets beside the properties whose names start with its own. */
const ALSO_SETS: Record<string, string> = {
  inset: SIDES,
  'inset-block': 'top bottom',
  'inset-inline': 'left right',
  font: 'line-height',
  gap: 'row-gap column-gap grid-gap',
  columns: 'column-width column-count',
  'flex-flow': 'flex-direction flex-wrap',
  'place-content': 'align-content justify-content',
  'place-items': 'align-items justify-items',
  'place-self': 'align-self justify-self',
  'grid-area': 'grid-row grid-column',
  'white-space': 'text-wrap',
  'word-wrap': 'overflow-wrap',
};

/** Their names start with that of another property, which does not set them. */
const INDEPENDENT =
  /^(?:border-(?:.*radius|collapse|spacing)|flex-(?:direction|wrap|flow)|outline-offset|overflow-(?:wrap|anchor|scrolling|style|clip-margin)|transform-.*|perspective-origin|color-.*|background-blend-mode|grid-(?:area|row|column|gap).*|(?:fill|stroke|clip|content|position|page|scale|appearance|margin-trim|text-decoration-skip|font-smoothing|font-display|mask-type)(?:-.*)?)$/;

function sets(shorthand: string, longhand: string): boolean {
  const isWithin = (name: string): boolean => longhand === name || longhand.startsWith(`${name}-`);
  const [, side, part] = /^border-(.+)-(width|style|color|radius)$/.exec(longhand) ?? [];
  return (
    shorthand === 'all' ||
    (isWithin(shorthand) &&
      (!INDEPENDENT.test(longhand) ||
        (/^grid-(?:row|column)$/.test(shorthand) && !longhand.endsWith('gap')))) ||
    !!ALSO_SETS[shorthand]?.split(' ').some(isWithin) ||
    (side !== undefined && shorthand === `border-${part}`) ||
    // Both set the colour of one side, say.
    (/^border-(?:width|style|color)$/.test(shorthand) &&
      /^border-(?:top|right|bottom|left|block|inline)$/.test(longhand))
  );
}

/** The property without a vendor's prefix, and with the sides of a page that reads from left to right. */
function propertyOf({ name }: Member): string {
  const sides: Record<string, string> = {
    'inline-start': 'left',
    'inline-end': 'right',
    'block-start': 'top',
    'block-end': 'bottom',
  };
  return name
    .toLowerCase()
    .replace(/^-\w+-/, '')
    .replace(/(?:inline|block)-(?:start|end)/, (side) => sides[side])
    .replace(/^inset-(top|right|bottom|left)$/, '$1');
}

function overlap(above: Member, below: Member): boolean {
  const [first, second] = [propertyOf(above), propertyOf(below)];
  const [a, b] = [above, below].map(({ text }) =>
    text.replace(/^[^:]*:\s*|-(?:webkit|moz|ms|o)-/g, '').trim(),
  );
  if (a === b || /!\s*important$/.test(a) !== /!\s*important$/.test(b)) return false;
  return first === second || sets(first, second) || sets(second, first);
}

/** inset: 0;⏎ bottom: auto; */
export const OVERLAPPING_DECLARATIONS: Hazard = {
  of: 'members',
  head: /\{$/,
  consequence({ items }) {
    const pair = swapped(
      items.filter(({ name }) => !name.startsWith('--')),
      overlap,
    );
    return pair && `let ${cited(pair[0])} override ${cited(pair[1])}`;
  },
};
