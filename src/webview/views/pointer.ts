import { html } from '../dom';
import { count } from '../format';
import type { Player } from '../player';

const MOVES: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

/** The bar that the mouse is over, or that the arrow keys have moved to, and a line with its item's text. */
export class Pointer {
  readonly element = html('p', { class: 'pointed', 'aria-live': 'polite' });
  bar: number | undefined;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly player: Player,
    onMove: () => void,
  ) {
    const bars = player.heights.length;
    const pointAt = (bar?: number): void => {
      this.bar = bar === undefined ? undefined : Math.max(0, Math.min(bars - 1, bar));
      onMove();
    };
    if (!player.replay.labels) return;
    canvas.tabIndex = 0;
    canvas.addEventListener('pointermove', ({ offsetX }) =>
      pointAt(Math.floor((offsetX / canvas.clientWidth) * bars)),
    );
    canvas.addEventListener('pointerleave', () => document.activeElement !== canvas && pointAt());
    canvas.addEventListener('focus', () => pointAt(this.bar ?? 0));
    canvas.addEventListener('blur', () => pointAt());
    canvas.addEventListener('keydown', (event) => {
      const move = MOVES[event.key];
      if (move === undefined) return;
      event.preventDefault();
      pointAt((this.bar ?? 0) + move);
    });
  }

  update(): void {
    const { bar, player } = this;
    this.element.textContent =
      bar === undefined ? '' : `Bar ${count(bar + 1)}: ${player.replay.labels![player.order[bar]]}`;
  }
}
