import type { FromView } from './protocol';

/** What outlasts the page while the panel is hidden. It holds no text from documents. */
export interface ViewState {
  tab?: string;
  /** The sort that the positions are about. */
  id?: string;
  row?: number;
  scrollTop?: number;
  step?: number;
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromView): void;
  getState(): ViewState | undefined;
  setState(state: ViewState): void;
};

const host = acquireVsCodeApi();
export let state: ViewState = host.getState() ?? {};

export function send(message: FromView): void {
  host.postMessage(message);
}

export function remember(changes: ViewState): void {
  host.setState((state = { ...state, ...changes }));
}
