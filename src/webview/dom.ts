type Attributes = Record<string, string | number | boolean | undefined>;
export type Child = Node | string | false | undefined;

/** Strings become text nodes, never markup. */
function fill<Made extends Element>(element: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, String(value));
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(
  tag: keyof SVGElementTagNameMap,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function button(label: string, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const element = html('button', { type: 'button', ...attributes }, label);
  element.addEventListener('click', onClick);
  return element;
}

/** A horizontal bar that repeats a figure which stands beside it. */
export function meter(share: number, kind = ''): HTMLElement {
  const bar = html('span', { class: `fill ${kind}` });
  bar.style.width = `${Math.min(100, share * 100 || 0)}%`;
  return html('span', { class: 'meter', 'aria-hidden': true }, bar);
}
