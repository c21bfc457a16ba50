import { decimal } from '../geometry/decimal';
import { BP_PER_UNIT } from '../geometry/units';
import { paperBox } from '../model/picture';
import type { Context2D } from '../scene/canvasPainter';
import type { EditorState } from '../store/state';
import { RULER_SIZE } from '../store/view';
import { CANVAS_FONT, INK, type RulerInk } from './palette';

/** Numbers are at least this many pixels apart. */
const NUMBER_SPACING = 56;

/** The round step (1, 2 or 5 times a power of ten) between numbers, and how many ticks divide it. */
function stepFor(pixelsPerUnit: number): { step: number; ticks: number } {
  const least = NUMBER_SPACING / pixelsPerUnit;
  const power = 10 ** Math.floor(Math.log10(least));
  const factor = [1, 2, 5].find((candidate) => candidate * power >= least) ?? 10;
  return { step: factor * power, ticks: factor === 2 ? 4 : factor === 5 ? 5 : 10 };
}

function drawRuler(context: Context2D, axis: 'x' | 'y', { picture, view, pointer }: EditorState, ink: RulerInk): void {
  const [length, origin] = axis === 'x' ? [view.width, view.x] : [view.height, view.y];
  const paper = paperBox(picture);
  const bar = (colour: string, along: number, extent: number, depth: number): void => {
    context.fillStyle = colour;
    if (axis === 'x') context.fillRect(along, RULER_SIZE - depth, extent, depth);
    else context.fillRect(RULER_SIZE - depth, along, depth, extent);
  };
  bar(ink.ground, 0, length, RULER_SIZE);
  bar(ink.paper, origin, (axis === 'x' ? paper.maxX : paper.maxY) * view.scale, RULER_SIZE);
  bar(ink.edge, 0, length, 1);

  const pixelsPerUnit = BP_PER_UNIT[picture.storageUnit] * view.scale;
  const { step, ticks } = stepFor(pixelsPerUnit);
  const spacing = (step * pixelsPerUnit) / ticks;
  const first = Math.floor(-origin / spacing) - ticks;
  for (let n = 0; n <= length / spacing + 2 * ticks; n++) {
    const [i, along] = [first + n, Math.floor(origin + (first + n) * spacing)];
    bar(ink.tick, along, 1, i % ticks === 0 ? 12 : 4);
    if (i % ticks !== 0) continue;
    context.save();
    context.fillStyle = ink.text;
    if (axis === 'x') context.translate(along + 4, 12);
    else context.transform(0, -1, 1, 0, 12, along - 3);
    context.fillText(decimal((i / ticks) * step, 4), 0, 0);
    context.restore();
  }
  if (pointer) bar(INK.accent, Math.floor(origin + pointer[axis] * view.scale), 1, RULER_SIZE);
}

/** In the drawing's unit, from the paper's top left corner. The context is in CSS pixels. */
export function drawRulers(context: Context2D, state: EditorState, ink: RulerInk): void {
  context.font = `10px ${CANVAS_FONT}`;
  drawRuler(context, 'x', state, ink);
  drawRuler(context, 'y', state, ink);
  context.fillStyle = ink.edge;
  context.fillRect(0, 0, RULER_SIZE, RULER_SIZE);
  context.fillStyle = ink.ground;
  context.fillRect(0, 0, RULER_SIZE - 1, RULER_SIZE - 1);
  context.fillStyle = ink.text;
  context.fillText(
    state.picture.storageUnit,
    (RULER_SIZE - context.measureText(state.picture.storageUnit).width) / 2,
    13,
  );
}
