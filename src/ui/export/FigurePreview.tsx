import { useEffect, useRef, type ReactElement } from 'react';
import { usePixelRatio } from '../../canvas/useMediaQuery';
import type { Figure } from '../../export/figure';
import { heightOf, widthOf } from '../../geometry/box';
import { canvasPainter } from '../../scene/canvasPainter';
import { paintNode } from '../../scene/painter';

interface Props {
  readonly figure: Figure | undefined;
  readonly isTransparent: boolean;
}

/** In pixels for each bp, so that a small figure is not blown up beyond recognition. */
const LARGEST_SCALE = 4;

function paint(canvas: HTMLCanvasElement, { root, area }: Figure, room: DOMRectReadOnly, pixelRatio: number): void {
  const scale = pixelRatio * Math.min(room.width / widthOf(area), room.height / heightOf(area), LARGEST_SCALE);
  canvas.width = Math.max(1, Math.round(widthOf(area) * scale));
  canvas.height = Math.max(1, Math.round(heightOf(area) * scale));
  canvas.style.width = `${canvas.width / pixelRatio}px`;
  const context = canvas.getContext('2d')!;
  context.scale(scale, scale);
  context.translate(-area.minX, -area.minY);
  paintNode(
    root,
    canvasPainter(context, () => new Path2D()),
  );
}

/** The picture as it is cropped, as large as there is room for. */
export function FigurePreview({ figure, isTransparent }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const pixelRatio = usePixelRatio();

  useEffect(() => {
    const element = canvas.current;
    if (!element || !figure) return;
    const observer = new ResizeObserver(([room]) => paint(element, figure, room!.contentRect, pixelRatio));
    observer.observe(element.parentElement!);
    return () => observer.disconnect();
  }, [figure, pixelRatio]);

  return (
    <div className="export-picture">
      {figure && <canvas ref={canvas} role="img" aria-label="Preview" data-transparent={isTransparent} />}
    </div>
  );
}
