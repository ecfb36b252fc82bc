import { html, meter } from '../dom';
import { count, nLgN, scaled } from '../format';
import { send } from '../host';
import type { Race } from '../protocol';
import type { View } from './view';

export function raceView(id: string): View {
  const element = html('div', { class: 'race' }, html('p', { class: 'hint' }, 'Racing…'));
  send({ type: 'race', id });
  return {
    element,
    receive: (message) => message.type === 'race' && element.replaceChildren(...results(message.race)),
  };
}

function results({ items, budget, runners }: Race): HTMLElement[] {
  const most = Math.max(...runners.flatMap(({ comparisons, swaps }) => [comparisons, swaps ?? 0]));
  const lanes = runners.map(({ name, note, comparisons, swaps, stopped }) => {
    const line = (label: string, value: number | null): HTMLElement =>
      html(
        'div',
        {},
        html('dt', {}, label),
        html('dd', {}, meter((value ?? 0) / most, label)),
        html('dd', { class: 'value' }, value === null ? 'not visible' : count(value)),
      );
    const result = stopped
      ? html('span', { class: 'stopped' }, 'stopped, unfinished')
      : html('span', { class: 'hint' }, scaled(comparisons, items));
    return html(
      'section',
      { class: 'card lane' },
      html('div', { class: 'title' }, html('h2', {}, name), result),
      html('p', { class: 'hint' }, note),
      html('dl', {}, line('comparisons', comparisons), line('swaps', swaps)),
    );
  });
  const rules =
    `The same ${count(items)} items for each algorithm. The bars show counts, not time, and shorter is better. n·lg n is ${count(nLgN(items))}. ` +
    `The quadratic sorts are stopped at ${count(budget)} comparisons.`;
  return [html('p', { class: 'hint' }, rules), ...lanes];
}
