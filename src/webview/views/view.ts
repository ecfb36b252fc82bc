import type { ToView } from '../protocol';

/** One tab, made for one sort when it is first opened. */
export interface View {
  readonly element: HTMLElement;
  receive?(message: ToView): void;
  /** Called each time the tab comes into view or leaves it. */
  setVisible?(isVisible: boolean): void;
}
