import { button, html } from '../dom';
import { remember, state } from '../host';
import type { Analysis, ToView } from '../protocol';
import { raceView } from './race';
import { replayView } from './replay';
import { statisticsView } from './statistics';
import type { View } from './view';
import { whyView } from './why';

const VIEWS: Record<string, (id: string, analysis: Analysis) => View> = {
  'Why this order': whyView,
  Statistics: statisticsView,
  Replay: replayView,
  Race: raceView,
};
const NAMES = Object.keys(VIEWS);

/** The views of one sort. A view asks for its data only when it is first opened. */
export class Tabs {
  private readonly tabs = NAMES.map((name, index) =>
    button(name, () => this.open(name), { role: 'tab', id: `tab-${index}`, 'aria-controls': 'panel' }),
  );
  private readonly list = html('div', { role: 'tablist', 'aria-label': 'Views' }, ...this.tabs);
  private readonly panel = html('div', { role: 'tabpanel', id: 'panel', tabindex: 0 });
  readonly parts = [this.list, this.panel];
  private readonly views = new Map<string, View>();
  private current: View | undefined;

  constructor(
    private readonly id: string,
    private readonly analysis: Analysis,
  ) {
    this.list.addEventListener('keydown', (event) => {
      const index = this.tabs.indexOf(event.target as HTMLButtonElement);
      const next = { ArrowLeft: index - 1, ArrowRight: (index + 1) % NAMES.length, Home: 0, End: -1 }[
        event.key
      ];
      if (next === undefined) return;
      event.preventDefault();
      this.tabs.at(next)!.focus();
      this.open(NAMES.at(next));
    });
  }

  open(name = state.tab ?? NAMES[0]): void {
    remember({ tab: name });
    this.tabs.forEach((tab, index) => {
      tab.ariaSelected = String(NAMES[index] === name);
      tab.tabIndex = NAMES[index] === name ? 0 : -1;
    });
    this.panel.setAttribute('aria-labelledby', `tab-${NAMES.indexOf(name)}`);
    this.close();
    if (!this.views.has(name)) this.views.set(name, VIEWS[name](this.id, this.analysis));
    this.current = this.views.get(name)!;
    this.panel.replaceChildren(this.current.element);
    this.panel.scrollTop = 0;
    this.current.setVisible?.(true);
  }

  receive(message: ToView): void {
    for (const view of this.views.values()) view.receive?.(message);
  }

  close(): void {
    this.current?.setVisible?.(false);
  }
}
