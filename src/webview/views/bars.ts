import type { Player } from '../player';
import { isPartitioning } from '../sentences';

export const ROLES = {
  range: 'active range',
  pivot: 'pivot',
  compared: 'compared',
  swapped: 'swapped or moved',
} as const;
const MARKER_HEIGHT = 12;
const LABEL_HEIGHT = 16;
/** A narrower bar has no room for its text. */
const LABELLED_WIDTH = 32;

/** Draws a replay as it stands. The marked bars also get a sign above them, so colour is not the only cue. */
export function drawBars(canvas: HTMLCanvasElement, player: Player, pointed?: number): void {
  const { clientWidth: width, clientHeight: fullHeight } = canvas;
  if (width === 0) return;
  canvas.width = width * devicePixelRatio;
  canvas.height = fullHeight * devicePixelRatio;
  const pen = canvas.getContext('2d')!;
  pen.scale(devicePixelRatio, devicePixelRatio);
  const style = getComputedStyle(canvas);
  const use = (role: string): void => void (pen.fillStyle = style.getPropertyValue(`--${role}`));

  const { heights, step, context, replay } = player;
  const barOf = (position: number): number => Math.floor((position * heights.length) / replay.items);
  const slot = width / heights.length;
  const labels = slot >= LABELLED_WIDTH ? replay.labels : undefined;
  const height = fullHeight - (labels ? LABEL_HEIGHT : 0);
  const tallest = heights.reduce((most, value) => Math.max(most, value), 0) + 1;
  const drawBar = (bar: number, least = 0): void => {
    const tall = Math.max(2, ((heights[bar] + 1) / tallest) * (height - MARKER_HEIGHT - 2));
    pen.fillRect(bar * slot, height - tall, Math.max(least, slot > 3 ? slot - 1 : slot), tall);
  };
  const mark = (position: number, role: string, sign: string): void => {
    use(role);
    drawBar(barOf(position), 2);
    pen.textAlign = 'center';
    pen.fillText(sign, (barOf(position) + 0.5) * slot, MARKER_HEIGHT - 2);
  };

  const isOver = context?.kind === 'done';
  const [first, end] =
    context && !isOver
      ? [barOf(context.a), Math.max(barOf(context.b), barOf(context.a) + 1)]
      : [0, heights.length];
  use('band');
  if (context && !isOver) pen.fillRect(first * slot, 0, (end - first) * slot, height);
  use('idle');
  heights.forEach((_, bar) => (bar < first || bar >= end) && drawBar(bar));
  use('range');
  for (let bar = first; bar < end; bar++) drawBar(bar);

  const pivotHasLeft = step?.kind === 'swap' && step.a === context?.a;
  const pivot =
    context?.kind === 'partitioned'
      ? context.c
      : isPartitioning(context)
        ? pivotHasLeft
          ? step.b
          : context.a
        : undefined;
  const pair =
    step?.kind === 'move'
      ? [step.b]
      : step?.kind === 'compare' || step?.kind === 'swap'
        ? [step.a, step.b]
        : [];
  for (const position of pair.filter((at) => at !== pivot)) {
    if (step!.kind === 'compare') mark(position, 'compared', '●');
    else mark(position, 'swapped', '◆');
  }
  if (pivot !== undefined) mark(pivot, 'pivot', '▼');

  pen.fillStyle = pen.strokeStyle = style.color;
  if (pointed !== undefined) pen.strokeRect(pointed * slot + 0.5, 0.5, Math.max(1, slot - 2), height - 1);
  pen.textAlign = 'center';
  for (let bar = 0; labels && bar < heights.length; bar++) {
    pen.fillText(fitted(pen, labels[player.order[bar]], slot - 4), (bar + 0.5) * slot, fullHeight - 4);
  }
}

function fitted(pen: CanvasRenderingContext2D, text: string, width: number): string {
  const characters = [...text];
  let shown = text;
  while (characters.pop() && pen.measureText(shown).width > width) shown = `${characters.join('')}…`;
  return shown;
}
