import type { FromView, ToView } from './protocol';

declare function acquireVsCodeApi(): { postMessage(message: FromView): void };

function element(tag: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text });
}

window.addEventListener('message', ({ data: { sort } }: MessageEvent<ToView>) => {
  const figures = document.createElement('dl');
  for (const [name, value] of Object.entries(sort?.stats ?? {}))
    figures.append(element('dt', name), element('dd', value.toLocaleString()));
  document.body.replaceChildren(element('h1', sort?.title ?? 'Nothing has been sorted yet'), figures);
});
acquireVsCodeApi().postMessage({ type: 'ready' });
