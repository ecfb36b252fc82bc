import { html, type Child } from '../dom';

/** Spaces at either end, and every character that looks like nothing or like an ordinary space. */
const INVISIBLE = /(^ +| +$|[^\S ]|[\p{Cc}\u00ad\u200b\u200c\u200e\u200f\u202a-\u202e\u2060-\u2069])/u;
const SIGNS: Record<string, [sign: string, name: string]> = {
  ' ': ['·', 'space'],
  '\t': ['→', 'tab'],
  '\n': ['↵', 'line break'],
  '\u00a0': ['NBSP', 'no-break space'],
  '\u200b': ['ZWSP', 'zero-width space'],
};

export function withInvisiblesShown(text: string): Child[] {
  return text.split(INVISIBLE).map((part, index) => {
    if (index % 2 === 0) return part;
    const code = `U+${part.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
    const [sign, name] = SIGNS[part[0]] ?? [code, code];
    return html(
      'span',
      { class: 'invisible', role: 'img', 'aria-label': name, title: name },
      sign.repeat(part.length),
    );
  });
}
