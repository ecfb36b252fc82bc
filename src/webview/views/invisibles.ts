import { html, type Child } from '../dom';
import type { Mark } from '../protocol';

/** Spaces at either end, and every character that looks like nothing or like an ordinary space. */
const INVISIBLE = /(^ +| +$|[^\S ]|[\p{Cc}\u00ad\u200b\u200c\u200e\u200f\u202a-\u202e\u2060-\u2069])/u;
const SIGNS: Record<string, [sign: string, name: string]> = {
  ' ': ['·', 'space'],
  '\t': ['→', 'tab'],
  '\n': ['↵', 'line break'],
  '\u00a0': ['NBSP', 'no-break space'],
  '\u200b': ['ZWSP', 'zero-width space'],
};

export function withInvisiblesShown(text: string, mark?: Mark): Child[] {
  let offset = 0;
  return text.split(INVISIBLE).flatMap((part, index) => {
    const [start, end] = [mark?.start ?? 0, mark?.end ?? 0].map((at) => Math.max(0, at - offset));
    offset += part.length;
    const shown = (piece: string): Child => (index % 2 === 0 || piece === '' ? piece : signFor(piece));
    const marked = part.slice(start, end);
    return marked === ''
      ? [shown(part)]
      : [shown(part.slice(0, start)), html('mark', {}, shown(marked)), shown(part.slice(end))];
  });
}

function signFor(run: string): HTMLElement {
  const code = `U+${run.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  const [sign, name] = SIGNS[run[0]] ?? [code, code];
  return html(
    'span',
    { class: 'invisible', role: 'img', 'aria-label': name, title: name },
    sign.repeat(run.length),
  );
}
